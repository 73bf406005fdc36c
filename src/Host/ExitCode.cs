namespace EuclideanMatching.Host;

internal enum ExitCode
{
    Done = 0,
    FaultFound = 1,
    BadUsageOrInput = 2,
    ComponentFailed = 3,
    Interrupted = 130,
}

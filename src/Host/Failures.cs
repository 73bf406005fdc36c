namespace EuclideanMatching.Host;

/// <summary>Turns what a command threw into a message and an exit status.</summary>
internal static class Failures
{
    public static ExitCode Report(Exception failure, bool verbose)
    {
        while (failure is AggregateException { InnerException: { } inner })
            failure = inner;
        (ExitCode status, string message) = failure switch
        {
            UsageException or InvalidInputException or InvalidSettingsException => (ExitCode.BadUsageOrInput, failure.Message),
            // Memory may run out anywhere, so it may come wrapped: by a type's initializer, by reflection or by a component.
            _ when failure.GetBaseException() is OutOfMemoryException =>
                (ExitCode.BadUsageOrInput, "There is not enough memory for this input. Use fewer points, or allow more memory."),
            ComponentException => (ExitCode.ComponentFailed, failure.Message),
            IOException or UnauthorizedAccessException => (ExitCode.BadUsageOrInput, failure.Message),
            _ => (ExitCode.ComponentFailed,
                $"{failure.GetType().Name}: {failure.Message}\nThis is a fault in ematch: please report it, " +
                    "with the output of --verbose."),
        };
        Messages.Error(message);
        if (verbose)
            Messages.Write(failure.ToString());
        return status;
    }
}

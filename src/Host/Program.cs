using EuclideanMatching.Host;

if (args is ["solve", ..])
    WarmUp.Start();

return (int)CommandRunner.Run(args);

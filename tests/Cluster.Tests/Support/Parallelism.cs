// These tests mostly wait for time-outs and other processes, so more of them run side by side than there are cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]

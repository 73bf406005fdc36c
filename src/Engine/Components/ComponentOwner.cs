namespace EuclideanMatching;

/// <summary>
/// Stands in the container for a component that was made outside it, so that it is disposed before the services that it uses.
/// </summary>
internal sealed class ComponentOwner : IDisposable, IAsyncDisposable
{
    public object? Component { get; set; }

    public void Dispose()
    {
        if (Component is IDisposable disposable)
            disposable.Dispose();
        else
            Task.Run(() => DisposeAsync().AsTask()).GetAwaiter().GetResult();
    }

    public ValueTask DisposeAsync()
    {
        if (Component is IAsyncDisposable disposable)
            return disposable.DisposeAsync();
        (Component as IDisposable)?.Dispose();
        return ValueTask.CompletedTask;
    }
}

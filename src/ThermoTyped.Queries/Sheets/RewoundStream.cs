namespace ThermoTyped.Queries;

/// <summary>A stream whose start was read to see what it holds, and is served again.</summary>
internal sealed class RewoundStream(byte[] start, Stream rest) : ForwardStream
{
    private int _served;

    /// <summary>Called with the size of each read.</summary>
    public Action<int>? OnRead { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var replayed = Math.Min(count, start.Length - _served);
        Array.Copy(start, _served, buffer, offset, replayed);
        _served += replayed;
        var read = replayed > 0 ? replayed : rest.Read(buffer, offset, count);
        OnRead?.Invoke(read);
        return read;
    }
}

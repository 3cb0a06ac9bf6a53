namespace ThermoTyped.Queries;

/// <summary>A stream whose start was read to see what it holds, and is served again.</summary>
internal sealed class RewoundStream(byte[] start, Stream rest) : Stream
{
    private int _served;

    /// <summary>Called with the size of each read.</summary>
    public Action<int>? OnRead { get; set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var replayed = Math.Min(count, start.Length - _served);
        Array.Copy(start, _served, buffer, offset, replayed);
        _served += replayed;
        var read = replayed > 0 ? replayed : rest.Read(buffer, offset, count);
        OnRead?.Invoke(read);
        return read;
    }

    public override void Flush() => rest.Flush();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

using System.Text;

namespace ThermoTyped.Queries;

/// <summary>Some lines of a file, byte for byte, and how many of those bytes end the last line.</summary>
internal sealed record SavedLines(byte[] Bytes, int EndingLength);

/// <summary>
/// Passes a file on to its parser, and holds the bytes until they are taken as lines. Text that was decoded cannot
/// always be turned back into the bytes that it came from.
/// </summary>
internal sealed class LineRecorder(Stream source, Encoding encoding) : ForwardStream
{
    private readonly byte[] _carriageReturn = encoding.GetBytes("\r");
    private readonly byte[] _lineFeed = encoding.GetBytes("\n");

    // The buffer is filled up to _end. The parser has had it up to _served, and lines were taken up to _taken.
    private byte[] _buffer = new byte[2 * RowSource.Lookahead];
    private int _end;
    private int _served;
    private int _taken;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_served == _end)
        {
            Fill();
        }

        var length = Math.Min(count, _end - _served);
        Array.Copy(_buffer, _served, buffer, offset, length);
        _served += length;
        return length;
    }

    /// <summary>The next lines, or what is left if there are fewer.</summary>
    public SavedLines Take(int lines)
    {
        var length = 0;
        var ending = 0;
        for (var line = 0; line < lines; line++)
        {
            while (Holds(length + 1) && EndingAt(length) == 0)
            {
                length += _lineFeed.Length;
            }

            ending = EndingAt(length);
            length += ending;
        }

        // The file may end inside a character.
        length = Math.Min(length, _end - _taken);
        var bytes = _buffer[_taken..(_taken + length)];
        _taken += length;
        return new(bytes, ending);
    }

    /// <summary>The size of the line break that stands so far past what was taken, or 0.</summary>
    private int EndingAt(int offset)
    {
        var size = HasAt(offset, _carriageReturn) ? _carriageReturn.Length : 0;
        return size + (HasAt(offset + size, _lineFeed) ? _lineFeed.Length : 0);
    }

    private bool HasAt(int offset, byte[] character) =>
        Holds(offset + character.Length) && _buffer.AsSpan(_taken + offset).StartsWith(character);

    private bool Holds(int length)
    {
        while (_end - _taken < length)
        {
            if (!Fill())
            {
                return false;
            }
        }

        return true;
    }

    private bool Fill()
    {
        var done = Math.Min(_served, _taken);
        Array.Copy(_buffer, done, _buffer, 0, _end - done);
        _end -= done;
        _served -= done;
        _taken -= done;
        if (_buffer.Length - _end < RowSource.Lookahead)
        {
            Array.Resize(ref _buffer, 2 * _buffer.Length);
        }

        var count = source.Read(_buffer, _end, RowSource.Lookahead);
        _end += count;
        return count > 0;
    }
}

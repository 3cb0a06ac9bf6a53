using System.Text;

namespace ThermoTyped.Queries;

/// <summary>Turns a file's bytes into text without reading it all first.</summary>
internal static class Decoding
{
    /// <summary>What a file that is not Unicode is taken to be. Any bytes come back from it as they went in.</summary>
    public static Encoding Guessed => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// UTF-16 by its mark or its zeros, else UTF-8 in which a byte that cannot be UTF-8 is Windows-1252.
    /// </summary>
    /// <param name="start">The file's first bytes.</param>
    /// <param name="onGuess">Is called once, at the first such byte.</param>
    public static Encoding Detect(ReadOnlySpan<byte> start, Action? onGuess = null)
    {
        return start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Fallback(AsWindows1252)),
        };

        string AsWindows1252(byte[] bytes)
        {
            onGuess?.Invoke();
            onGuess = null;
            return Guessed.GetString(bytes);
        }
    }

    public static string NoteOfGuess(string file, Phrasing phrasing) =>
        phrasing.Say($"{file} is not UTF-8, and was read as Windows-1252. " + SheetRemedies.NameEncoding);

    /// <summary>Whether a file's start has a byte-order mark, or else a character beyond ASCII and no fault.</summary>
    public static bool ShowsUnicode(byte[] start)
    {
        var isGuessed = false;
        var encoding = Detect(start, () => isGuessed = true);
        var text = new char[start.Length];
        encoding.GetDecoder().GetChars(start, text, flush: false);
        return encoding is not UTF8Encoding || !(isGuessed || Ascii.IsValid(start));
    }

    /// <summary>Whether any of a file is not Unicode. This reads all of it.</summary>
    public static bool NeedsGuess(Stream file)
    {
        var start = new byte[4];
        var length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        var isGuessed = false;
        var encoding = Detect(start, () => isGuessed = true);
        using var text = new StreamReader(new RewoundStream(start[..length], file), encoding, false);
        var block = new char[RowSource.Lookahead];
        while (!isGuessed && text.Read(block) > 0) { }

        return isGuessed;
    }

    public static bool IsUnicode(Encoding encoding) => encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding;

    public static string Decode(byte[] bytes) => Detect(bytes).GetString(bytes);

    /// <summary>From a name such as windows-1251, gbk or shift_jis, or a code page's number.</summary>
    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(digits, CultureInfo.InvariantCulture, out var page) && page > 0
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(Names.Letters(name) == "utf8" ? "utf-8" : name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{name.Quoted()} is no encoding that is known. Some are utf-8, windows-1251, gbk and shift_jis."
            );
        }
    }

    /// <summary>A copy of an encoding that refuses the bytes that it cannot read.</summary>
    public static Encoding Strict(Encoding encoding, string file)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = new Fallback(_ => throw new InputException($"{file} is not in {encoding.WebName}."));
        return strict;
    }

    private sealed class Fallback(Func<byte[], string> read) : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending(read);

        private sealed class Pending(Func<byte[], string> read) : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                _text = read(bytesUnknown);
                _next = 0;
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

            public override bool MovePrevious()
            {
                if (_next == 0)
                {
                    return false;
                }

                _next--;
                return true;
            }
        }
    }
}

using System.Text;

namespace ThermoTyped.Queries;

/// <summary>Writes a CSV file again byte for byte, with cells added in its separator, decimal mark and encoding.</summary>
internal sealed class CsvCopy(CsvSource source)
{
    private readonly char _separator = source.Dialect.Separator;

    private Encoding Encoding => source.Encoding;

    public IEnumerable<AnsweredLine> Write(IEnumerable<AnsweredLine> lines, Stream stream)
    {
        var output = new BufferedStream(stream, RowSource.Lookahead);
        source.SavedTitles.ForEach(title => output.Write(title.Bytes));
        int? widthOfHeader = null;
        foreach (var line in lines)
        {
            widthOfHeader ??= line.Source.Cells.Length;
            var bytes = line.Source.Saved!.Bytes;
            var place = EndOfColumns(line.Source, widthOfHeader.Value);
            output.Write(bytes.AsSpan(..place));
            if (line.Added.Length > 0)
            {
                var padding = new string(_separator, Math.Max(0, widthOfHeader.Value - line.Source.Cells.Length));
                var added = string.Concat(line.Added.Select(cell => _separator + Spell(cell)));
                output.Write(Encoding.GetBytes(padding + added));
            }

            output.Write(bytes.AsSpan(place..));
            yield return line;
        }

        output.Flush();
    }

    /// <summary>
    /// Where in its bytes a row has had as many cells as the header. Ours go there, so that they stand under their names
    /// even in a row that is too long.
    /// </summary>
    private int EndOfColumns(Row row, int width)
    {
        var (bytes, endingLength) = row.Saved!;
        var separator = Encoding.GetBytes($"{_separator}");
        var separatorsBeyond = row.Cells.Skip(width).Sum(cell => 1 + cell.Count(c => c == _separator));
        var place = bytes.Length - endingLength;
        while (separatorsBeyond > 0 && place >= separator.Length)
        {
            place -= separator.Length;
            separatorsBeyond -= bytes.AsSpan(place).StartsWith(separator) ? 1 : 0;
        }

        return place;
    }

    private string Spell(AddedCell cell)
    {
        if (cell.IsNumber)
        {
            var number = source.Dialect.WritesComma ? cell.Text.Replace('.', ',') : cell.Text;
            return number.Contains(_separator) ? CsvCell.Quoted(number) : number;
        }

        var holdsSymbols = Decoding.IsUnicode(Encoding) && !source.MayBeOtherEncoding;
        var text = holdsSymbols ? cell.Text : Symbols.InAscii(cell.Text);
        return text.Contains(_separator) ? CsvCell.Quoted(text) : CsvCell.Write(text);
    }
}

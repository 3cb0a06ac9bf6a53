using System.IO.Compression;

namespace ThermoTyped.Queries;

/// <summary>Writes a workbook again part by part. Only the sheet that was read changes, and that is streamed.</summary>
internal sealed class WorkbookCopy(WorkbookSource source, Action<Prose> note)
{
    private readonly Workbook _book = source.Book;

    public IEnumerable<AnsweredLine> Write(IEnumerable<AnsweredLine> lines, Stream stream)
    {
        var changed = _book.Entry(source.Sheet.Path);
        _book.CheckUnpackedSize(_book.Parts.Where(part => part != changed).Sum(part => (double)part.Length));
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in _book.Parts)
        {
            var entry = _book.Guarded(() => archive.CreateEntry(part.FullName));
            entry.LastWriteTime = part.LastWriteTime;
            using var copy = entry.Open();
            if (part != changed)
            {
                Copy(part, copy);
                continue;
            }

            foreach (var line in WriteSheet(lines, copy))
            {
                yield return line;
            }
        }

        if (source.Survey.HasSortedRange)
        {
            note(
                $"The filter or table in {source.Sheet.Name.Quoted()} ends before the new columns. "
                    + "Extend it over them before you sort, or they will stay behind."
            );
        }
    }

    private void Copy(ZipArchiveEntry part, Stream copy)
    {
        using var original = _book.Guarded(part.Open);
        var block = new byte[Math.Clamp(part.Length, 1, RowSource.Lookahead)];
        while (_book.Guarded(() => original.Read(block)) is > 0 and var count)
        {
            copy.Write(block, 0, count);
        }
    }

    private IEnumerable<AnsweredLine> WriteSheet(IEnumerable<AnsweredLine> lines, Stream part)
    {
        using var xml = CellXml.Open(part);
        using var nodes = _book.Nodes(source.Sheet.Path).GetEnumerator();
        WorksheetCopy? sheet = null;
        foreach (var line in lines.Where(line => line.Added.Length > 0))
        {
            sheet ??= new(nodes, xml, source.Survey.FirstFreeColumn, line.Added.Length);
            if (!_book.Guarded(() => sheet.CopyThrough(line.Source.Line, line.Added)))
            {
                throw _book.Broken();
            }

            yield return line;
        }

        _book.Guarded(() => sheet!.CopyThrough(int.MaxValue, []));
    }
}

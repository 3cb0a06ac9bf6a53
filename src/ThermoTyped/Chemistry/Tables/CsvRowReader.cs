using System.Text;

namespace ThermoTyped.Chemistry;

/// <summary>Cuts lines into cells, and keeps where each stood. A quoted cell may go on over several lines.</summary>
internal sealed class CsvRowReader(string[] lines, int firstLine, char separator)
{
    private const int MaxRowLength = 1 << 20;

    private readonly StringBuilder _text = new();
    private int _line = firstLine;
    private int _column;
    private int _rowLength;

    public bool HasMore => _line < lines.Length && Problem is null;

    /// <summary>What ended the reading early.</summary>
    public TableProblem? Problem { get; private set; }

    private bool IsAtEndOfLine => _column == lines[_line].Length;

    /// <summary>A row that has a <see cref="Problem"/> reads as one empty cell.</summary>
    public Cell[] ReadRow()
    {
        var cells = new List<Cell>();
        _column = 0;
        _rowLength = 0;
        while (true)
        {
            var cell = ReadCell();
            if (Problem is not null)
            {
                return [new("", cell.Line, 0, 0)];
            }

            cells.Add(cell);
            if (IsAtEndOfLine)
            {
                _line++;
                return [.. cells];
            }

            _column++;
        }
    }

    /// <summary>Reads up to the next separator or end of line that is not in quotes.</summary>
    private Cell ReadCell()
    {
        var start = new Cell("", _line, _column, 0);
        var isQuoted = false;
        _text.Clear();
        while (true)
        {
            _rowLength++;
            if (_rowLength > MaxRowLength)
            {
                return Fail("This row is over the limit of 1 MB", start);
            }

            if (!isQuoted && (IsAtEndOfLine || lines[_line][_column] == separator))
            {
                var end = _line == start.Line ? _column : lines[start.Line].Length;
                return start with { Text = _text.ToString().Trim(), Length = end - start.Column };
            }

            if (!IsAtEndOfLine)
            {
                ReadCharacter(ref isQuoted);
                continue;
            }

            if (_line + 1 == lines.Length)
            {
                return Fail("This quote is never closed", start);
            }

            _text.Append(' ');
            _line++;
            _column = 0;
        }
    }

    private void ReadCharacter(ref bool isQuoted)
    {
        var line = lines[_line];
        var c = line[_column];
        _column++;

        // A quote that follows text, as in 5" pipe, opens nothing.
        var followsText = !isQuoted && _text.Length > 0 && _text[^1] != ' ';
        var isDoubled = isQuoted && !IsAtEndOfLine && line[_column] == '"';
        if (c != '"' || followsText)
        {
            _text.Append(c);
        }
        else if (isDoubled)
        {
            _text.Append(c);
            _column++;
        }
        else
        {
            isQuoted = !isQuoted;
        }
    }

    private Cell Fail(string message, Cell start)
    {
        Problem = new(TableFault.BadCell, message, start);
        return start;
    }
}

using System.Diagnostics;
using System.Text;

namespace ThermoTyped.Cli;

/// <summary>
/// The standard error of a terminal, on whose last line a long command shows that it is at work. Whatever else is
/// written wipes that line first.
/// </summary>
internal sealed class ProgressLine : TextWriter
{
    private readonly TextWriter _terminal;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _gate = new();
    private readonly Timer _timer;
    private int _shownLength;
    private bool _isInLine;
    private bool _hasEnded;

    public ProgressLine(TextWriter terminal, TimeSpan delay)
    {
        _terminal = terminal;
        _timer = new(_ => Show(), state: null, delay, period: TimeSpan.FromSeconds(0.25));
    }

    public override Encoding Encoding => _terminal.Encoding;

    /// <summary>How many rows have been read.</summary>
    public int Rows { get; set; }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value)
    {
        lock (_gate)
        {
            Wipe();
            _terminal.Write(value);
            _isInLine = value is [.., var last] ? last != '\n' : _isInLine;
        }
    }

    public override void WriteLine(string? value) => Write(value + NewLine);

    /// <summary>Shows no more progress, as when the results are about to be written to the same terminal.</summary>
    public void End()
    {
        lock (_gate)
        {
            _hasEnded = true;
            Wipe();
        }
    }

    protected override void Dispose(bool disposing)
    {
        End();
        _timer.Dispose();
        base.Dispose(disposing);
    }

    private void Show()
    {
        lock (_gate)
        {
            if (_hasEnded || _isInLine)
            {
                return;
            }

            var line = $"Working for {_clock.Elapsed.TotalSeconds:F0} s" + (Rows > 0 ? $", {Rows:N0} rows read" : "");
            _terminal.Write($"\r{line}");
            _shownLength = line.Length;
        }
    }

    private void Wipe()
    {
        if (_shownLength > 0)
        {
            _terminal.Write($"\r{new string(' ', _shownLength)}\r");
            _shownLength = 0;
        }
    }
}

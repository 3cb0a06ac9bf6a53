using ThermoTyped.Cli;

namespace ThermoTyped.Tests;

public class ProgressLineTests
{
    [Fact]
    public void Progress_is_shown_and_then_wiped_before_a_message()
    {
        using var screen = new Screen { NewLine = "\n" };
        using (var progress = new ProgressLine(screen, delay: TimeSpan.Zero) { NewLine = "\n" })
        {
            Assert.True(screen.Shown.Wait(TimeSpan.FromMinutes(1)));
            progress.WriteLine("done");
        }

        Assert.Matches("^\rWorking for [^\n]*\r +\rdone\n", screen.ToString());
    }

    private sealed class Screen : StringWriter
    {
        public SemaphoreSlim Shown { get; } = new(0);

        public override void Write(string value)
        {
            base.Write(value);
            Shown.Release();
        }
    }
}

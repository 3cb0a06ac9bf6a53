using ThermoTyped.Chemistry;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>Warnings and remedies are values, so that no behaviour hangs on their words.</summary>
public class MessageTests
{
    [Theory]
    [InlineData("NaCl", 1500, "OtherState", "Serious")]
    [InlineData("LiFePO4", 2500, "ProbablyOtherState", "Serious")]
    [InlineData("NaCl(l)", 300, "NotStatedState", "Serious")]
    [InlineData("NaCl", 150, "BeyondTable", "Caution")]
    [InlineData("table salt", 300, "NameRead", "Note")]
    public void A_warning_has_a_kind_and_a_weight(string text, double kelvin, string kind, string weight)
    {
        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse(text), At(kelvin));

        Assert.Contains(
            (kind, weight),
            estimate.TypedWarnings.Select(warning => ($"{warning.Kind}", $"{warning.Weight}"))
        );
    }

    [Fact]
    public void A_remedy_is_worded_by_the_front_end_however_deep_it_stands()
    {
        var mixture = Substance.Parse("LiFePO4:1 NaCl:1", MixtureBasis.Moles);
        var refusal = Refused(RefusalKind.OutOfRange, () =>
            Estimator.Estimate(Property.SolidHeatCapacity, mixture, At(9000))
        );

        var said = new Phrasing { Extrapolate = "Tick the box." }.Say(refusal);

        Assert.Matches("^LiFePO4: .* K. Tick the box.$", said);
        Assert.EndsWith("(extrapolate: true) to go beyond it.", refusal.Message);
    }

    [Fact]
    public void A_users_text_is_never_taken_for_a_remedy()
    {
        var text = Remedy.GiveBasis.UsualWords;
        var refusal = Refused(RefusalKind.Syntax, () => Substance.FromName(text));

        Assert.Contains(text, new Phrasing { GiveBasis = "or tick the box" }.Say(refusal));
    }

    [Fact]
    public void A_digest_goes_by_kind_and_puts_the_serious_first()
    {
        var notes = Enumerable.Range(1, 30).Select(number => new Warning(WarningKind.NameRead, $"words {number}"));
        var serious = new Warning(WarningKind.OtherState, "words 1");

        Assert.Equal(["words 1", "words 1 (29 more like this)"], new WarningList(notes.Append(serious)).Digest());
    }
}

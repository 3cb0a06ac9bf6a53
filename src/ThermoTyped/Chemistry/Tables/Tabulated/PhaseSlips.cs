using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Holds one substance's phases against <see cref="PhysicalBounds"/>. A slip is reported at its cell, and becomes the
/// phase's warning too.
/// </summary>
internal sealed class PhaseSlips(CsvTable csv, TabulatedHeader header, AtomCount[] nuclides)
{
    private readonly PhysicalBounds _bounds = new(nuclides);
    private bool _hasSlipInHeatCapacity;

    // Temperatures that are in °C for one phase are so for all.
    private string _warningOfRange = "";

    /// <param name="phase">The next from cold to hot.</param>
    /// <param name="colder">The one before it, if there is one.</param>
    /// <param name="rows">The phase's own.</param>
    public void Check(TabulatedPhase phase, TabulatedPhase? colder, List<Cell[]> rows)
    {
        phase.Warn(_warningOfRange);
        CheckHeatCapacity(phase, colder, rows);
        Report(phase, rows, EntryEnthalpy, OfEntry(phase));
        Report(
            phase,
            rows,
            FormationEnthalpy,
            phase.FormationEnthalpy is { } formation ? _bounds.OfFormation(formation) : null
        );
        Report(phase, rows, Entropy, phase.Entropy is { } entropy ? _bounds.OfEntropy(phase.State, entropy) : null);
        Report(
            phase,
            rows,
            Density,
            phase is { State: not StateOfMatter.Gas, Density: { } density } ? _bounds.OfDensity(density) : null
        );
    }

    private static (double Kelvin, double Cp) At(double[] piece, double kelvin) =>
        (kelvin, TabulatedPiece.HeatCapacity(piece, kelvin));

    /// <summary>A curve may have a peak, so its median is judged. The hottest gases have electrons to excite.</summary>
    private static (double Kelvin, double Cp) Typical(double[][] pieces)
    {
        const double Hottest = 2000;
        var cold = pieces[0][0];
        var hot = Math.Min(pieces[^1][1], Math.Max(Hottest, pieces[0][0]));
        var kelvins = Enumerable.Range(0, 5).Select(step => cold + ((hot - cold) * step / 5));
        return kelvins
            .Select(kelvin => At(Array.Find(pieces, piece => kelvin <= piece[1])!, kelvin))
            .OrderBy(point => point.Cp)
            .ElementAt(2);
    }

    /// <summary>Whether b would be an ordinary slope per kelvin, and makes no difference per thousand.</summary>
    private static bool HasSlopePerKelvin(double[] piece) =>
        piece is [var cold, var hot, var a, > 0 and var b, 0, 0] && hot - cold > 50 && b * hot / a is > 0.02 and < 4;

    private void CheckHeatCapacity(TabulatedPhase phase, TabulatedPhase? colder, List<Cell[]> rows)
    {
        if (phase.Pieces is not [var first, ..])
        {
            return;
        }

        var (kelvin, cp) = Typical(phase.Pieces);
        var ofLevel = _bounds.OfHeatCapacity(phase.State, cp, kelvin);
        var isSolid = phase.State == StateOfMatter.Solid;
        var mayBeSlope = isSolid && HasSlopePerKelvin(first);
        var withSlope = first[2] + (first[3] * kelvin);
        if (mayBeSlope && _bounds.OfHeatCapacity(phase.State, withSlope, kelvin) is null)
        {
            var problem =
                $"The solid's b is {first[3].Text()}, which hardly changes its Cp, since b is per thousand kelvins.";
            Report(
                phase,
                rows,
                Coefficients[1],
                new(problem, $"Is it per kelvin, and should be {(1000 * first[3]).Text()}?")
            );
            _hasSlipInHeatCapacity = true;
            return;
        }

        var last = phase.Pieces[^1];
        if (isSolid && colder is null)
        {
            _warningOfRange = Report(phase, rows, From, PhysicalBounds.OfRange(At(first, first[0]), At(last, last[1])));
        }

        // A jump says nothing new once either side has been found at fault.
        var melts = phase.State == StateOfMatter.Liquid && !_hasSlipInHeatCapacity;
        var ofJump =
            melts && colder?.Pieces is [.., var solid] && solid[1] == first[0]
                ? PhysicalBounds.OfJump(At(solid, solid[1]).Cp, At(first, first[0]).Cp)
                : null;
        Report(phase, rows, Coefficients[0], ofLevel ?? ofJump);
        _hasSlipInHeatCapacity |= ofLevel is not null;
    }

    private Slip? OfEntry(TabulatedPhase phase)
    {
        var kelvin = phase.EntryTemperature ?? phase.Pieces.FirstOrDefault()?[0];
        return (phase.EntryEnthalpy, phase.State, kelvin) switch
        {
            ({ } heat, StateOfMatter.Solid, _) => _bounds.OfTransition(heat),
            ({ } heat, StateOfMatter.Liquid, { } melting) => _bounds.OfMelting(heat, melting),
            ({ } heat, StateOfMatter.Gas, { } boiling) => _bounds.OfBoiling(heat, boiling),
            _ => null,
        };
    }

    /// <returns>The warning, which is empty if there is no slip.</returns>
    private string Report(TabulatedPhase phase, List<Cell[]> rows, string column, Slip? slip)
    {
        if (slip is null)
        {
            return "";
        }

        // The question takes the number to be in SI.
        var text = header.StatesUnit(column) ? $"{slip.Problem} {Slip.UsualQuestion}" : slip.Text;
        var cell = rows.Select(row => csv.Get(row, column)).First(cell => !cell.IsEmpty);
        csv.Report(TableFault.Slip, cell, text);
        var warning = $"Line {(cell.Line + 1).Text()} of the table is doubtful. {text}";
        phase.Warn(warning);
        return warning;
    }
}

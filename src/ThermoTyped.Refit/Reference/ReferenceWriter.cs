using ThermoTyped.Kernels;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Refit;

/// <summary>
/// Writes the reference table: our own curves through the common substances, and what goes with them.
/// </summary>
internal sealed class ReferenceWriter(List<CommonPhase> phases, OtherSources others)
{
    private const string Folder = "tables/reference";

    private const string Heading = """
        # Written by src/ThermoTyped.Refit: curves fitted to the NASA Glenn tables of McBride, Zehe and Gordon (2002), after Gurvich et al. and JANAF.
        # docs/methods/reference.md gives the method, and credits the densities and the melting points.
        # format: 1
        """;

    private const string Unconfirmed =
        "No second source confirms this melt. It may be the compilers' estimate or exist only under pressure.";

    private static readonly string[] Columns =
    [
        FormulaColumn,
        State,
        From,
        To,
        .. Coefficients,
        Phase,
        EntryEnthalpy,
        FormationEnthalpy,
        Entropy,
        Density,
        DensitySlope,
        StableTo,
        WarningColumn,
    ];

    private readonly Dictionary<(string, string), DataRow> _labels = DataRow
        .ReadAll($"{Folder}/labels.csv")
        .ToDictionary(CommonPhase.KeyOf);

    public WrittenFile Write()
    {
        var rows = phases
            .GroupBy(phase => phase.Formula)
            .SelectMany(same => same.SelectMany(phase => Rows(phase, [.. same])));
        var lines = rows.Prepend(Columns).Select(cells => string.Join(",", cells));
        return new($"{Folder}/substances.csv", string.Concat(lines.Prepend(Heading).Select(line => line + "\n")));
    }

    private static string Cell(double? value, string format = "0.######") =>
        value?.WithoutNegativeZero().Text(format) ?? "";

    private IEnumerable<string[]> Rows(CommonPhase phase, CommonPhase[] all)
    {
        // What holds for the whole phase stands on its first row.
        var facts = Facts(phase, all);
        foreach (var piece in new PieceFit(phase.Points).Run())
        {
            var curve = piece.Coefficients.Select(value => Cell(value));
            yield return [phase.Formula, phase.State.Word(), Cell(piece.Min), Cell(piece.Max), .. curve, .. facts];
            facts = Array.ConvertAll(facts, _ => "");
        }
    }

    private string[] Facts(CommonPhase phase, CommonPhase[] all)
    {
        var substance = Substance.FromFormula(phase.Formula);
        var names = NamesOf(phase);
        var isAtRoom = phase is { State: StateOfMatter.Solid, FormationEnthalpy: not null };
        var melt = phase.State == StateOfMatter.Liquid ? others.MeltDensity(substance, phase.Points.Min) : null;
        var density = isAtRoom ? others.SolidDensity(substance, names.Split('|')) : melt?.Density;
        var isDoubted =
            phase is { State: StateOfMatter.Liquid, EntryEnthalpy: not null }
            && !others.ConfirmsMelting(substance, phase.Points.Min);

        // The compilation's polynomials leave a joule or so where an element is zero by definition.
        var isZero = substance.Composition.Counts.Length == 1 && phase.FormationEnthalpy is >= -1 and <= 1;
        return
        [
            names,
            Cell(phase.EntryEnthalpy ?? HeatOfBoiling(phase, all), "F0"),
            Cell(isZero ? 0 : phase.FormationEnthalpy),
            Cell(phase.Entropy),
            Cell(density ?? _labels.GetValueOrDefault((phase.Formula, phase.Label))?.Number(Density), "0.#"),
            Cell(melt?.Slope, "0.####"),
            Cell(LimitOf(phase, substance, isLast: phase == all[^1])),
            isDoubted ? Unconfirmed : "",
        ];
    }

    /// <summary>The compilation writes α to δ as a to d.</summary>
    private string NamesOf(CommonPhase phase)
    {
        if (_labels.GetValueOrDefault((phase.Formula, phase.Label))?["names"] is { Length: > 0 } labelled)
        {
            return labelled;
        }

        return phase.Label is [>= 'a' and <= 'd' and var letter] ? $"{"αβγδ"[letter - 'a']}" : "";
    }

    /// <summary>Many curves go on past where their phase is known to melt or boil.</summary>
    private double? LimitOf(CommonPhase phase, Substance substance, bool isLast)
    {
        var measured = phase.State switch
        {
            StateOfMatter.Solid when isLast => others.MeltingPoint(substance),
            StateOfMatter.Liquid => others.BoilingPoint(substance),
            _ => null,
        };
        return LabelledLimit(phase) ?? measured;
    }

    private double? LabelledLimit(CommonPhase phase) =>
        _labels.GetValueOrDefault((phase.Formula, phase.Label))?.Number(StableTo);

    /// <summary>Where both the liquid and the gas are tabulated, this is the gap between their enthalpies.</summary>
    private double? HeatOfBoiling(CommonPhase gas, CommonPhase[] all)
    {
        var liquid = Array.Find(all, phase => phase.State == StateOfMatter.Liquid);
        if (gas.State != StateOfMatter.Gas || liquid is null || LabelledLimit(liquid) is not { } boiling)
        {
            return null;
        }

        return EnthalpyAt(gas, boiling) - EnthalpyAt(liquid, boiling);
    }

    private static double? EnthalpyAt(CommonPhase phase, double kelvin)
    {
        var crossed = new PieceFit(phase.Points)
            .Run()
            .Select(piece => piece.Segment)
            .Where(segment => segment.Overlaps(Physics.StandardKelvin, kelvin));
        var ends = crossed.Select(segment => segment.Within(Physics.StandardKelvin, kelvin).Ends);
        return phase.FormationEnthalpy + ends.Sum(end => end.MaxEnthalpy - end.MinEnthalpy);
    }
}

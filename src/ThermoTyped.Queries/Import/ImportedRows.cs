using ThermoTyped.Kernels;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Queries;

/// <summary>Writes one substance as rows of a reference table. Temperatures are in K.</summary>
internal sealed class ImportedRows(ImportedSubstance substance)
{
    private const double Room = Physics.StandardKelvin;

    // Two polynomials of one phase may miss each other in H by this share of Cp times T. More than that is a transition.
    private const double LargestSeam = 0.005;

    // In J/mol. A smaller heat between two crystal forms is rounding.
    private const double SmallestHeat = PhysicalBounds.SmallestHeat;

    // A known boiling point that is this share below the file's shows that the vapour is other than its formula says.
    private const double OtherVapour = 0.1;

    public static string[] Header { get; } =
    [
        NameColumn,
        FormulaColumn,
        SmilesColumn,
        State,
        Phase,
        From,
        To,
        .. Coefficients,
        .. FurtherTerms,
        EntryKelvin,
        EntryEnthalpy,
        FormationEnthalpy,
        Entropy,
        Density,
        StableTo,
    ];

    private bool IsAbsolute => substance.Records[0].IsAbsolute;

    /// <exception cref="SkipException">A table cannot hold the substance whole.</exception>
    public List<string[]> Write()
    {
        List<Dictionary<string, string>> rows = [.. CondensedRows(), .. GasRows()];
        var formula = substance.Smiles is null ? SubstanceNames.FormulaOf(substance.Atoms, substance.Name) : "";
        foreach (var row in rows)
        {
            (row[NameColumn], row[FormulaColumn], row[SmilesColumn]) = (
                substance.Name,
                formula,
                substance.Smiles ?? ""
            );
        }

        return rows.ConvertAll(row => Array.ConvertAll(Header, column => row.GetValueOrDefault(column, "")));
    }

    private static string Cell(double? value) => value?.WithoutNegativeZero().Text("G12") ?? "";

    private static double StepBetween(StatePiece colder, StatePiece hotter) =>
        hotter.Enthalpy(hotter.Curve.Min) - colder.Enthalpy(hotter.Curve.Min);

    private static bool IsSeam(StatePiece colder, StatePiece hotter) =>
        Math.Abs(StepBetween(colder, hotter)) <= LargestSeam * hotter.Curve.Ends.MinHeatCapacity * hotter.Curve.Min;

    private static Dictionary<string, string> RowOf(StatePiece piece)
    {
        var terms = piece.Curve.Terms;
        var extra = piece.Curve.Extra ?? ExtraTerms.None;
        double[] scaled =
        [
            terms.A,
            1e3 * terms.B,
            terms.C / 1e6,
            1e6 * terms.D,
            extra.Inverse / 1e3,
            1e9 * extra.Cube,
            1e12 * extra.Fourth,
        ];
        var row = Coefficients
            .Concat(FurtherTerms)
            .Zip(scaled)
            .ToDictionary(term => term.First, term => Cell(term.Second));
        (row[State], row[From], row[To]) = (piece.State.Word(), Cell(piece.Curve.Min), Cell(piece.Curve.Max));
        return row;
    }

    /// <summary>A liquid's record may start as the solid, which its last step in H then shows.</summary>
    private List<StatePiece> CondensedPieces()
    {
        var pieces = substance.Condensed;
        var melting = Enumerable
            .Range(1, Math.Max(0, pieces.Count - 1))
            .LastOrDefault(i => pieces[i - 1].State == StateOfMatter.Liquid && !IsSeam(pieces[i - 1], pieces[i]));
        return [.. pieces.Select((piece, i) => i < melting ? piece with { State = StateOfMatter.Solid } : piece)];
    }

    private List<Dictionary<string, string>> CondensedRows()
    {
        var pieces = CondensedPieces();
        var rows = pieces.ConvertAll(RowOf);
        for (var i = 0; i < pieces.Count; i++)
        {
            var piece = pieces[i];
            var colder = i > 0 ? pieces[i - 1] : null;
            if (
                colder is not null
                && colder.State == piece.State
                && colder.Form == piece.Form
                && !IsTransition(colder, piece)
            )
            {
                continue;
            }

            rows[i][Phase] = piece.State == StateOfMatter.Solid ? piece.Form.Replace('|', ' ') : "";
            rows[i][Density] = Cell(piece.Density);
            rows[i][EntryEnthalpy] = colder is null ? "" : Cell(HeatBetween(colder, piece));
        }

        if (pieces.Count > 0)
        {
            SetStandardValues(pieces, rows);
            rows[^1][StableTo] = pieces[^1].State == StateOfMatter.Solid ? Cell(substance.Records[0].StableTo) : "";
        }

        return rows;
    }

    // A fitted curve has no seams, so each of its steps is a transition.
    private static bool IsTransition(StatePiece colder, StatePiece hotter) =>
        colder.Curve.Extra is null && hotter.State == StateOfMatter.Solid
            ? Math.Abs(StepBetween(colder, hotter)) > SmallestHeat
            : !IsSeam(colder, hotter);

    private static double HeatBetween(StatePiece colder, StatePiece hotter)
    {
        var heat = StepBetween(colder, hotter);
        var isSound = hotter.State == StateOfMatter.Solid ? heat >= 0 || IsSeam(colder, hotter) : heat > SmallestHeat;
        return isSound
            ? (heat < SmallestHeat ? 0 : heat)
            : throw new SkipException("its enthalpy falls from one range to the next");
    }

    private List<Dictionary<string, string>> GasRows()
    {
        var pieces = substance.Gas;
        if (pieces.Zip(pieces.Skip(1)).Any(pair => !IsSeam(pair.First, pair.Second)))
        {
            throw new SkipException("its gas's enthalpy steps from one range to the next");
        }

        var rows = pieces.ConvertAll(RowOf);
        if (rows.Count == 0)
        {
            return rows;
        }

        if (BoilingPoint() is { } kelvin)
        {
            var heat =
                ImportedSubstance.At(pieces, kelvin).Enthalpy(kelvin)
                - ImportedSubstance.At(substance.Condensed, kelvin).Enthalpy(kelvin);
            (rows[0][EntryKelvin], rows[0][EntryEnthalpy]) = (Cell(kelvin), Cell(heat));
        }

        SetStandardValues(pieces, rows);
        return rows;
    }

    private double? BoilingPoint()
    {
        if (substance.Condensed is not [.., var last])
        {
            return null;
        }

        // One table of all the states goes straight on from the liquid to the gas.
        if (substance.Records.Count == 1)
        {
            return last.Curve.Max;
        }

        // A liquid's curve may end at its boiling point, and the Gibbs energies meet just beyond that.
        List<StatePiece> condensed =
        [
            .. substance.Condensed[..^1],
            last with
            {
                Curve = last.Curve with { Max = 1.01 * last.Curve.Max },
            },
        ];
        var kelvin = ImportedSubstance.Meeting(condensed, substance.Gas, Physics.BarsPerAtmosphere);
        var known = kelvin is null ? null : SubstanceData.Of(substance.Atoms, Method.Reference).BoilingPoint;
        return known < (1 - OtherVapour) * kelvin ? null
            : Math.Min(kelvin ?? double.NaN, last.Curve.Max) is > 0 and var found ? found
            : null;
    }

    /// <summary>On the phase that holds 298.15 K. A fluid that does not is carried there at its nearest Cp, as a table carries it.</summary>
    private void SetStandardValues(List<StatePiece> pieces, List<Dictionary<string, string>> rows)
    {
        if (!IsAbsolute)
        {
            return;
        }

        var piece = ImportedSubstance.At(pieces, Room);
        if (piece is { State: StateOfMatter.Solid, Curve.Min: > Room })
        {
            throw new SkipException("it is a solid that starts above 300 K, with no phase below it");
        }

        // A solid that has melted below room temperature has no values there, where its gas or our own liquid has.
        if (piece is { State: StateOfMatter.Solid, Curve.Max: < Room })
        {
            return;
        }

        var held = piece.Curve with { HoldsEdges = true };
        var row = rows[pieces.IndexOf(piece)];
        row[FormationEnthalpy] = Cell(Math.Round(held.At(CurveFunction.Enthalpy, Room), 4));
        row[Entropy] = Cell(held.At(CurveFunction.Entropy, Room));
    }
}

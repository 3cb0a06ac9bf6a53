using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A compound's rows added up, and how well the fit's data support them.</summary>
internal sealed class FittedSum
{
    private const int FewCompounds = 2;

    private List<(TermName Name, double Compounds)>? _rarePieces;

    private FittedSum() { }

    public Polynomial Total { get; private init; }

    /// <summary>
    /// From 0 to 1, by how few compounds stand behind the rarest piece and behind the terms at large.
    /// </summary>
    public double Sparseness { get; private init; }

    /// <summary>Whether at most one compound in the fit has one of its pieces, or pairs its kinds of ion.</summary>
    public bool HasRareKind { get; private init; }

    /// <summary>A warning about pieces that the fit hardly saw, if there are any.</summary>
    public Warning? Warning => _rarePieces is null ? null : field ??= new(WarningKind.RareParts, Describe(_rarePieces));

    private static string Describe(List<(TermName Name, double Compounds)> rare)
    {
        // An ion that was never seen can lean on its elements. An element or a group has nothing to lean on.
        var unknown = rare.FindAll(piece => piece is { Compounds: 0, Name.Kind: "element" or "group" });
        return unknown.Count > 0
            ? $"This is a guess: no compound in the fit has {Symbols(unknown)}."
            : $"At most two compounds in the fit have {Symbols(rare)}, so the estimate leans on similar ones.";
    }

    private static string Symbols(List<(TermName Name, double Compounds)> pieces) =>
        pieces.Select(piece => piece.Name.Symbol).Distinct().Listed("or");

    /// <summary>Takes a compound's terms one by one, from a compiled table or from a fit that is under way.</summary>
    public struct Builder
    {
        private double _a;
        private double _b;
        private double _c;
        private int _count;
        private double _raritySum;
        private double _rarestPiece;
        private bool _hasRareKind;
        private List<(TermName Name, double Compounds)>? _rarePieces;

        [MethodImpl(AggressiveInlining)]
        public void Add(double amount, in FittedRow row)
        {
            _a += amount * row.A;
            _b += amount * row.B;
            _c += amount * row.C;
            _raritySum += row.Rarity;
            _count++;
            if (row.Telling is not { } name)
            {
                return;
            }

            _hasRareKind |= row.Compounds <= 1;
            if (name.IsPiece)
            {
                _rarestPiece = Math.Max(_rarestPiece, row.Rarity);
            }

            if (name.IsPiece && row.Compounds <= FewCompounds)
            {
                _rarePieces ??= [];
                _rarePieces.Add((name, row.Compounds));
            }
        }

        [MethodImpl(AggressiveInlining)]
        public readonly FittedSum Finish(FittedForm form)
        {
            var meanRarity = _raritySum / Math.Max(1, _count);
            return new()
            {
                Total = form.Row([_a, _b, _c]),
                Sparseness = Math.Pow((_rarestPiece + meanRarity) / 2, 2),
                HasRareKind = _hasRareKind,
                _rarePieces = _rarePieces,
            };
        }
    }
}

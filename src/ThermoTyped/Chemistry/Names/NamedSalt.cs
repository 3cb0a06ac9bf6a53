using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.SystematicName;

namespace ThermoTyped.Chemistry;

/// <summary>
/// The formula that a name's cations and anions make. It gives one only where chemists agree on what the name means,
/// and otherwise says what is left open.
/// </summary>
internal static class NamedSalt
{
    /// <summary>Null unless the words are cations followed by anions.</summary>
    public static Result<string>? Of(List<NameWord> words)
    {
        var cations = words.TakeWhile(word => !word.IsAnion).ToList();
        var anions = words.Skip(cations.Count).ToList();
        if (cations.Count == 0 || anions.Count == 0 || !anions.All(word => word.IsAnion))
        {
            return null;
        }

        if (cations is [_, .., { IsHydrogen: true } hydrogen] && anions is [var anion])
        {
            var protonated = WithHydrogen(anion, hydrogen.Count ?? 1);
            return protonated.IsAnion
                ? Of([.. cations.Take(cations.Count - 1), protonated])
                : Open("its hydrogens leave the anion no charge");
        }

        return (cations, anions) switch
        {
            ([var cation], [var only]) => OfPair(cation, only),
            ([var cation], _) => OfSeveralAnions(cation, anions),
            ([var first, var second], [var only]) => OfTwoCations(first, second, only),
            _ => NeedsFormula(),
        };
    }

    private static Refusal NeedsFormula() => Open("its parts occur in several ratios; give the formula");

    private static NameWord WithHydrogen(NameWord anion, double count)
    {
        // The hydrogen fluorides are salts of HF2-.
        if (anion.Element?.Number == Elements.F && count == 1)
        {
            return new()
            {
                Stem = "hydrogen fluoride",
                Formula = "HF2",
                Charge = -1,
            };
        }

        var isPlain = anion.Count is null && Limits.IsWhole(count);
        return new()
        {
            Stem = $"{(count == 2 ? "di" : "")}hydrogen {anion.Stem}",
            Formula = Counted("H", count) + anion.Formula,
            Charge = isPlain ? anion.Charge + (int)count : 0,
        };
    }

    private static Result<string> OfPair(NameWord cation, NameWord given)
    {
        var anion = AsSingleAtoms(given, cation);
        if (cation.IsHydrogen && anion.Stem.EndsWith("te", StringComparison.Ordinal))
        {
            return Open("it names an ion; name its salt or its acid");
        }

        if (anion.Count is { } count)
        {
            return OfCountedAnion(cation, anion, count);
        }

        // A disulfate is one ion, or two sulfates. Only a count of the cations settles which.
        if (
            CountedReading(anion) is { IsPolyatomic: true } several
            && OfCountedAnion(cation, several, several.Count!.Value).TryGet(out var counted, out _)
        )
        {
            return cation.Count is null
                ? Open($"it may be {counted} or a salt of {anion.Formula}; give the formula")
                : counted;
        }

        if (HasNoFixedRatio(cation, anion))
        {
            string[] ratios =
            [
                Counted(cation, 2) + anion.Formula,
                cation.Formula + anion.Formula,
                cation.Formula + Counted(anion, 2),
            ];
            return Open(
                    $"{anion.Stem}s occur in several ratios; give the formula that you mean, such as {ratios.Listed("or")}"
                )
                .Offering(ratios);
        }

        return ChargeOf(cation, anion, namesCompounds: true).Then(charge => Balance(cation, charge, anion));
    }

    /// <summary>Beside an alkali metal a disulfide has S2-2, but molybdenum disulfide has two sulfides.</summary>
    private static NameWord AsSingleAtoms(NameWord anion, NameWord cation)
    {
        var isAlkali = cation.Element?.Group == 1 || cation.Stem == "ammonium";
        return !isAlkali && CountedReading(anion) is { IsPolyatomic: false } atoms ? atoms : anion;
    }

    /// <summary>An ion's word as a prefix and a smaller ion, if it can be read so.</summary>
    private static NameWord? CountedReading(NameWord anion) =>
        NameText
            .Multiplied(anion.Stem)
            .Select(split =>
                NameWord.Read(split.Stem) is { IsAnion: true, Count: null } ion
                    ? ion with
                    {
                        Count = split.Count,
                    }
                    : null
            )
            .FirstOrDefault(word => word is not null);

    /// <summary>Compounds that are more like alloys than salts, whose counts do not follow from charges.</summary>
    private static bool HasNoFixedRatio(NameWord cation, NameWord anion)
    {
        var isTransitionMetal = IsTransitionMetal(cation);
        var isLanthanide = cation.Element is { IsLanthanide: true };
        return anion.Stem switch
        {
            "boride" or "carbide" or "silicide" or "antimonide" => true,
            "hydride" => isTransitionMetal && cation.Charge is null,
            "nitride" or "phosphide" or "arsenide" => (isTransitionMetal && !isLanthanide && cation.Charge is null)
                || cation.Element?.Kind == ElementKind.Nonmetal,
            _ => false,
        };
    }

    private static Result<string> Balance(NameWord cation, int charge, NameWord anion)
    {
        // Bismuth titanate is Bi4Ti3O12 and lithium titanate Li4Ti5O12, and not what the charges alone would give.
        var fitsAnion = anion.Stem switch
        {
            "titanate" or "zirconate" => charge == 2,
            "niobate" or "tantalate" or "ferrate" => charge == 1,
            _ => true,
        };
        if (!fitsAnion)
        {
            return NeedsFormula();
        }

        var size = -anion.Charge!.Value;
        var divisor = GreatestDivisor(charge, size);
        var cations = size / divisor;
        var anions = charge / divisor;

        // The prefix of dipotassium phosphate stands for a hydrogen that is not named.
        if (cation.Count is { } count && count != cations)
        {
            return Open($"{Counted(cation, count)} does not balance the {anion.Stem}; name any hydrogen too");
        }

        var isPairedMercury = cation.Element?.Symbol == "Hg" && charge == 1 && cations == 1;
        var units = isPairedMercury ? 2 : 1;
        return Counted(cation, units * cations) + Counted(anion, units * anions);
    }

    /// <summary>As in titanium dioxide, dinitrogen tetroxide and vanadium pentoxide, which is V2O5.</summary>
    private static Result<string> OfCountedAnion(NameWord cation, NameWord anion, double count)
    {
        if (count == 1.5 && cation.Count is null)
        {
            // Nonmetals and sulfur make cages whose old names count otherwise: phosphorus sesquiselenide is P4Se3.
            var isCage = cation.Element?.Kind == ElementKind.Nonmetal && IsHeavyChalcogenide(anion);
            var balances = Fits(cation, -1.5 * anion.Charge!.Value);
            return balances && !isCage ? Counted(cation, 2) + Counted(anion, 3) : NeedsFormula();
        }

        if (!Limits.IsWhole(count) || !Limits.IsWhole(cation.Count ?? 1))
        {
            return NeedsFormula();
        }

        var charge = -count * anion.Charge!.Value;
        if (cation.Count is { } cations)
        {
            var agrees = (cation.Charge is null && !anion.IsPolyatomic) || Fits(cation, charge / cations);
            return agrees ? Counted(cation, cations) + Counted(anion, count) : NeedsFormula();
        }

        var isAlloyLike = anion.Stem is "boride" or "carbide" or "silicide";
        if (Fits(cation, charge) || (isAlloyLike && cation.Charge is null))
        {
            return Counted(cation, 1) + Counted(anion, count);
        }

        if (count % 2 == 1 && anion.Charge == -2 && Fits(cation, charge / 2))
        {
            var literal = Counted(cation, 1) + Counted(anion, count);
            var balanced = Counted(cation, 2) + Counted(anion, count);
            return MayBeLiteral(cation, anion, count)
                ? Open($"it may be {literal} or {balanced}; give the formula").Offering([literal, balanced])
                : balanced;
        }

        // LaS, FeS2 and TiH2 are what their names say, whatever the charges.
        var isLiteral =
            count <= 2 && cation is { Charge: null, Element.IsMetal: true } && anion.Element is { IsHalogen: false };
        return isLiteral ? Counted(cation, 1) + Counted(anion, count) : NeedsFormula();
    }

    /// <summary>
    /// Whether one atom with that many anions exists too, although their usual charges do not balance. Transition metals
    /// pair up their sulfur, as in TiS3, and nitrogen and the halogens form radicals, such as ClO and NO3.
    /// </summary>
    private static bool MayBeLiteral(NameWord cation, NameWord anion, double count)
    {
        if (cation.Charge is not null || count > 3)
        {
            return false;
        }

        var formsRadicals = cation.Element is { IsHalogen: true } or { Number: Elements.N };
        return formsRadicals || (IsTransitionMetal(cation) && IsHeavyChalcogenide(anion));
    }

    private static bool IsTransitionMetal(NameWord cation) =>
        cation.Element is { Group: >= 3 and <= 11 } or { IsLanthanide: true } or { Number: >= 89 };

    private static bool IsHeavyChalcogenide(NameWord anion) => anion.Element is { Group: 16, Period: > 2 };

    /// <summary>
    /// As in bismuth oxychloride: one of each anion, or as many as are counted, must balance one cation.
    /// </summary>
    private static Result<string> OfSeveralAnions(NameWord cation, List<NameWord> anions)
    {
        var charge = anions.Sum(anion => -(anion.Count ?? 1) * anion.Charge!.Value);
        // The oxy of oxytrichloride is one oxide, but the chloride of dioxychloride is as many as the charges need.
        var isCounted =
            anions.Exists(anion => anion.Count is not null)
            && anions.TrueForAll(anion => anion.Count is not null || anion.Charge < -1);
        var named = isCounted && Fits(cation, charge) ? (int)charge : ChargeOf(cation, anions[0]);
        if (!named.TryGet(out var state, out var refusal))
        {
            return refusal;
        }

        if (state * (cation.Count ?? 1) != charge)
        {
            return NeedsFormula();
        }

        var parts = anions.Select(anion =>
            anion is { IsPolyatomic: true, Count: null } ? $"({anion.Formula})" : Counted(anion, anion.Count ?? 1)
        );
        return Counted(cation, cation.Count ?? 1) + string.Concat(parts);
    }

    /// <summary>One of each cation must balance one anion, as in MgNH4PO4, or two sulfates, as in the alums.</summary>
    private static Result<string> OfTwoCations(NameWord first, NameWord second, NameWord anion)
    {
        if (!anion.IsPolyatomic || anion.Count is not null)
        {
            return NeedsFormula();
        }

        if (
            !ChargeOf(first, anion).TryGet(out var firstCharge, out var refusal)
            || !ChargeOf(second, anion).TryGet(out var secondCharge, out refusal)
        )
        {
            return refusal;
        }

        var charge = ((first.Count ?? 1) * firstCharge) + ((second.Count ?? 1) * secondCharge);
        var isDoubleSulfate = anion.Stem is "sulfate" or "selenate" && (first.Count ?? second.Count) is null;
        var isAlum = isDoubleSulfate && firstCharge * secondCharge == 3;
        if (charge == -anion.Charge || isAlum)
        {
            return Counted(first, first.Count ?? 1)
                + Counted(second, second.Count ?? 1)
                + Counted(anion, isAlum ? 2 : 1);
        }

        // Tutton's salts, such as (NH4)2Fe(SO4)2. Potassium also forms K2Mg2(SO4)3.
        var isTuttonSalt =
            isDoubleSulfate
            && firstCharge * secondCharge == 2
            && (first.Stem == "ammonium" || second.Stem == "ammonium");
        return isTuttonSalt
            ? Counted(first, secondCharge) + Counted(second, firstCharge) + Counted(anion, 2)
            : NeedsFormula();
    }

    private static bool Fits(NameWord cation, double charge) =>
        cation.Charge is { } given ? given == charge : StatesOf(cation.Element!).Any(ion => ion.Valence == charge);

    private static IEnumerable<Part> StatesOf(Element element) =>
        IonIndex.BuiltIn.ByElement[element.Number].States.Where(ion => ion.Valence > 0 && !ion.Has(SplitRules.Ternary));

    /// <summary>
    /// The charge that the name gives, or else the only one that the element commonly has beside this anion.
    /// </summary>
    private static Result<int> ChargeOf(NameWord cation, NameWord anion, bool namesCompounds = false)
    {
        if (cation.Charge is { } given)
        {
            return given;
        }

        var element = cation.Element!;

        // Sulfur and its kin bring out an element's rarer states, as in GaSe, TaS2 and Co3S4.
        var isChalcogenide = IsHeavyChalcogenide(anion);
        var isOxidising =
            anion.Element is null or { Number: Elements.O or Elements.F }
            || (isChalcogenide && element.Group is >= 4 and <= 10);
        var states = StatesOf(element).Where(ion => isOxidising || !ion.Has(SplitRules.Oxidised)).ToList();
        var isNonmetal = !element.IsMetal;
        var likely = states.FindAll(ion => isChalcogenide || isNonmetal || ion.Cost <= IonPairs.CommonCost);
        if (likely is [var only])
        {
            return only.Valence;
        }

        var charges = likely.Select(ion => ion.Valence).OrderBy(charge => charge).ToList();
        return likely.Count == 0
            ? NeedsFormula()
            : Open($"it leaves the oxidation state open; write {charges.Select(Described).Listed("or")}")
                .Offering(namesCompounds ? charges.Select(Compound) : []);

        string Cation(int charge) => $"{element.Name}({OxidationStates.Numeral(charge)})";

        string Compound(int charge) => $"{Cation(charge)} {anion.Stem}";

        string Described(int charge) =>
            namesCompounds && Balance(cation, charge, anion).TryGet(out var formula, out _)
                ? $"{Compound(charge)} ({formula})"
                : Cation(charge);
    }

    private static int GreatestDivisor(int first, int second) =>
        second == 0 ? first : GreatestDivisor(second, first % second);

    private static string Counted(NameWord word, double count) =>
        Counted(word.IsPolyatomic && count != 1 ? $"({word.Formula})" : word.Formula, count);

    private static string Counted(string formula, double count) => count == 1 ? formula : formula + count.AsCount();
}

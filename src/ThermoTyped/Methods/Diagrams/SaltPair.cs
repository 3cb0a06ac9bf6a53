namespace ThermoTyped;

/// <summary>What the ions of two salts say of their mixture. Heats are in kJ per equivalent.</summary>
internal sealed class SaltPair(Crystal first, Crystal second)
{
    // In K. Interactions grow with the temperature at which a pair melts, as this power of it.
    private const double UsualMeltingPoint = 900;
    private const double Growth = 0.6;

    /// <summary>What exchanging their ions takes up. It is 0 if they share one, or if it cannot be estimated.</summary>
    public double HeatOfExchange => Exchange.Value;

    /// <summary>From 0 to 1. Salts with one anion form compounds if one cation binds it far more strongly.</summary>
    public double ChanceOfCompounds
    {
        get
        {
            var begin = DiagramRules.Of("compounds-begin");
            var usual = DiagramRules.Of("compounds-usual");
            return Math.Clamp((Math.Exp(AcidContrast) - begin) / (usual - begin), 0, 1);
        }
    }

    /// <summary>The terms that add up to their interaction.</summary>
    public Design Design => field ??= FindDesign();

    private Lazy<double> Exchange => field ??= new(FindExchange);

    private bool SharesCation => first.Cation.Key == second.Cation.Key;

    private bool SharesAnion => first.Anion.Key == second.Anion.Key;

    private double AcidContrast => Math.Abs(Math.Log(first.Acidity / second.Acidity));

    private Design FindDesign()
    {
        var terms = new Design();
        AddSizes(terms);
        AddExchange(terms);
        AddSalt(terms, first, second);
        AddSalt(terms, second, first);
        AddIonPairs(terms);

        var scale = Math.Pow(Math.Min(first.Melting.Value, second.Melting.Value) / UsualMeltingPoint, Growth);
        var design = terms.Times(scale);
        design.Unmeasured = scale;
        return design;
    }

    private static double? Formation(Part cation, Part anion)
    {
        Substance salt = Salt.AsGiven([new(cation, -anion.Valence), new(anion, cation.Valence)], heavy: default);
        var found = Estimator.Find(Property.FormationEnthalpy, salt, Conditions.Standard, Method.Recommended);
        return found.TryGet(out var heat, out _) ? heat.Value / (1000 * cation.Valence * -anion.Valence) : null;
    }

    private static double Polarity(Part ion) => Traits.Polarity(ion.Centre);

    private static string ClassOf(Part ion) => Traits.Class(ion) + Traits.Charge(ion);

    private static string Both(string one, string other) =>
        string.CompareOrdinal(one, other) < 0 ? $"{one} {other}" : $"{other} {one}";

    private double FindExchange()
    {
        if (SharesCation || SharesAnion)
        {
            return 0;
        }

        var crossed = Formation(first.Cation, second.Anion) + Formation(second.Cation, first.Anion);
        return crossed - Formation(first.Cation, first.Anion) - Formation(second.Cation, second.Anion) ?? 0;
    }

    private void AddSizes(Design design)
    {
        var (soft, hard) = first.Acidity < second.Acidity ? (first, second) : (second, first);
        var misfit = 4 * SolidSolution.Misfit(first, second);
        var meltingContrast = Math.Log(hard.Melting.Value / soft.Melting.Value);
        var hotness = Math.Log(Math.Sqrt(first.Melting.Value * second.Melting.Value) / 1000);
        var cationCharges = Math.Abs(first.Cation.Valence - second.Cation.Valence);
        var anionCharges = Math.Abs(first.Anion.Valence - second.Anion.Valence);
        (string Name, double Amount)[] sizes =
        [
            ("one", 1),
            ("acid", AcidContrast),
            ("acid2", AcidContrast * AcidContrast),
            ("acid-hot", AcidContrast * hotness),
            ("acid-soft", AcidContrast * soft.Acidity),
            ("acid-soft-polarity", AcidContrast * Polarity(soft.Cation)),
            ("acid-hard-polarity", AcidContrast * Polarity(hard.Cation)),
            ("base", Math.Abs(Math.Log(Basicity(first) / Basicity(second)))),
            ("misfit", misfit),
            ("misfit2", misfit * misfit),
            ("cation-polarity", Math.Abs(Polarity(first.Cation) - Polarity(second.Cation))),
            ("anion-polarity", Math.Abs(Polarity(first.Anion) - Polarity(second.Anion))),
            ("cation-charge", cationCharges / 2.0),
            ("anion-charge", anionCharges),
            ("like", cationCharges + anionCharges == 0 ? 1 : 0),
            ("hot", hotness),
            ("melting", Math.Abs(meltingContrast)),
            ("melting2", meltingContrast * meltingContrast),
            ("hard-melting", first.Acidity == second.Acidity ? 0 : meltingContrast),
        ];
        var differing = SharesAnion ? "cations" : (SharesCation ? "anions" : "both");
        Array.ForEach(sizes, size => design.Add($"size {differing} {size.Name}", size.Amount));

        static double Basicity(Crystal salt) => -salt.Anion.Valence / Crystal.RadiusOf(salt.Anion);
    }

    /// <summary>
    /// The reciprocal term. Ions that mix at random pay the whole heat of exchange, in proportion to both salts' shares.
    /// Where that is large they avoid one another, so it levels off.
    /// </summary>
    private void AddExchange(Design design)
    {
        var size = HeatOfExchange / DiagramRules.Of("exchange-heat");
        design.Add("exchange level", Math.Tanh(size));
        design.Add("exchange size", Math.Abs(Math.Tanh(size)));
        design.Add("exchange straight", Math.Clamp(size, -3, 3) / 1.5);
    }

    private void AddSalt(Design design, Crystal own, Crystal other)
    {
        design.Add($"salt {own.Name}", 1);
        design.Add($"salt-acid {own.Name}", AcidContrast);
        design.Add($"salt-melting {own.Name}", 2 * Math.Log(other.Melting.Value / own.Melting.Value));
        design.Add($"{(SharesAnion ? "common" : "ion")} {own.Anion.Symbol}", SharesAnion ? 0.5 : 1);

        var cation = own.Cation.Symbol;
        if (SharesCation)
        {
            design.Add($"common {cation}", 0.5);
            return;
        }

        // The other cation's traits, each about zero for an ordinary one and about one at the extremes.
        design.Add($"ion {cation}", 1);
        design.Add($"ion-acid {cation}", Math.Log(own.Acidity / other.Acidity));
        design.Add($"ion-trait {cation} radius", (Crystal.RadiusOf(other.Cation) - 1.7) / 0.4);
        design.Add($"ion-trait {cation} charge", (other.Cation.Valence - 2) / 1.2);
        design.Add($"ion-trait {cation} polarity", (Polarity(other.Cation) + 0.6) / 0.45);
        design.Add($"ion-trait {cation} melting", Math.Log(other.Melting.Value / 1000) / 0.45);
    }

    private void AddIonPairs(Design design)
    {
        design.Add($"pair {Both(first.Anion.Symbol, second.Anion.Symbol)}", SharesAnion ? 0 : 1);
        design.Add($"pair {Both(first.Cation.Symbol, second.Cation.Symbol)}", SharesCation ? 0 : 1);
        design.Add($"classes {Both(ClassOf(first.Cation), ClassOf(second.Cation))}", SharesCation ? 0 : 1);
    }
}

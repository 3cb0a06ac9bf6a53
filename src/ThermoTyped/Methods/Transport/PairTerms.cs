namespace ThermoTyped;

/// <summary>A component of a melt, and its share of that from 0 to 1.</summary>
internal readonly record struct MeltShare(MeltComponent Component, double Share);

/// <summary>The terms by which a mixed melt departs from the mean of its components. Each vanishes in a pure one.</summary>
internal static class PairTerms
{
    /// <param name="design">What they are added to.</param>
    /// <param name="melt">The components.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="setsGlassApart">Whether pairs with a glass former have terms of their own, as they need for viscosity.</param>
    public static void AddTo(Design design, List<MeltShare> melt, double kelvin, bool setsGlassApart)
    {
        foreach (var (own, share) in melt)
        {
            foreach (var (other, otherShare) in melt.Where(part => part.Component.Name != own.Name))
            {
                var kind = setsGlassApart && (own.FormsGlass || other.FormsGlass) ? "glass-" : "";
                var amount = 4 * share * otherShare;
                var skew = share - otherShare;
                var coldness = own.Coldness(kelvin);
                var acidity = own.Acidity - other.Acidity;
                var masses = own.Substance.MolarMass / own.Units / (other.Substance.MolarMass / other.Units);
                design.Unmeasured += amount / 2;

                design.Add($"{kind}mix one", amount / 2);
                design.Add($"{kind}mix acid", amount * Math.Abs(acidity) / 4);
                design.Add($"{kind}mix skew", amount * acidity * skew / 2);
                design.Add($"{kind}mix mass", amount * Math.Abs(Math.Log(masses)) / 2);
                design.Add(coldness > 0 ? $"{kind}mix cold" : $"{kind}mix hot", amount * coldness);

                design.Add($"{kind}mix-salt {own.Name}", amount);
                design.Add($"{kind}mix-heat {own.Name}", amount * coldness);
                Array.ForEach(own.MainIons, ion => design.Add($"{kind}mix-ion {ion}", amount));

                var isFirst = string.CompareOrdinal(own.Name, other.Name) < 0;
                var pair = isFirst ? $"{own.Name} {other.Name}" : $"{other.Name} {own.Name}";
                design.Add($"{kind}pair {pair}", amount / 2);
                design.Add($"{kind}pair-heat {pair}", amount * coldness / 2);
                design.Add($"{kind}pair-skew {pair}", amount * (isFirst ? skew : -skew) / 2);
            }
        }
    }
}

namespace ThermoTyped.Refit;

/// <summary>A measured eutectic, or a point on a liquidus, in K.</summary>
/// <param name="Mixture">It is unspecified if it cannot be read.</param>
/// <param name="Salts">In the order of their names. It is empty if the model does not cover them.</param>
/// <param name="Moles">Their mole fractions.</param>
/// <param name="Kelvin">What was measured.</param>
/// <param name="IsEutectic">Whether it is called one.</param>
internal sealed record MeltingRow(Substance Mixture, Crystal[] Salts, double[] Moles, double Kelvin, bool IsEutectic)
{
    /// <summary>A key that all rows of one set of components share.</summary>
    public required string System { get; init; }

    public required int Count { get; init; }

    public bool IsCovered => Salts.Length > 0;

    public bool IsKeptBack => KeptBack.HoldsSystem(Mixture);

    public bool IsTabulated => Array.TrueForAll(Salts, salt => salt.Melting.Source == ValueSource.Tabulated);

    public bool HasOxide => Array.Exists(Salts, salt => salt.IsOxide);

    /// <summary>A eutectic that lies clearly above a component's own melting point is not the lowest of its system.</summary>
    public bool MayBeLowest =>
        !Salts.Any(salt =>
            salt.Melting.Source == ValueSource.Tabulated && Kelvin > (1 + Melting.UsualScatter) * salt.Melting.Value
        );

    public double[] Shares => Diagram.Normalised([.. Moles.Zip(Salts, (moles, salt) => moles * salt.Equivalents)]);

    /// <summary>The share of the moles by which these shares of the equivalents differ from its composition.</summary>
    public double MissOf(double[] shares)
    {
        var moles = Diagram.Normalised([.. shares.Zip(Salts, (share, salt) => share / salt.Equivalents)]);
        return moles.Zip(Moles, (found, measured) => Math.Abs(found - measured)).Sum() / 2;
    }

    public static List<MeltingRow> ReadAll(MeasuredFolder folder)
    {
        var crystals = new Dictionary<string, Crystal?>();
        return folder.Rows("eutectics").ConvertAll(Read);

        MeltingRow Read(DataRow row)
        {
            var parts = row["mixture"]
                .Split(' ')
                .Select(part => part.Split(':'))
                .Select(part => (Text: part[0], Salt: SaltOf(part[0]), Moles: Units.None.Read(part[1])))
                .Where(part => part.Moles > 0)
                .OrderBy(part => part.Salt?.Name, StringComparer.Ordinal)
                .ToList();
            Crystal[] salts = [.. parts.Select(part => part.Salt).OfType<Crystal>().DistinctBy(salt => salt.Name)];
            var isCovered = salts.Length == parts.Count && salts.Length > 1;
            var mixture = isCovered
                ? Substance.Mix(MixtureBasis.Moles, parts.Select(part => (part.Salt!.Substance, part.Moles)))
                : Substance.Unspecified;
            return new(
                mixture,
                isCovered ? salts : [],
                Diagram.Normalised([.. parts.Select(part => part.Moles)]),
                row.Number("measured")!.Value,
                row["kind"] == "eutectic"
            )
            {
                System = string.Join(
                    " ",
                    parts.Select(part => part.Salt?.Name ?? part.Text).Order(StringComparer.Ordinal)
                ),
                Count = parts.Count,
            };
        }

        Crystal? SaltOf(string text)
        {
            if (!crystals.TryGetValue(text, out var crystal))
            {
                var found = CompoundArguments.TryRead(text, isSmiles: false, out var substance, out var refusal)
                    ? Crystal.Of(SubstanceData.Of(substance, Method.Recommended))
                    : refusal;
                crystals[text] = crystal = found.TryGet(out var salt, out _) && salt.IsSalt ? salt : null;
            }

            return crystal;
        }
    }
}

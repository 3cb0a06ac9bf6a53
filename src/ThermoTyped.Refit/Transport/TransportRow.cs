namespace ThermoTyped.Refit;

/// <summary>A measurement of a pure substance or a mixture, and the compilation that it is from.</summary>
/// <param name="Measurement">Its substance is unspecified if it cannot be read.</param>
/// <param name="Report">The source in full, which tells two laboratories of one compilation apart.</param>
internal sealed record TransportRow(Measurement Measurement, string Report)
{
    public Substance Substance => Measurement.Substance;

    public double Kelvin => Measurement.Kelvin;

    public double Value => Measurement.Value;

    public string Source => Report.Split(' ', ';')[0];

    public string System { get; } = KeptBack.SystemOf(Measurement.Substance);

    public static List<TransportRow> ReadAll(MeasuredFolder folder, string file)
    {
        var substances = new Dictionary<string, Substance>();
        return folder
            .Rows(file)
            .ConvertAll(row =>
            {
                var substance = row["smiles"].Length > 0 ? Pure(row["smiles"], isSmiles: true) : Mixed(row["formula"]);
                var conditions = new Conditions
                {
                    Temperature = Temperature.FromKelvin(row.Number("temperature_K")!.Value),
                };
                return new TransportRow(
                    new(substance, row.Number("measured")!.Value) { Conditions = conditions },
                    row["source"]
                );
            });

        Substance Mixed(string text)
        {
            var parts = text.Split(' ').Select(part => part.Split(':'));
            var shares = parts.Select(part =>
                (Pure(part[0], isSmiles: false), part is [_, var share] ? Units.None.Read(share) : 1)
            );
            return Substance.TryMix(MixtureBasis.Moles, shares, out var mixture, out _)
                ? mixture
                : Substance.Unspecified;
        }

        // Each is read once, since a substance keeps what is worked out for it.
        Substance Pure(string text, bool isSmiles)
        {
            if (!substances.TryGetValue(text, out var substance))
            {
                substance = CompoundArguments.TryRead(text, isSmiles, out var read, out _)
                    ? read
                    : Substance.Unspecified;
                substances[text] = substance;
            }

            return substance;
        }
    }
}

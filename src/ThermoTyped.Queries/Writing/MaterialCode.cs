namespace ThermoTyped.Queries;

/// <summary>Writes C# that makes a material of the variable compound, with all that the user gave.</summary>
internal static class MaterialCode
{
    private static readonly Dictionary<Dimension, string> Factories = new()
    {
        [Dimension.HeatCapacity] = "MolarHeatCapacity.FromJoulesPerMoleKelvin",
        [Dimension.Density] = "MassDensity.FromKilogramsPerCubicMetre",
        [Dimension.Viscosity] = "DynamicViscosity.FromPascalSeconds",
        [Dimension.Conductivity] = "ThermalConductivity.FromWattsPerMetreKelvin",
    };

    public static string Of(MaterialOptions options)
    {
        var settings = Settings(options).Where(setting => setting.Value is not null).ToList();
        var lines = string.Concat(settings.Select(setting => $"    {setting.Name} = {setting.Value},\n"));
        return settings.Count == 0
            ? "var material = Material.Create(compound);"
            : $"var material = Material.Create(compound, new()\n{{\n{lines}}});";
    }

    private static (string Name, string? Value)[] Settings(MaterialOptions options) =>
        [
            (nameof(options.MeltingPoint), Kelvin(options.MeltingPoint)),
            (nameof(options.EstimateMeltingPoint), True(options.EstimateMeltingPoint)),
            (nameof(options.EnthalpyOfMelting), Joules(options.EnthalpyOfMelting)),
            (nameof(options.Solid), Curve(options.Solid)),
            (nameof(options.Liquid), Curve(options.Liquid)),
            (nameof(options.Points), List(options.Points.Select(Point))),
            (nameof(options.FormationEnthalpy), Joules(options.FormationEnthalpy)),
            (
                nameof(options.StandardEntropy),
                Call("MolarEntropy.FromJoulesPerMoleKelvin", options.StandardEntropy?.JoulesPerMoleKelvin)
            ),
            (
                nameof(options.SolidDensity),
                Call(Factories[Dimension.Density], options.SolidDensity?.KilogramsPerCubicMetre)
            ),
            (nameof(options.MeltDensity), Call(Factories[Dimension.Density], options.LiquidDensity)),
            (nameof(options.Viscosity), Call(Factories[Dimension.Viscosity], options.Viscosity?.PascalSeconds)),
            (
                nameof(options.LiquidConductivity),
                Call(Factories[Dimension.Conductivity], options.LiquidConductivity?.WattsPerMetreKelvin)
            ),
            (
                nameof(options.SolidConductivity),
                Call(Factories[Dimension.Conductivity], options.SolidConductivity?.WattsPerMetreKelvin)
            ),
            (nameof(options.IncludeGas), True(options.IncludeGas)),
            (nameof(options.MinTemperature), Kelvin(options.MinTemperature)),
            (nameof(options.MaxTemperature), Kelvin(options.MaxTemperature)),
            (nameof(options.Extrapolate), True(options.Extrapolate)),
            (
                nameof(options.Methods),
                List(options.Methods.Where(method => method != Method.Recommended).Select(MethodOf))
            ),
        ];

    private static string? True(bool isSet) => isSet ? "true" : null;

    private static string? Call(string factory, double? value) =>
        value is { } given ? $"{factory}({given.Full()})" : null;

    private static string? Kelvin(Temperature? temperature) => Call("Temperature.FromKelvin", temperature?.Kelvin);

    private static string? Joules(MolarEnthalpy? heat) => Call("MolarEnthalpy.FromJoulesPerMole", heat?.JoulesPerMole);

    private static string? List(IEnumerable<string> items) =>
        items.ToList() is [_, ..] all ? $"[{string.Join(", ", all)}]" : null;

    private static string Point(MeasuredPoint point)
    {
        var state =
            point.Property.State == StateOfMatter.Liquid ? nameof(MeasuredPoint.Liquid) : nameof(MeasuredPoint.Solid);
        return $"MeasuredPoint.{state}({Call(Factories[point.Property.Dimension], point.Value)}, {Kelvin(point.Temperature)})";
    }

    private static string MethodOf(Method method)
    {
        var name = CSharpCode.Literal(method.Name);
        return Method.All.Contains(method)
            ? $"Method.All.Single(method => method.Name == {name})"
            : $"Method.FromTable({name}, File.ReadAllText({name}))";
    }

    private static string? Curve(HeatCapacityCurve? given)
    {
        if (given is not { Terms: var terms } curve)
        {
            return null;
        }

        (string Name, double Value)[] all =
        [
            (nameof(terms.Constant), terms.Constant),
            (nameof(terms.Linear), terms.Linear),
            (nameof(terms.Square), terms.Square),
            (nameof(terms.InverseSquare), terms.InverseSquare),
        ];
        var set = string.Join(
            ", ",
            all.Where(term => term.Value != 0).Select(term => $"{term.Name} = {term.Value.Full()}")
        );
        var mass = Call("MolarMass.FromGramsPerMole", curve.MolarMass.GramsPerMole);
        return $"HeatCapacityCurve.Create(new() {{ {set} }}, {Kelvin(curve.MinTemperature)}, {Kelvin(curve.MaxTemperature)}, {mass})";
    }
}

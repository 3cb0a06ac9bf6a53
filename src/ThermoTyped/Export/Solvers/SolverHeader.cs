using System.Text.RegularExpressions;

namespace ThermoTyped;

/// <summary>The comment that a solver's file starts with, and the name in it. No text of a user's can break out of either.</summary>
internal static class SolverHeader
{
    private const int Width = 100;

    // Fortran's names have at most 63 characters, and a function's own part must fit too.
    private const int LongestName = 32;

    /// <param name="material">What the file holds.</param>
    /// <param name="mark">What starts a comment.</param>
    /// <param name="notes">What there is to say of this format.</param>
    public static string Of(SolverMaterial material, string mark, IEnumerable<string> notes)
    {
        var melting = material.Material.MeltingPoint is { } point ? $" Its melting point is {point}." : "";

        var heats = material.Material.Plan.Phases.Where(phase => phase.EntryHeat is not null).ToList();

        // Python reads an encoding from the first two lines, so those have no text of the user's.
        string[] paragraphs =
        [
            "Thermal properties from ThermoTyped, in SI per kilogram and at atmospheric pressure. Temperatures are in K.",
            "",
            $"This is {material.Material.Substance}, from {material.Min.Text()} to {material.Max.Text()} K.{melting}",
            .. notes,
            "",
            "Sources, with 95 % intervals. Whatever is not listed was given.",
            .. material
                .Estimates.Except(heats.Select(phase => phase.EntryHeat!))
                .Select(estimate => Describe(estimate.Property.Label, estimate))
                .Distinct(),
            .. heats.Select(phase =>
                Describe($"enthalpy of {Provenance.NameOf(phase.Change!)} at {phase.Min.Text()} K", phase.EntryHeat!)
            ),
            .. material.Warnings.Select(warning => $"Warning: {warning}"),
            .. material.Item.Command is { } command ? ["", $"Made by: {command}"] : Array.Empty<string>(),
        ];
        return paragraphs
            .SelectMany(paragraph => Wrapped(Plain(paragraph)))
            .Select(line => $"{mark} {line}".TrimEnd())
            .Lines();
    }

    /// <summary>Says which properties are left out, and how to give them.</summary>
    public static IEnumerable<string> Lacks(SolverMaterial material) =>
        from property in material.Properties
        where property.Curve.Refusal is not null
        select $"There is no {property.Name} here. {material.Item.Explain(property.Curve.Refusal!)}";

    /// <summary>A name that is an identifier in every format.</summary>
    public static string Name(SolverMaterial material)
    {
        var wanted = material.Item.Name ?? material.Material.Substance.Name.ToLowerInvariant();
        var word = Regex.Replace(wanted, "[^A-Za-z0-9]+", "_").Trim('_');
        var name = word.Length > 0 && !char.IsDigit(word[0]) ? word : $"material_{word}";
        return name.Substring(0, Math.Min(LongestName, name.Length)).TrimEnd('_');
    }

    private static string Describe(string what, Estimate estimate) =>
        $"- {what}: {estimate.Source.Word()}{(estimate.IsGiven ? "" : $" as {estimate}")}.";

    /// <summary>In printable ASCII, with nothing that joins two lines or opens a block comment.</summary>
    private static string Plain(string text)
    {
        var spelled = text.Replace("°", "deg ")
            .Replace('²', '2')
            .Replace('³', '3')
            .Replace('·', '.')
            .Replace('\\', '/');
        var printable = Regex.Replace(spelled, "[^ -~]", "?");
        return Regex.Replace(printable, @"\?(?=\?)|/(?=\*)|\*(?=/)", "$0 ");
    }

    private static IEnumerable<string> Wrapped(string paragraph) =>
        paragraph.Length == 0
            ? [""]
            : Regex
                .Matches(paragraph, $@"\S.{{0,{Width.Text()}}}(?=\s|$)|\S{{{Width.Text()}}}")
                .Cast<Match>()
                .Select(line => line.Value);
}

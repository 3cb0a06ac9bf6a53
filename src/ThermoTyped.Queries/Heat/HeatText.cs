namespace ThermoTyped.Queries;

/// <summary>A heat report for people to read.</summary>
internal static class HeatText
{
    // How many of the largest changes of phase a short answer names.
    private const int MostChanges = 4;

    public static void WriteText(this HeatReport report, TextWriter writer, Phrasing phrasing, bool withDetails)
    {
        foreach (var (index, named) in report.Duties.Index())
        {
            var duty = named.Duty;
            var warnings = new WarningText(named.Warnings.All, withDetails);
            writer.Write(index > 0 ? writer.NewLine : "");
            warnings.WriteAbove(writer);
            writer.WriteLine(Layout.Printable(Heading(named, report)));
            writer.WriteTable([
                ["heat", "value", "95 % interval", "in other units", "source"],
                .. duty.Totals().Select(total => TotalRow(total, duty)),
                .. withDetails ? [] : LargestChanges(duty).Select(part => ChangeRow(part, duty)),
            ]);
            if (withDetails)
            {
                WriteParts(writer, duty);
            }

            var advice = named.Warnings.Remedies(phrasing).Concat(Hints(duty).Select(hint => hint.Text(phrasing)));
            var isLast = index == report.Duties.Count - 1;
            warnings.WriteBelow(writer, string.Join(" ", advice), isLast && !withDetails ? phrasing.SeeParts : null);
        }
    }

    private static string Heading(NamedDuty named, HeatReport report)
    {
        var duty = named.Duty;
        var isReaction = duty.Parts.Any(part => part.Kind == HeatKind.Reaction);
        var subject = isReaction || named.Name != duty.Substance.Name ? named.Name : duty.Substance.AsUnderstood();
        var phases = duty.Parts.Where(part => part.Kind == HeatKind.Sensible).Select(part => part.Phase).ToList();
        var states = phases switch
        {
            _ when isReaction => "",
            [] => "",
            [var first, ..] when first == phases[^1] => $", {first}",
            [var first, ..] => $", first {first}, then {phases[^1]}",
        };
        return $"{subject} from {Units.InBoth(report.From.Kelvin)} to {Units.InBoth(report.To.Kelvin)}{states}";
    }

    private static string[] TotalRow(HeatTotal total, HeatDuty duty)
    {
        var sources = duty.Parts.Select(part => part.Source).Distinct().Order().Select(source => source.Word());
        var source = total.Note.Length > 0 ? total.Note : sources.Listed();
        return
        [
            total.Label,
            $"{total.Amounts[0]}",
            total.Amounts[0].IntervalOrNone,
            $"{total.Amounts.ElementAtOrDefault(1)}",
            source,
        ];
    }

    private static IEnumerable<HeatPart> LargestChanges(HeatDuty duty)
    {
        var changes = duty.Parts.Where(part => part.Kind != HeatKind.Sensible).ToList();
        return changes.Intersect(changes.OrderByDescending(part => Math.Abs(part.Value)).Take(MostChanges));
    }

    private static string[] ChangeRow(HeatPart part, HeatDuty duty)
    {
        var amount = part.PerKilogram(duty);
        var what = part.Kind == HeatKind.Reaction ? "the reaction" : NameOf(part);
        var perMole = duty.Substance.IsPerKilogram ? "" : $"{part.PerMole()}";
        return [$"of that, {what} at {RangeOf(part)}", $"{amount}", amount.IntervalOrNone, perMole, part.Source.Word()];
    }

    private static void WriteParts(TextWriter writer, HeatDuty duty)
    {
        if (duty.Parts.Count == 0)
        {
            return;
        }

        string[][] rows =
        [
            ["part", "phase", "temperature", "kJ/mol", "95 % interval", "kJ/kg", "method", "source"],
            .. duty.Parts.Select(part => PartRow(part, duty)),
        ];
        writer.WriteLine();
        writer.WriteTable(rows.Select(row => duty.Substance.IsPerKilogram ? [.. row[..3], .. row[5..]] : row));
    }

    private static string[] PartRow(HeatPart part, HeatDuty duty) =>
        [
            part.Kind.ToString().ToLowerInvariant(),
            NameOf(part),
            RangeOf(part),
            part.PerMole().Number,
            part.PerMole().IntervalOrNone,
            part.PerKilogram(duty).Number,
            part.Method,
            part.Source.Word(),
        ];

    private static string NameOf(HeatPart part) =>
        part.Component.Length > 0 ? $"{part.Phase}, {part.Component}" : part.Phase;

    private static string RangeOf(HeatPart part)
    {
        var ends = new[] { part.From, part.To }.Select(end => Math.Round(end.Kelvin, 2).Text());
        return $"{string.Join(" to ", ends.Distinct())} K";
    }

    private static IEnumerable<Hint> Hints(HeatDuty duty)
    {
        if (
            duty is { Density: null, Substance.IsPerKilogram: false }
            && duty.Parts.All(part => part.Kind != HeatKind.Reaction)
        )
        {
            yield return new("{0} gives the heat per cubic metre.", Field.Density);
        }
    }
}

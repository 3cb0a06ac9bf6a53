using Microsoft.CodeAnalysis;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>
/// Compiles a table of named compounds. It comes after the other tables, since it may use their ions.
/// </summary>
internal static class CompoundList
{
    /// <summary>Whether the user's half of the class already has a member with the name of the index.</summary>
    public static bool HasOwnIndex(TableFile file, Compilation compilation)
    {
        var name = file.FullName.Replace("global::", "").Replace("@", "");
        return compilation.Assembly.GetTypeByMetadataName(name)?.MemberNames.Contains(CompoundEmitter.Index) == true;
    }

    public static Output Compile(TableFile file, bool hasOwnIndex, ProjectIons ions, CancellationToken token)
    {
        var csv = new CsvTable(file.Text, ["name", "formula", "smiles"], token);
        var hasColumns = csv.Require("name", csv.Has("smiles") ? "smiles" : "formula");
        var rows = hasColumns ? Read(csv, file.Name, ions) : [];
        var namesInUse = rows.Select(row => Identifiers.PascalCase(row.Name)).Append(file.Name);
        var withIndex = !hasOwnIndex && !namesInUse.Contains(CompoundEmitter.Index);
        return Output.Of(file, csv, () => CompoundEmitter.List(file, rows, withIndex));
    }

    private static List<(string Name, string Text, CompiledCompound Compound)> Read(
        CsvTable csv,
        string className,
        ProjectIons ions
    )
    {
        // A name with no letters or digits in it would become _.
        var members = new MemberNames(csv, className, "_");
        var rows = new List<(string, string, CompiledCompound)>();
        foreach (var row in csv.Rows)
        {
            var name = csv.Get(row, "name");
            var isFormula = csv.Has("formula") && csv.Get(row, "smiles").IsEmpty;
            var text = csv.Get(row, isFormula ? "formula" : "smiles");
            if (
                !ions.Compile(isFormula ? Notation.Formula : Notation.Smiles, text.Text)
                    .TryGet(out var compound, out var refusal)
            )
            {
                csv.Report(TableFault.BadSymbol, text, refusal.Message);
            }
            else if (members.TryTake(Identifiers.PascalCase(name.Text), name))
            {
                rows.Add((name.Text, text.Text, compound));
            }
        }

        return rows;
    }
}

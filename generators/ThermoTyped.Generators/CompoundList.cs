using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A table of named compounds.</summary>
internal static class CompoundList
{
    public const string Kind = "compounds";

    public static Output Compile(TableFile file, ProjectIons ions)
    {
        var csv = new CsvTable(file.Text, "name", "formula", "smiles");
        var names = new Dictionary<string, Cell>();
        var members = new List<string>();
        foreach (var row in csv.Require("name", csv.Has("smiles") ? "smiles" : "formula") ? csv.Rows : [])
        {
            var name = csv.Get(row, "name");
            var notation = csv.Get(row, "smiles").IsEmpty && csv.Has("formula") ? Notation.Formula : Notation.Smiles;
            var text = csv.Get(row, notation == Notation.Formula ? "formula" : "smiles");
            var compound = ions.Read(notation, text.Text);
            if (!compound.Then(read => ions.Expression(notation, read)).TryGet(out var expression, out var refusal))
            {
                csv.Report(TableFault.BadSymbol, text, refusal.Message);
            }
            else if (IonTable.IsFreeName(csv, names, Code.PascalCase(name.Text), name, file.Name, "_"))
            {
                members.Add(
                    $$"""
                    {{Code.Summary($"{name.Text}, {text.Text}.")}}
                    {{Code.Split(compound.Value.Terms)}}
                    public static {{ProjectIons.TypeOf(notation)}} {{Code.PascalCase(
                        name.Text
                    )}} { get; } = {{expression}};
                    """
                );
            }
        }

        return file.Finish(csv, () => Code.File(
                file.Namespace,
                $$"""
                using global::ThermoTyped;

                {{Code.Summary($"The compounds of {file.FileName}.")}}
                public static partial class {{file.Name}}
                {
                    {{Code.Lines(members, 1, spaced: true)}}
                }
                """
            ));
    }
}

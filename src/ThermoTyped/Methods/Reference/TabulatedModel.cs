using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: a reference table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TabulatedModel
{
    /// <summary>The table for the <see cref="Estimator"/>, with the recommended method behind it.</summary>
    public static Method Method(string name, Func<string, TabulatedSubstance[]> find) =>
        TablesFirst.OfUser(new(name, find));

    /// <summary>The same for a table whose substances under these keys are found by their names.</summary>
    public static Method Method(string name, Func<string, TabulatedSubstance[]> find, params string[] keysOfNamed) =>
        TablesFirst.OfUser(new(name, find) { Names = new OwnNames(keysOfNamed.Select(find)).Read });
}

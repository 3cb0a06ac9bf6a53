using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: a table written by the regularised fit.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FittedModel
{
    /// <summary>The table for the <see cref="Estimator"/>.</summary>
    public static Method Method(ICoefficients table)
    {
        ArgumentNullException.ThrowIfNull(table);
        return new FittedMethod(table.Info.Name, [table], isBuiltIn: false);
    }
}

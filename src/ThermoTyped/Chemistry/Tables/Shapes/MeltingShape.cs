namespace ThermoTyped.Chemistry;

/// <summary>A table like Williams's: each ion's entropy of melting and liquid Cp, and a constant for each.</summary>
internal sealed class MeltingShape() : TableShape("melting", "group", Fusion, Melt)
{
    public const string Constant = "a0";

    public static Measure Fusion => new("Fusion", "entropy of melting", ["sm_J_mol_K"], "sm_warning");

    public static Measure Melt => new("Melt", "liquid Cp", ["cp_J_mol_K"], "cp_warning");

    public override string ConstantRow => Constant;

    public override bool AllowsSumsOfAbsentRows => true;
}

namespace ThermoTyped.Queries;

/// <summary>What handbooks and spreadsheets call the fields, as <see cref="Names.Letters"/>. Δ is d there.</summary>
internal static class Synonyms
{
    private static readonly Dictionary<string, string> ByColumn = new()
    {
        ["temperature_K"] = "temperatur temperatura",
        ["melting_point_K"] = "tfus tfusion mpt meltpoint fusiontemperature freezingpoint",
        ["boiling_point_K"] = "tboil tbp bpt nbp",
        ["critical_temperature_K"] = "tcrit",
        ["fusion_enthalpy"] =
            "hfus dhfus deltahfus dfush deltafush hfusion dhfusion hm dhm hmelt dhmelt latentheat latentheatoffusion latentheatofmelting meltingenthalpy",
        ["vaporization_enthalpy_298"] =
            "hvap dhvap deltahvap dvaph heatofvaporization heatofvaporisation enthalpyofvaporization enthalpyofvaporisation",
        ["sublimation_enthalpy"] = "hsub dhsub deltahsub dsubh heatofsublimation enthalpyofsublimation",
        ["cp_solid"] = "cps solidheatcapacity heatcapacitysolid",
        ["cp_liquid"] = "cpl cpliq liquidheatcapacity heatcapacityliquid",
        ["formation_enthalpy"] =
            "heatofformation standardenthalpyofformation standardheatofformation dhf dfh deltahf deltafh hform dhform hf298 dhf298 dfh298 dhf0 dfh0",
        ["entropy"] = "absoluteentropy standardmolarentropy s0 s0298 entropy298",
        ["density"] = "rho densitysolid crystaldensity",
        ["liquid_density"] = "densityliquid rholiquid",
        ["min_temperature_K"] = "tmin",
        ["max_temperature_K"] = "tmax",
    };

    // Without a unit, these are as likely to be the shares of hafnium and sulfur.
    private static readonly Dictionary<string, string> BeforeUnit = new()
    {
        ["formation_enthalpy"] = "hf",
        ["entropy"] = "s",
    };

    public static IEnumerable<string> Of(string column, bool hasUnit) =>
        $"{ByColumn.GetValueOrDefault(column)} {(hasUnit ? BeforeUnit.GetValueOrDefault(column) : "")}".Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
}

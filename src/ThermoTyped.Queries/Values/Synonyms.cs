namespace ThermoTyped.Queries;

/// <summary>What handbooks and spreadsheets call the fields, as <see cref="Names.Letters"/>. Δ is d there.</summary>
internal static class Synonyms
{
    private static readonly Dictionary<string, string> ByColumn = new()
    {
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
        ["density"] = "rho",
        ["solid_density"] = "densitysolid crystaldensity",
        ["liquid_density"] = "densityliquid rholiquid",
        ["liquid_viscosity"] = "viscosity dynamicviscosity",
        ["min_temperature_K"] = "tmin",
        ["max_temperature_K"] = "tmax",
    };

    // In German, French and Spanish.
    private static readonly Dictionary<string, string> Foreign = new()
    {
        ["temperature_K"] = "temperatur messtemperatur temperaturedemesure temperatura temperaturademedida",
        ["melting_point_K"] =
            "schmelzpunkt schmelztemperatur smp pointdefusion temperaturedefusion puntodefusion temperaturadefusion",
        ["boiling_point_K"] =
            "siedepunkt siedetemperatur sdp pointdebullition temperaturedebullition puntodeebullicion temperaturadeebullicion",
        ["critical_temperature_K"] = "kritischetemperatur temperaturecritique temperaturacritica",
        ["fusion_enthalpy"] =
            "schmelzenthalpie schmelzwarme schmelzwaerme enthalpiedefusion chaleurdefusion entalpiadefusion calordefusion",
        ["vaporization_enthalpy_298"] = "verdampfungsenthalpie enthalpiedevaporisation entalpiadevaporizacion",
        ["sublimation_enthalpy"] = "sublimationsenthalpie enthalpiedesublimation entalpiadesublimacion",
        ["cp_solid"] = "cpfest cpsolide cpsolido",
        ["cp_liquid"] = "cpflussig cpfluessig cpliquide cpliquido",
        ["formation_enthalpy"] = "bildungsenthalpie standardbildungsenthalpie enthalpiedeformation entalpiadeformacion",
        ["entropy"] = "entropie standardentropie entropia",
        ["density"] = "dichte massevolumique densidad",
        ["liquid_viscosity"] = "viskositat viskositaet viscosite viscosidad",
    };

    // Without a unit, these are as likely to be the shares of hafnium and sulfur.
    private static readonly Dictionary<string, string> BeforeUnit = new()
    {
        ["formation_enthalpy"] = "hf",
        ["entropy"] = "s",
    };

    public static IEnumerable<string> Of(string column, bool hasUnit) =>
        $"{ByColumn.GetValueOrDefault(column)} {Foreign.GetValueOrDefault(column)} {(hasUnit ? BeforeUnit.GetValueOrDefault(column) : "")}".Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
}

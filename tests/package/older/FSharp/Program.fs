open ThermoTyped
open type ThermoTyped.Ions

let aluminate = Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Temperature.FromKelvin 298)
printfn "expression %.1f" aluminate.JoulesPerMoleKelvin

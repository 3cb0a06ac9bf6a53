global using System.Diagnostics.CodeAnalysis;
global using System.Runtime.CompilerServices;
global using ThermoTyped.Chemistry;
global using ThermoTyped.Infrastructure;
global using ThermoTyped.Tables;
global using static System.Runtime.CompilerServices.MethodImplOptions;

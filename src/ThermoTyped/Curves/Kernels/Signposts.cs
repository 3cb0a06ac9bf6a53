namespace ThermoTyped.Kernels;

/// <summary>What a search compares with, in whatever form suits the width.</summary>
internal readonly record struct Signposts<T>(T First, T Second, T Third);

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ThermoTyped.Generators;

/// <summary>The versions of C# that features need. The oldest compiler that we load in has no names for the last two.</summary>
internal static class Languages
{
    public const int InitSetters = 9;
    public const int Tables = 12;
    public const int PartialProperties = 13;
    public const int ExtensionOperators = 14;

    public static int VersionOf(ParseOptions options)
    {
        // From C# 7.1 on, a version's number is a hundred times its major part and then its minor one.
        var number = (int)((CSharpParseOptions)options).LanguageVersion;
        return number < 100 ? number : number / 100;
    }

    /// <summary>What to put in the project file.</summary>
    public static string Setting(int version)
    {
        var sdk = version > Tables ? $", and build with the .NET {version - 4} SDK or a later one" : "";
        return $"Set <LangVersion>{version}</LangVersion> in the project file{sdk}";
    }
}

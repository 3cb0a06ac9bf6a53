namespace ThermoTyped;

/// <summary>The checks of arguments and characters that came after .NET Standard 2.0.</summary>
internal static class Basics
{
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(
            [NotNull] object? argument,
            [CallerArgumentExpression(nameof(argument))] string? name = null
        )
        {
            if (argument is null)
            {
                throw new ArgumentNullException(name);
            }
        }
    }

    extension(char)
    {
        public static bool IsAsciiLetter(char c) => FormulaText.IsUpper(c) || FormulaText.IsLower(c);

        public static bool IsAsciiLetterOrDigit(char c) => IsAsciiLetter(c) || FormulaText.IsDigit(c);
    }
}

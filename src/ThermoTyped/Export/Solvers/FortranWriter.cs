using System.Text.RegularExpressions;

namespace ThermoTyped;

/// <summary>One Fortran module, whose functions are elemental.</summary>
internal static class FortranWriter
{
    // So many numbers fit in a line of 132 characters.
    private const int PerLine = 4;

    // Each @ stands for the material's name.
    private const string Functions = """
          pure function row_of(table, t) result(p)
            real(dp), intent(in) :: table(:, :), t
            real(dp) :: p(12)
            integer :: i
            do i = 1, size(table, 2) - 1
              if (t <= table(2, i)) exit
            end do
            p = table(:, i)
          end function

          pure real(dp) function value_of(p, t)
            real(dp), intent(in) :: p(12), t
            real(dp) :: r
            r = 1 / sqrt(t)
            value_of = p(3) + t * (p(4) + t * (p(5) + t * (p(6) + t * p(7)))) &
              + r * (p(8) + r * (p(9) + r * (p(10) + r * p(11))))
          end function

          pure real(dp) function integral_of(p, t)
            real(dp), intent(in) :: p(12), t
            real(dp) :: r
            r = 1 / sqrt(t)
            integral_of = p(12) + t * (p(3) + t * (p(4) / 2 + t * (p(5) / 3 + t * (p(6) / 4 + t * p(7) / 5)))) &
              + 2 * p(8) / r + p(9) * log(t) - r * (2 * p(10) + r * p(11))
          end function

          pure real(dp) function look_up(table, t)
            real(dp), intent(in) :: table(:, :), t
            real(dp) :: p(12)
            p = row_of(table, t)
            look_up = value_of(p, min(max(t, p(1)), p(2)))
          end function

          pure integer function piece_of(h) result(i)
            real(dp), intent(in) :: h
            do i = 1, size(ends_rows, 2)
              if (h <= ends_rows(2, i)) exit
            end do
            i = min(i, size(ends_rows, 2))
          end function

          elemental real(dp) function @_cp(t) result(y)
            real(dp), intent(in) :: t
            y = look_up(heat_rows, t)
          end function

          elemental real(dp) function @_enthalpy(t) result(h)
            real(dp), intent(in) :: t
            real(dp) :: p(12), edge
            p = row_of(heat_rows, t)
            edge = min(max(t, p(1)), p(2))
            h = integral_of(p, edge) + value_of(p, edge) * (t - edge)
          end function

          elemental real(dp) function @_temperature(h) result(t)
            real(dp), intent(in) :: h
            real(dp) :: p(12), ends(4), low, high, change
            integer :: i, step
            i = piece_of(h)
            p = heat_rows(:, i)
            ends = ends_rows(:, i)
            low = p(1)
            high = p(2)
            if (h <= ends(1)) then
              t = merge(low, low + (h - ends(1)) / value_of(p, low), i > 1)
              return
            else if (.not. h < ends(2)) then
              t = high + (h - ends(2)) / value_of(p, high)
              return
            end if

            ! Newton's method, kept inside a bracket.
            t = low + (high - low) * (h - ends(1)) / (ends(2) - ends(1))
            do step = 1, 60
              change = (integral_of(p, t) - h) / value_of(p, t)
              if (abs(change) < 1e-9_dp * t) exit
              if (change > 0) then
                high = t
              else
                low = t
              end if
              t = merge(t - change, (low + high) / 2, t - change > low .and. t - change < high)
            end do
            t = t - change
          end function

          elemental real(dp) function @_liquid_fraction(h) result(y)
            real(dp), intent(in) :: h
            real(dp) :: ends(4), before(4)
            integer :: i
            i = piece_of(h)
            ends = ends_rows(:, i)
            before = ends_rows(:, max(1, i - 1))
            if (i > 1 .and. h < ends(1)) ends = [before(2), ends(1), before(4), ends(3)]
            y = ends(4)
            if (ends(2) > ends(1)) y = ends(3) + (y - ends(3)) * min(max((h - ends(1)) / (ends(2) - ends(1)), 0.0_dp), 1.0_dp)
          end function
        """;

    private static readonly string[] OfHeat = ["cp", "enthalpy", "temperature", "liquid_fraction"];

    public static string Write(SourceCode source)
    {
        var names = source.Properties.Select(property => property.Name).ToList();
        string[] lines =
        [
            "  use, intrinsic :: iso_fortran_env, only: dp => real64",
            "  implicit none",
            "  private",
            .. OfHeat.Concat(names).Select(function => $"  public :: @_{function}"),
            "",
            .. source.Tables.Select(table =>
                $"  real(dp), save :: {table.Name}_rows({table.Rows[0].Length.Text()}, {table.Rows.Length.Text()})"
            ),
            "",
            .. source.Tables.SelectMany(table => table.Rows.Select((row, index) => Data(table.Name, index, row))),
            "",
            "contains",
            "",
            Functions,
            .. names.Select(Function),
            "",
            "end module",
        ];

        // A module may not have the name of anything that it uses, such as h or log.
        var body = lines.Lines();
        var module = Regex.IsMatch(body, $@"\b{source.Name}\b", RegexOptions.IgnoreCase)
            ? $"{source.Name}_material"
            : source.Name;
        return $"{source.Header("!")}\nmodule {module}\n{body.Replace("@", source.Name)}";
    }

    private static string Function(string name) =>
        $"""

              elemental real(dp) function @_{name}(t) result(y)
                real(dp), intent(in) :: t
                y = look_up({name}_rows, t)
              end function
            """;

    private static string Data(string table, int index, double[] row)
    {
        var lines = row.Select(Literal).Chunk(PerLine).Select(numbers => string.Join(", ", numbers));
        return $"  data {table}_rows(:, {(index + 1).Text()}) / &\n    {string.Join(", &\n    ", lines)} /";
    }

    private static string Literal(double value)
    {
        var number = SourceCode.Number(value);
        return number.IndexOfAny(['.', 'E']) >= 0 ? $"{number}_dp" : $"{number}.0_dp";
    }
}

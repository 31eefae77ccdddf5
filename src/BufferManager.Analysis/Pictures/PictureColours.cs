using System.Text.RegularExpressions;
using BufferManager.Maps;

namespace BufferManager.Pictures;

/// <summary>Colours a line of a <see cref="PoolPicture"/> for a terminal, from nothing but its characters.</summary>
internal static class PictureColours
{
    private const string Reset = "\e[0m";
    private const int Black = 16;
    private const int White = 231;

    /// <summary>
    /// Backgrounds from the 256-colour palette, by cell: blue for free, pale yellow to dark red for
    /// worthiness, grey for locked. Each cell sets its text colour too, so the terminal's theme does not matter.
    /// </summary>
    private static readonly int[] Backgrounds = [117, 230, 229, 228, 221, 214, 208, 202, 160, 124, 240];

    private static readonly Regex RunOfCells =
        new(@"(?<=\|[0-9*]*)([0-9*])\1*(?=[0-9*]*\|)|\^+", RegexOptions.CultureInvariant);

    public static string Apply(string line) =>
        RunOfCells.Replace(line, static run => Style(run.Value[0]) + run.Value + Reset);

    private static string Style(char character)
    {
        if (character == PoolPicture.WindowMark)
        {
            return "\e[1;7m";
        }

        int cell = Cells.FromState(character);
        return $"\e[38;5;{(cell < 8 ? Black : White)};48;5;{Backgrounds[cell]}m";
    }
}

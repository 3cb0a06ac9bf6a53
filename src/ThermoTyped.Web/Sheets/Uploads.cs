using Microsoft.AspNetCore.Components.Forms;

namespace ThermoTyped.Web;

/// <summary>Reads the files that the user chooses. They never leave the browser.</summary>
internal static class Uploads
{
    private const int MostBytes = 20 << 20;

    /// <exception cref="InputException">It is too large, or cannot be read.</exception>
    public static async Task<byte[]> Read(IBrowserFile file)
    {
        if (file.Size > MostBytes)
        {
            throw new InputException(
                $"{file.Name} is over this page's limit of {MostBytes >> 20} MB. Use the command line for it."
            );
        }

        try
        {
            var content = new byte[file.Size];
            await using var stream = file.OpenReadStream(MostBytes);
            await stream.ReadExactlyAsync(content);
            return content;
        }
        catch (Exception)
        {
            throw new InputException($"The browser could not read {file.Name}.");
        }
    }
}

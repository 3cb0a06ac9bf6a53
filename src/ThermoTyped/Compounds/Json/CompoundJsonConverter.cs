using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace ThermoTyped.Infrastructure;

/// <summary>
/// Writes and reads compounds as JSON. It is public only because generated serializers must create it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompoundJsonConverter : JsonConverterFactory
{
    private static readonly JsonConverter[] Converters =
    [
        new Converter<Salt>(salt => salt.ToString(), CompoundJson.ReadSalt),
        new Converter<Molecule>(molecule => molecule.ToString(), CompoundJson.ReadMolecule),
        new Converter<Composition>(CompoundJson.Write, CompoundJson.ReadComposition),
        new Converter<Substance>(SubstanceJson.Write, SubstanceJson.Read),
    ];

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => Array.Exists(Converters, one => one.Type == typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Array.Find(Converters, one => one.Type == typeToConvert);

    private sealed class Converter<T>(Func<T, JsonNode> write, Func<JsonElement, T> read) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return read(JsonElement.ParseValue(ref reader));
            }
            catch (RefusalException refusal)
            {
                throw new JsonException(refusal.Message, refusal);
            }
            catch (Exception fault) when (fault is InvalidOperationException or KeyNotFoundException or FormatException)
            {
                throw new JsonException($"This JSON does not have the form of a {typeToConvert.Name}.", fault);
            }
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            write(value).WriteTo(writer);
    }
}

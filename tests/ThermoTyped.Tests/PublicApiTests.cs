using System.Reflection;
using PublicApiGenerator;
using ThermoTyped.Fitting;

namespace ThermoTyped.Tests;

public class PublicApiTests
{
    [Fact]
    public Task Library() => Verify(Api(typeof(Salt).Assembly));

    [Fact]
    public Task Fitting() => Verify(Api(typeof(Regression).Assembly));

    [Fact]
    public Task Constants()
    {
        string[] lines = [.. Describe(typeof(Ions)), .. Describe(typeof(Groups))];
        return Verify(string.Join("\n", lines.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void No_name_is_in_both_static_imports()
    {
        var ions = typeof(Ions).GetProperties().Select(ion => ion.Name);
        var groups = typeof(Groups).GetProperties().Select(group => group.Name);
        Assert.Empty(ions.Intersect(groups));
    }

    [Fact]
    public void The_library_depends_on_nothing_but_the_runtime() =>
        Assert.All(typeof(Salt).Assembly.GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name));

    private static IEnumerable<string> Describe(Type host) =>
        host.GetProperties().Select(constant => $"{host.Name}.{constant.Name}: {Describe(constant)}");

    /// <summary>An ion or a group is its symbol. An element is its oxidation states, with [] for a usual one.</summary>
    private static string? Describe(PropertyInfo constant)
    {
        if (!constant.PropertyType.IsNested)
        {
            return constant.GetValue(null)!.ToString();
        }

        var states = constant.PropertyType.GetProperties().Select(state => state.Name == "Item" ? "[]" : state.Name);
        return string.Join(" ", states);
    }

    private static string Api(Assembly assembly) =>
        assembly.GeneratePublicApi(
            new()
            {
                IncludeAssemblyAttributes = false,
                ExcludeTypes = [typeof(Ions), typeof(Groups)],
                ExcludeAttributes =
                [
                    "ThermoTyped.Infrastructure.UsesTableAttribute",
                    "System.Runtime.CompilerServices.ExtensionMarkerAttribute",
                ],
            }
        );
}

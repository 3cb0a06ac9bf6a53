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
    public Task Constants() =>
        Verify(
            string.Join("\n", new[] { typeof(Ions), typeof(Groups) }.SelectMany(Names).Order(StringComparer.Ordinal))
        );

    [Fact]
    public void No_name_is_in_both_static_imports() =>
        Assert.Empty(
            typeof(Ions)
                .GetProperties()
                .Select(ion => ion.Name)
                .Intersect(typeof(Groups).GetProperties().Select(group => group.Name))
        );

    [Fact]
    public void The_library_depends_on_nothing_but_the_runtime() =>
        Assert.All(typeof(Salt).Assembly.GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name));

    private static IEnumerable<string> Names(Type host) =>
        host.GetProperties()
            .Select(constant =>
                $"{host.Name}.{constant.Name}: "
                + (
                    constant.PropertyType.IsNested
                        ? string.Join(
                            " ",
                            constant
                                .PropertyType.GetProperties()
                                .Select(state => state.Name == "Item" ? "[]" : state.Name)
                        )
                        : constant.GetValue(null)
                )
            );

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

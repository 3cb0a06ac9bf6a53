namespace ThermoTyped.Tests;

public class IntervalTests
{
    private static readonly Interval Wide = Interval.Between(-3, 12);

    [Fact]
    public void Whatever_is_worked_out_from_an_unknown_interval_is_unknown()
    {
        var unknown = Interval.Unknown;
        Interval[] results =
        [
            unknown.Plus(1),
            unknown.Times(2),
            unknown.NotBelow(0),
            Wide.Plus(unknown),
            Wide.Times(unknown),
            Wide.Hull(unknown),
            Wide.PlusIndependent(unknown),
            Wide.Toward(unknown, 0),
            Interval.Between(1, 2).WithIndependent(unknown, 1.5),
            new[] { Wide, unknown }.Sum(),
        ];

        Assert.All(results, result => Assert.Equal((null, null), (result.Low, result.High)));
        Assert.NotEqual(Interval.NoError, unknown);
    }

    [Fact]
    public void Errors_that_lean_one_way_add_and_independent_ones_add_their_squares()
    {
        var other = Interval.Between(-4, 5);

        Assert.Equal(Interval.Between(-7, 17), Wide.Plus(other));
        Assert.Equal(Interval.Between(-5, 13), Wide.PlusIndependent(other));
        Assert.Equal(Interval.Between(-4, 12), Wide.Hull(other));
    }

    [Fact]
    public void A_product_keeps_its_ends_in_order()
    {
        Assert.Equal(Interval.Between(-12, 3), Wide.Times(-1));
        Assert.Equal(Interval.Between(-9, 36), Wide.Times(Interval.Between(2, 3)));
    }
}

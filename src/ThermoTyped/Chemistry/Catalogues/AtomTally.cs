namespace ThermoTyped.Chemistry;

/// <summary>Adds up atoms to one entry per element, in order of first appearance.</summary>
internal readonly struct AtomTally()
{
    private readonly List<AtomCount> _atoms = [];

    public void Add(int element, double count)
    {
        for (var i = 0; i < _atoms.Count; i++)
        {
            if (_atoms[i].Element == element)
            {
                _atoms[i] = new(element, _atoms[i].Count + count);
                return;
            }
        }

        _atoms.Add(new(element, count));
    }

    /// <summary>Leaves out the elements of which nothing is left.</summary>
    public AtomCount[] Finish()
    {
        for (var i = 0; i < _atoms.Count; i++)
        {
            _atoms[i] = _atoms[i] with { Count = Limits.Tidy(_atoms[i].Count) };
        }

        _atoms.RemoveAll(atom => atom.Count is not > 0);
        return [.. _atoms];
    }
}

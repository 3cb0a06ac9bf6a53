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

    public void Add(IReadOnlyList<PartCount> parts)
    {
        for (var i = 0; i < parts.Count; i++)
        {
            foreach (var atom in parts[i].Part.Atoms)
            {
                Add(atom.Element, atom.Count * parts[i].Count);
            }
        }
    }

    public void Clear() => _atoms.Clear();

    /// <summary>Returns the part of the array that it filled.</summary>
    public ReadOnlySpan<AtomCount> CopyTo(AtomCount[] array)
    {
        _atoms.CopyTo(array);
        return array.AsSpan(0, _atoms.Count);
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

namespace ThermoTyped.Chemistry;

// The stereo marks: @ and @@ on an atom, and / and \ beside a double bond.
internal sealed partial class SmilesScanner
{
    private const int CornersOfTetrahedron = 4;

    private readonly Dictionary<Atom, Handedness> _handed = [];

    // Whether the bond rises on the way from the one atom to the other.
    private readonly Dictionary<(Atom From, Atom To), bool> _slants = [];

    private static bool? SlantWritten(char c) => c is '/' or '\\' ? c == '/' : null;

    /// <summary>Reads @, @@, or @ with a shape and a number. Null if there is none, or it is no tetrahedron's.</summary>
    private bool? ScanIsClockwise()
    {
        if (!Skip('@'))
        {
            return null;
        }

        var shape = $"{Current}{Peek(1)}";
        if (shape is not ("TH" or "TB" or "AL" or "SP" or "OH"))
        {
            return Skip('@');
        }

        _at += 2;
        var number = ScanNumber(maxDigits: 2);
        return shape == "TH" ? number == 2 : null;
    }

    /// <summary>Notes where an atom's next neighbour stands in the text: at itself, or at its ring number.</summary>
    private void NoteNeighbour(Atom atom, Atom neighbour, int position)
    {
        if (_handed.TryGetValue(atom, out var handedness))
        {
            handedness.Neighbours.Add((neighbour, position));
        }
    }

    private void NoteSlant(Atom from, Atom to, bool? rises)
    {
        if (rises is { } isRising)
        {
            _slants[(from, to)] = isRising;
            _slants[(to, from)] = !isRising;
        }
    }

    private StereoMark[] StereoMarks()
    {
        var ofAtoms = _handed.Select(pair => MarkOf(pair.Key, pair.Value));
        var ofBonds = _slants.Count == 0 ? [] : _graph.Bonds.Select(MarkOf);
        return [.. ofAtoms.Concat(ofBonds).OfType<StereoMark>()];
    }

    private static StereoMark? MarkOf(Atom atom, Handedness handedness)
    {
        // A hydrogen or a lone pair counts as standing where its atom does.
        var written = handedness.Neighbours;
        var corners = written.Count < CornersOfTetrahedron ? [.. written, (null, atom.Position)] : written;
        Atom?[] inOrder = [.. corners.OrderBy(corner => corner.Position).Select(corner => corner.Atom)];
        return inOrder.Length == CornersOfTetrahedron ? new([atom], [inOrder], handedness.IsClockwise) : null;
    }

    private StereoMark? MarkOf(Bond bond)
    {
        if (bond.Order != BondOrder.Double || SidesOf(bond.First, bond) is not { } first)
        {
            return null;
        }

        return SidesOf(bond.Second, bond) is { } second
            ? new([bond.First, bond.Second], [first, second], Sense: true)
            : null;
    }

    /// <summary>The neighbour above one end of a double bond, and the one below. Null if no slant tells.</summary>
    private Atom?[]? SidesOf(Atom end, Bond doubleBond)
    {
        var others = end.Bonds.Where(bond => bond != doubleBond).Select(bond => bond.Other(end)).ToList();
        if (others.Find(atom => _slants.ContainsKey((end, atom))) is not { } marked)
        {
            return null;
        }

        var opposite = others.Find(atom => atom != marked);
        return _slants[(end, marked)] ? [marked, opposite] : [opposite, marked];
    }

    private sealed record Handedness(bool IsClockwise, List<(Atom? Atom, int Position)> Neighbours);
}

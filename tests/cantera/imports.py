"""Imports each of Cantera's own data files, and compares every species with Cantera's.

The table is exported again, so that its values are those that the library works out.
It takes the command that runs thermotyped as its arguments.
"""

import csv
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import cantera as ct
import numpy as np

CP_TOLERANCE = 1e-6

# H and S run on with no step here, where a file's two polynomials may miss each other.
SEAM_TOLERANCE = 0.006

Atoms = tuple[tuple[str, float], ...]


def thermotyped(*arguments: str) -> subprocess.CompletedProcess[str]:
    command = [*sys.argv[1:], *arguments]
    return subprocess.run(command, check=False, capture_output=True, text=True)


def atoms_of(species: ct.Species) -> Atoms:
    counts = species.composition.items()
    return tuple(sorted((name.upper(), round(n, 6)) for name, n in counts if n))


def question(name: str, rows: list[dict[str, str]]) -> list[str]:
    """A lone solid or liquid may run past the melting point that the library knows."""
    state, cold, hot = rows[0]["state"], rows[0]["from_K"], rows[-1]["to_K"]
    is_lone = rows[-1]["state"] == state
    melting = {"solid": hot, "liquid": cold}.get(state, "") if is_lone else ""
    return [f"{name}({state[0]})", cold, hot, melting]


def questions(table: Path) -> list[list[str]]:
    """Each substance's gas, and its condensed phases from end to end."""
    lines = [line for line in table.read_text().splitlines() if line[0] != "#"]
    phases = defaultdict(list)
    for row in csv.DictReader(lines):
        phases[row["name"], row["state"] == "gas"].append(row)
    return [question(name, rows) for (name, _), rows in phases.items()]


def exported(table: Path) -> dict[Atoms, list[ct.Species]]:
    asked, again = table.with_name("asked.csv"), table.with_name("again.yaml")
    with asked.open("w", newline="") as file:
        header = [
            "formula",
            "min_temperature_K",
            "max_temperature_K",
            "melting_point_K",
        ]
        csv.writer(file).writerows([header, *questions(table)])
    thermotyped("export", str(asked), "--table", str(table), "--output", str(again))
    by_atoms = defaultdict(list)
    for species in ct.Species.list_from_file(str(again)):
        by_atoms[atoms_of(species)].append(species)
    return by_atoms


def agrees(theirs: ct.Species, ours: ct.Species, kelvin: float) -> bool:
    if not ours.thermo.min_temp <= kelvin <= ours.thermo.max_temp:
        return False

    cp, entropy = theirs.thermo.cp(kelvin), theirs.thermo.s(kelvin)
    if ours.name.endswith("(g)"):
        entropy += ct.gas_constant * np.log(theirs.thermo.reference_pressure / 1e5)
    seam = SEAM_TOLERANCE * cp
    return (
        abs(ours.thermo.cp(kelvin) - cp) < CP_TOLERANCE * cp
        and abs(ours.thermo.h(kelvin) - theirs.thermo.h(kelvin)) < seam * kelvin
        and abs(ours.thermo.s(kelvin) - entropy) < seam
    )


def is_matched(theirs: ct.Species, candidates: list[ct.Species]) -> bool:
    cold, hot = max(theirs.thermo.min_temp, 100), min(theirs.thermo.max_temp, 6000)
    kelvins = np.linspace(cold, hot, 7)[1:-1]
    return all(any(agrees(theirs, ours, t) for ours in candidates) for t in kelvins)


def compare(path: Path, folder: Path) -> tuple[int, list[str]] | None:
    """How many species agree, and those that neither agree nor were said to be skipped."""
    table = folder / "table.csv"
    run = thermotyped("import", str(path), "--output", str(table))
    if run.returncode != 0:
        return None

    skipped = sum(int(count) for count in re.findall(r"Skipped (\d+)", run.stderr))
    ours = exported(table)
    with_data = [one for one in ct.Species.list_from_file(str(path)) if one.thermo]
    others = [one.name for one in with_data if not is_matched(one, ours[atoms_of(one)])]
    return len(with_data) - len(others), others if len(others) > skipped else []


def main() -> int:
    ct.suppress_thermo_warnings()
    data = Path(ct.__file__).parent / "data"
    passed, failed, species = 0, 0, 0
    for path in sorted(data.rglob("*.yaml")):
        with tempfile.TemporaryDirectory() as folder:
            result = compare(path, Path(folder))
        if result is None:
            print(f"{path.name} has no species to import")
            continue

        agreeing, others = result
        species += agreeing
        passed, failed = passed + (not others), failed + bool(others)
        if others:
            print(f"FAILED: in {path.name}, these differ or are missing: {others}")

    # An import that refused every file would otherwise pass.
    failed += species < 2000
    print(f"{species} species agree with Cantera's")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

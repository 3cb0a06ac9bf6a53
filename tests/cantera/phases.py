"""Has Cantera choose the phase of every tabulated substance, and reads the export back.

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

TABLE = Path(__file__).parents[2] / "tables/reference/substances.csv"
STABLE = re.compile(r"stable phase from ([\d.]+) to ([\d.]+) K")
POINTS = 25
LEAST_SUBSTANCES = 1000

Phase = tuple[ct.Species, float, float]


def thermotyped(*arguments: str) -> None:
    # Rows that are refused end with 1.
    result = subprocess.run(
        [*sys.argv[1:], *arguments], check=False, capture_output=True, text=True
    )
    assert result.returncode in (0, 1), result.stderr


def table_rows(path: Path) -> list[dict[str, str]]:
    lines = path.read_text().splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def export(folder: Path) -> Path:
    """Each substance is named by a number, and goes on into its gas if it has one."""
    compounds: dict[tuple[str, str], str] = {}
    for row in table_rows(TABLE):
        key = row["formula"], row["smiles"]
        boils = row["state"] == "gas" and row["entry_K"] and not row["smiles"]
        hottest = f"{float(row['entry_K']) + 100}" if boils else ""
        compounds[key] = hottest or compounds.get(key, "")

    with (folder / "all.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["species", "formula", "smiles", "max_temperature_K"])
        for number, ((formula, smiles), hottest) in enumerate(compounds.items()):
            writer.writerow([f"n{number}", "" if smiles else formula, smiles, hottest])

    path = folder / "all.yaml"
    thermotyped("export", "--file", str(folder / "all.csv"), "--output", str(path))
    return path


def substances(path: Path) -> dict[str, list[Phase]]:
    found: dict[str, list[Phase]] = defaultdict(list)
    for species in ct.Species.list_from_file(str(path)):
        stable = STABLE.search(species.input_data["note"])
        ends = species.thermo.min_temp, species.thermo.max_temp
        cold, hot = map(float, stable.groups() if stable else ends)
        found[species.name.split("(")[0]].append((species, cold, hot))
    return found


def gibbs(species: ct.Species, kelvin: float) -> float:
    return species.thermo.h(kelvin) - kelvin * species.thermo.s(kelvin)


def is_chosen_rightly(phases: list[Phase]) -> bool:
    for stable, cold, hot in phases:
        for point in range(POINTS):
            kelvin = cold + (hot - cold) * (point + 0.5) / POINTS
            chosen = min(phases, key=lambda phase, t=kelvin: gibbs(phase[0], t))[0]
            if chosen is not stable:
                return False
    return True


def changes_come_back(phases: list[Phase], rows: list[dict[str, str]]) -> bool:
    """Whether the imported table has a piece that starts where each condensed phase does."""
    starts = [float(row["from_K"]) for row in rows]
    condensed = [phase for phase in phases if not phase[0].name.endswith("(g)")]
    return all(
        any(abs(start - cold) < 0.06 for start in starts) for _, cold, _ in condensed
    )


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        path = export(Path(name))
        table = Path(name, "again.csv")
        thermotyped("import", str(path), "--output", str(table))
        imported: dict[str, list[dict[str, str]]] = defaultdict(list)
        for row in table_rows(table):
            imported[row["name"]].append(row)
        found = substances(path)

    several = {name: phases for name, phases in found.items() if len(phases) > 1}
    faults = {
        "a wrong phase has the lowest Gibbs energy": [
            phases for phases in several.values() if not is_chosen_rightly(phases)
        ],
        "a change of phase is lost on import": [
            phases
            for name, phases in several.items()
            if not changes_come_back(phases, imported[name])
        ],
    }
    print(f"Of {len(found)} substances, {len(several)} have several phases.")
    for fault, faulty in faults.items():
        for phases in faulty:
            print(f"FAILED: {fault} in {phases[0][0].name}, {phases[0][0].composition}")

    failed = sum(map(bool, faults.values())) + (len(found) < LEAST_SUBSTANCES)
    print(f"{3 - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

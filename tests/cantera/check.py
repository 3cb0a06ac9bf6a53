"""Checks gas mixtures and reactions against Cantera's, and has Cantera load our exports.

It takes the command that runs thermotyped as its arguments.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import cantera as ct
from cantera import ck2yaml

TOLERANCE = 0.01

# Shares by mole, from and to in K. No vapour is below its dew point.
MIXTURES: list[tuple[dict[str, float], float, float]] = [
    ({"N2": 72, "CO2": 12, "H2O": 12, "O2": 4}, 423.15, 1173.15),
    ({"H2": 50, "H2O": 50}, 873.15, 1073.15),
    ({"N2": 78, "O2": 21, "Ar": 1}, 300, 2000),
    ({"CH4": 90, "C2H6": 6, "C3H8": 2, "N2": 2}, 300, 800),
    ({"CO": 30, "H2": 40, "CO2": 10, "H2O": 20}, 1400, 500),
    ({"NH3": 20, "H2": 60, "N2": 20}, 300, 750),
    ({"N2": 95, "H2O": 5}, 320, 360),
]


# Each species with its coefficient, which is negative for a reactant.
REACTIONS: list[dict[str, float]] = [
    {"CH4": -1, "O2": -2, "CO2": 1, "H2O": 2},
    {"CH4": -1, "H2O": -1, "CO": 1, "H2": 3},
    {"CO": -1, "H2O": -1, "CO2": 1, "H2": 1},
    {"N2": -0.5, "H2": -1.5, "NH3": 1},
    {"N2": -0.5, "O2": -0.5, "NO": 1},
    {"C2H6": -1, "C2H4": 1, "H2": 1},
]
REACTION_TOLERANCE = 2500  # J per mole of the equation


def thermotyped(*arguments: str) -> str:
    command = [*sys.argv[1:], *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def written(shares: dict[str, float]) -> str:
    return " ".join(f"{name}:{share}" for name, share in shares.items()) + " mol%"


def reference(shares: dict[str, float], kelvin: float) -> ct.Solution:
    gas = ct.Solution("gri30.yaml", transport_model=None)
    gas.TPX = kelvin, 1e5, {name.upper(): share for name, share in shares.items()}
    return gas


def deviation(ours: float, theirs: float) -> float:
    return abs(ours / theirs - 1)


def heat(shares: dict[str, float], start: float, end: float) -> float:
    """The larger deviation of the heat and of the density at the start."""
    question = ["--from", str(start), "--to", str(end), "--format", "json"]
    ours = json.loads(thermotyped("heat", written(shares), *question))
    before, after = reference(shares, start), reference(shares, end)
    return max(
        deviation(ours["value_per_kg"], after.enthalpy_mass - before.enthalpy_mass),
        deviation(ours["density"], before.density),
    )


def export(text: str, shares: dict[str, float], file_format: str) -> float:
    """The largest deviation of the loaded gas's Cp, H, S and density at 800 K."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "gas.yaml")
        content = thermotyped("export", text, "--format", file_format)
        if file_format == "chemkin":
            record = Path(folder, "therm.dat")
            record.write_text(content)
            ck2yaml.convert(None, str(record), out_name=str(path), quiet=True)
            species = ct.Species.list_from_file(str(path))
            ours = ct.Solution(thermo="ideal-gas", species=species)
        else:
            path.write_text(content)
            ours = ct.Solution(str(path))

    if ours.thermo_model != "ideal-gas":
        return float("inf")

    ours.TP = 800, 1e5
    theirs = reference(shares, 800)
    names = ["cp_mass", "enthalpy_mass", "entropy_mass", "density"]
    return max(deviation(getattr(ours, name), getattr(theirs, name)) for name in names)


def reaction(terms: dict[str, float]) -> float:
    """The largest deviation of ΔH and ΔG from 300 to 1500 K, in J/mol."""
    sides = [
        " + ".join(f"{abs(n)} {name}(g)" for name, n in terms.items() if n * sign > 0)
        for sign in (-1, 1)
    ]
    question = ["--temperature", "300:1500:300", "--format", "json"]
    ours = json.loads(thermotyped("reaction", " = ".join(sides), *question))
    gas = reference({"N2": 1}, 300)
    worst = 0.0
    for row in ours["rows"]:
        gas.TP = row["temperature_K"], 1e5
        joules = ct.gas_constant * gas.T / 1000
        for name, values in [
            ("enthalpy", gas.standard_enthalpies_RT),
            ("gibbs", gas.standard_gibbs_RT),
        ]:
            theirs = sum(n * values[gas.species_index(key)] for key, n in terms.items())
            worst = max(worst, abs(row[name] - joules * theirs))

    return worst


def flame() -> float:
    """The deviation of methane's flame in air, with no dissociation."""
    equation = "CH4 + 2 O2 + 7.52 N2 = CO2 + 2 H2O + 7.52 N2"
    question = ["--adiabatic-from", "298.15", "--format", "json"]
    ours = json.loads(thermotyped("reaction", equation, *question))
    gas = reference({"CH4": 1, "O2": 2, "N2": 7.52}, 298.15)
    gas.HPX = gas.enthalpy_mass, 1e5, {"CO2": 1, "H2O": 2, "N2": 7.52}
    return deviation(ours["adiabatic_K"], gas.T)


def main() -> int:
    flue_gas = MIXTURES[0][0]
    checks: dict[str, Callable[[], float]] = {
        f"heat of {written(case[0])}": partial(heat, *case) for case in MIXTURES
    }
    for text, shares, file_format in [
        ("CO2", {"CO2": 1.0}, "cantera"),
        ("steam", {"H2O": 1.0}, "cantera"),
        ("carbon monoxide", {"CO": 1.0}, "chemkin"),
        (written(flue_gas), flue_gas, "cantera"),
    ]:
        checks[f"{text} as {file_format}"] = partial(export, text, shares, file_format)

    checks["the flame of methane"] = flame
    results: list[tuple[str, bool]] = []
    for name, check in checks.items():
        off = check()
        results.append((f"{name} is {off:.2%}", off < TOLERANCE))
    for terms in REACTIONS:
        off = reaction(terms)
        name = f"the reaction of {', '.join(terms)} is {off:.0f} J/mol"
        results.append((name, off < REACTION_TOLERANCE))

    for name, is_near in results:
        print(f"{'ok' if is_near else 'FAILED'}: {name} from Cantera's")

    failed = sum(not is_near for _, is_near in results)
    print(f"{len(results) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

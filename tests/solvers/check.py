"""Compiles and runs the exported source code, and melts a slab in CalculiX.

It takes the command that runs thermotyped as its arguments.
"""

import json
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

GIVEN = ["--conductivity", "0.6", "--liquid-conductivity", "0.5", "--viscosity", "2cP"]
# The last is a curve of one piece.
MATERIALS = ["KNO3", "Fe", "water", "LiF:80 KF:20 mol%", "K2ZnCl4(l)"]
OF_TEMPERATURE = ["cp", "enthalpy", "density", "conductivity", "viscosity"]
TOLERANCE = 1e-9

C_PROGRAM = """#include <stdio.h>
#include "salt.h"
int main(void) {
    double t, h;
    while (scanf("%lf %lf", &t, &h) == 2)
        printf("%.17g %.17g %.17g %.17g %.17g %.17g %.17g\\n", salt_cp(t), salt_enthalpy(t), salt_density(t),
            salt_conductivity(t), salt_viscosity(t), salt_temperature(h), salt_liquid_fraction(h));
    return 0;
}
"""

FORTRAN_PROGRAM = """program main
  use salt
  implicit none
  double precision :: t, h
  integer :: status
  do
    read (*, *, iostat=status) t, h
    if (status /= 0) exit
    print '(7es26.17e3)', salt_cp(t), salt_enthalpy(t), salt_density(t), salt_conductivity(t), &
      salt_viscosity(t), salt_temperature(h), salt_liquid_fraction(h)
  end do
end program
"""

STRICT = ["-Wall", "-Wextra", "-Werror", "-pedantic", "-o", "program"]
COMPILERS = {
    "C": ["gcc", "-std=c99", *STRICT, "main.c", "-lm"],
    "C++": ["g++", "-x", "c++", *STRICT, "main.c"],
    "Fortran": ["gfortran", "-std=f2008", *STRICT, "salt.f90", "main.f90"],
}


def run(command: list[str], folder: Path, given: str = "") -> str:
    done = subprocess.run(
        command, cwd=folder, input=given, capture_output=True, text=True, check=False
    )
    if done.returncode != 0:
        raise RuntimeError(f"{command[0]} failed: {done.stdout[-2000:]}{done.stderr}")
    return done.stdout


def thermotyped(*arguments: str) -> str:
    return run([*sys.argv[1:], *arguments], Path.cwd())


def export(material: str, file_format: str) -> str:
    return thermotyped(
        "export", material, "--format", file_format, "--name", "salt", *GIVEN
    )


def expected_of(material: str) -> np.ndarray:
    """The library's own values. Each row has T and H, and then what the seven functions give."""
    table = np.loadtxt(export(material, "table").splitlines(), comments="%")
    t, _, h, liquid, density, conductivity, viscosity, cp = table.T
    rows = np.column_stack([t, h, cp, h, density, conductivity, viscosity, t, liquid])

    # Beyond the range, all is held and the enthalpy goes on with the last Cp.
    beyond = rows[[0, -1]]
    for row, kelvins in zip(beyond, [-50, 50], strict=True):
        row[[0, 7]] += kelvins
        row[[1, 3]] += kelvins * row[2]
    return np.vstack([rows, beyond])


def worst_miss(found: np.ndarray, expected: np.ndarray) -> float:
    """As a share of each function's largest value."""
    return float((abs(found - expected) / abs(expected).max(axis=0).clip(1e-9)).max())


def languages(material: str, folder: Path) -> list[tuple[str, bool]]:
    for name, file_format in [
        ("salt.h", "c"),
        ("salt.f90", "fortran"),
        ("salt.py", "python"),
    ]:
        (folder / name).write_text(export(material, file_format))
    (folder / "main.c").write_text(C_PROGRAM)
    (folder / "main.f90").write_text(FORTRAN_PROGRAM)

    expected = expected_of(material)
    t, h = expected[:, 0], expected[:, 1]
    python = runpy.run_path(str(folder / "salt.py"))
    columns = [python[name](t) for name in OF_TEMPERATURE]
    inverses = [python["temperature"](h), python["liquid_fraction"](h)]
    found = {"Python": np.column_stack(columns + inverses)}

    # Last comes the middle of the largest step in H, which is a plateau.
    step = int(np.argmax(np.diff(h[:-2]) / np.diff(t[:-2])))
    plateau = [t[step], (h[step] + h[step + 1]) / 2]
    on_plateau = {
        "Python": [
            python[name](plateau[1]) for name in ("temperature", "liquid_fraction")
        ]
    }
    questions = "".join(f"{a:.17g} {b:.17g}\n" for a, b in [*expected[:, :2], plateau])
    for language, command in COMPILERS.items():
        run(command, folder)
        answers = np.loadtxt(run(["./program"], folder, questions).splitlines())
        found[language], on_plateau[language] = answers[:-1], list(answers[-1, 5:])

    results = []
    halfway = expected[step : step + 2, 7:].mean(axis=0)
    for language, values in found.items():
        miss = worst_miss(values, expected[:, 2:])
        holds = miss < TOLERANCE and np.allclose(
            on_plateau[language], halfway, rtol=0, atol=0.011
        )
        results.append(
            (f"{material} in {language} is {miss:.0e} from the library", holds)
        )
    return results


def slab(folder: Path) -> tuple[str, bool]:
    """Heats one face of an insulated slab until it has melted, and lets it settle."""
    cells, side, start, joules_per_kg, seconds = 4, 5e-4, 560.0, 300e3, 300
    material = export("NaNO3", "abaqus")
    density = float(material.split("*DENSITY\n")[1].split()[0])
    flux = joules_per_kg * density * cells * side / seconds
    corners = [(0, 0), (side, 0), (side, side), (0, side)]
    nodes = [
        f"{4 * z + i + 1},{x},{y},{z * side}"
        for z in range(cells + 1)
        for i, (x, y) in enumerate(corners)
    ]
    bricks = [
        ",".join(map(str, [z + 1, *range(4 * z + 1, 4 * z + 9)])) for z in range(cells)
    ]
    deck = [
        "*NODE,NSET=ALL",
        *nodes,
        "*ELEMENT,TYPE=C3D8,ELSET=SLAB",
        *bricks,
        material.rstrip(),
        "*SOLID SECTION,ELSET=SLAB,MATERIAL=SALT",
        f"*INITIAL CONDITIONS,TYPE=TEMPERATURE\nALL,{start}",
    ]
    for step, duration, watts in [(0.1, seconds, flux), (2, 200, 0)]:
        deck += [
            f"*STEP,INC=100000\n*HEAT TRANSFER,DIRECT\n{step},{duration}",
            f"*DFLUX\n1,S1,{watts:.3f}",
            "*NODE PRINT,NSET=ALL,FREQUENCY=100000\nNT\n*END STEP",
        ]
    (folder / "slab.inp").write_text("\n".join(deck) + "\n")
    run(["ccx", "slab"], folder)

    end = float((folder / "slab.dat").read_text().split()[-1])
    heat = thermotyped(
        "heat", "NaNO3", "--from", f"{start}", "--to", f"{end}", "--format", "json"
    )
    miss = json.loads(heat)["value_per_kg"] / joules_per_kg - 1
    return (
        f"CalculiX melts a slab to {end:.1f} K, and its energy is {miss:+.2%} from heat's",
        abs(miss) < 0.005,
    )


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        results = [
            result
            for material in MATERIALS
            for result in languages(material, Path(scratch))
        ]
        results.append(slab(Path(scratch)))

    for name, holds in results:
        print(f"{'ok' if holds else 'FAILED'}: {name}")

    failed = sum(not holds for _, holds in results)
    print(f"{len(results) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

"""Melts a box of salt in OpenFOAM, as a fluid and as a solid, and checks its energy against heat.

OpenFOAM is too large for every run of CI. With its programs on the path, as in a conda environment that has
openfoam from conda-forge, give this the command that runs thermotyped as its arguments.
"""

import json
import re
import sys
import tempfile
from pathlib import Path

from check import GIVEN, run, thermotyped

START, DENSITY, JOULES_PER_KG, SECONDS = 560, 2000, 300e3, 100

CASE = {
    "system/blockMeshDict": "vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));"
    " blocks (hex (0 1 2 3 4 5 6 7) (2 2 2) simpleGrading (1 1 1)); defaultPatch { name walls; type wall; }",
    "system/controlDict": f"startFrom startTime; startTime 0; stopAt endTime; endTime {SECONDS}; deltaT 0.25;"
    f" writeControl runTime; writeInterval {SECONDS}; writePrecision 10;",
    "system/fvSchemes": "ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }"
    " divSchemes { default Gauss linear; } laplacianSchemes { default Gauss linear corrected; }"
    " interpolationSchemes { default linear; } snGradSchemes { default corrected; }",
    "system/fvSolution": 'solvers { "rho.*" { solver diagonal; }'
    ' "(h|U|p_rgh).*" { solver PBiCGStab; preconditioner diagonal; tolerance 1e-10; relTol 0; } }'
    " PIMPLE { momentumPredictor no; nOuterCorrectors 1; nCorrectors 1; pRefCell 0; pRefValue 1e5; }",
    "constant/g": "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);",
    "constant/turbulenceProperties": "simulationType laminar;",
    "constant/fvOptions": "heater { type scalarSemiImplicitSource; selectionMode all; volumeMode specific;"
    f" sources {{ h ({JOULES_PER_KG * DENSITY / SECONDS} 0); }} }}",
}

# Each field's class, dimensions, value and condition at the walls.
FIELDS = {
    "T": ("volScalarField", "0 0 0 1", f"{START}", "zeroGradient"),
    "p": ("volScalarField", "1 -1 -2 0", "1e5", "calculated"),
    "p_rgh": ("volScalarField", "1 -1 -2 0", "1e5", "fixedFluxPressure"),
    "U": ("volVectorField", "0 1 -1 0", "(0 0 0)", "noSlip"),
}


def write(folder: Path, name: str, kind: str, body: str) -> None:
    path = folder / name
    path.parent.mkdir(exist_ok=True)
    path.write_text(
        f"FoamFile {{ version 2.0; format ascii; class {kind}; object {path.name}; }}\n{body}\n"
    )


def miss_of(solver: str, material: str, folder: Path) -> float:
    for name, body in CASE.items():
        write(
            folder,
            name,
            "uniformDimensionedVectorField" if name == "constant/g" else "dictionary",
            body,
        )
    for name, (kind, dimensions, value, wall) in FIELDS.items():
        walls = f"boundaryField {{ walls {{ type {wall}; value uniform {value}; }} }}"
        write(
            folder,
            f"0/{name}",
            kind,
            f"dimensions [{dimensions} 0 0 0]; internalField uniform {value}; {walls}",
        )
    (folder / "constant/thermophysicalProperties").write_text(material)
    run(["blockMesh"], folder)
    run([solver], folder)

    field = (folder / f"{SECONDS}/T").read_text().split("internalField")[1]
    end = re.findall(r"\d{3}\.\d+", field)[0]
    heat = thermotyped(
        "heat", "NaNO3", "--from", f"{START}", "--to", end, "--format", "json"
    )
    return float(json.loads(heat)["value_per_kg"]) / JOULES_PER_KG - 1


def main() -> int:
    fluid = thermotyped(
        "export", "NaNO3", "--format", "openfoam", "--density", f"{DENSITY}", *GIVEN
    )
    materials = {
        "buoyantPimpleFoam": fluid,
        "solidFoam": fluid.replace("heRhoThermo", "heSolidThermo"),
    }
    failed = 0
    for solver, material in materials.items():
        with tempfile.TemporaryDirectory() as scratch:
            miss = miss_of(solver, material, Path(scratch))
        failed += abs(miss) >= 1e-3
        print(f"The energy of {solver} is {miss:+.4%} from heat's.")

    print(f"{len(materials) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

"""Has LibreOffice save a workbook and a CSV file, and open what batch gives back.

It does so with English settings and with German ones.
It takes the command that runs thermotyped as its arguments.
"""

import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"

PROFILE = """<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale"><value>{locale}</value></prop>
</item></oor:items>"""

# The separator, quote, encoding, first line, column types and language of a CSV file.
CSV_OPTIONS = {"en-US": "44,34,76,1,,1033", "de-DE": "59,34,1,1,,1031"}

# Cp in J/(mol K) from the NIST-JANAF tables: NaCl at 500 K, and MgO at 1000 K.
MEASURED = {"NaCl": 53.94, "MgO": 51.21}
HEADER_LINE = 2


@dataclass(frozen=True)
class Cell:
    shown: str
    value: float | None
    formula: str | None


# The cells that are not empty, by their sheet, line and column.
Book = dict[tuple[str, int, int], Cell]


def repeats(element: ElementTree.Element, kind: str) -> int:
    return int(element.get(f"{TABLE}number-{kind}-repeated", "1"))


def cells_of(row: ElementTree.Element) -> dict[int, Cell]:
    cells, column = {}, 0
    for cell in row:
        value = cell.get(f"{OFFICE}value")
        shown = "".join(cell.itertext()).strip()
        read = Cell(shown, float(value) if value else None, cell.get(f"{TABLE}formula"))
        count = repeats(cell, "columns")
        if shown:
            cells |= dict.fromkeys(range(column, column + count), read)
        column += count
    return cells


class LibreOffice:
    def __init__(self, folder: Path, locale: str) -> None:
        self.folder = folder
        self.locale = locale
        settings = folder / "profile" / "user" / "registrymodifications.xcu"
        settings.parent.mkdir(parents=True)
        settings.write_text(PROFILE.format(locale=locale))

    def convert(self, file: Path, target: str) -> None:
        profile = f"-env:UserInstallation={(self.folder / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", target]
        if file.suffix == ".csv":
            command.append(f"--infilter=CSV:{CSV_OPTIONS[self.locale]}")
        command += ["--outdir", str(self.folder), str(file)]
        subprocess.run(command, check=True, capture_output=True, timeout=300)

    def open(self, file: Path) -> Book:
        self.convert(file, "fods")
        book = {}
        for sheet in ElementTree.parse(file.with_suffix(".fods")).iter(f"{TABLE}table"):
            # A CSV file's sheet is named after the file.
            name = "Salze" if file.suffix == ".csv" else sheet.attrib[f"{TABLE}name"]
            line = 0
            for row in sheet.iter(f"{TABLE}table-row"):
                book |= {(name, line, at): cell for at, cell in cells_of(row).items()}
                line += repeats(row, "rows")
        return book


def round_trip(office: LibreOffice, file: Path) -> dict[str, bool]:
    answers = file.with_stem("answers")
    asked = ["--property", "solid-cp,melting-point", "--keep-layout"]
    command = [*sys.argv[1:], "batch", str(file), *asked, "--output", str(answers)]
    run = subprocess.run(command, check=False, capture_output=True, text=True)
    before, after = office.open(file), office.open(answers)
    added = {place: cell for place, cell in after.items() if place not in before}
    columns = {
        cell.shown: at for (_, line, at), cell in added.items() if line == HEADER_LINE
    }

    def cell(line: int, header: str) -> Cell:
        return added["Salze", HEADER_LINE + line, columns[header]]

    def cp(line: int, part: str) -> float:
        return cell(line, f"solid-cp {part} (J/(mol K))").value or 0

    kelvins = [cell(line, "solid-cp temperature (K)").value for line in (1, 2)]
    decimal_mark = "," if office.locale == "de-DE" else "."
    return {
        "four of six values are answered": "4 of 6" in run.stderr,
        "the settings are in force": before["Salze", 3, 2].shown
        == f"1{decimal_mark}25",
        "every cell keeps its look, value and formula": before.items() <= after.items(),
        "one row stays one row": {line for _, line, _ in added} == {2, 3, 4, 5},
        "ours stand right of the remark": min(columns.values()) == 7,
        "the unit of the format is read": kelvins == [500, 1000],
        "the intervals are numbers, and hold the measurements": all(
            cp(line, "low") < measured < cp(line, "high") < 1.1 * cp(line, "value")
            for line, measured in enumerate(MEASURED.values(), start=1)
        ),
        "no cell of ours is a formula": not any(c.formula for c in added.values()),
    }


def check(locale: str) -> dict[str, bool]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        office = LibreOffice(folder, locale)
        source = Path(__file__).with_name("stores.fods")
        office.convert(source, "xlsx")

        # The further options save the second sheet, with its cells as they are shown.
        options = f"{CSV_OPTIONS[locale]},false,true,true,false,false,2"
        office.convert(source, f"csv:Text - txt - csv (StarCalc):{options}")
        return {
            f"{locale}, {file}: {claim}": holds
            for file in ("stores.xlsx", "stores-Salze.csv")
            for claim, holds in round_trip(office, folder / file).items()
        }


def main() -> int:
    results = check("en-US") | check("de-DE")
    failed = [claim for claim, holds in results.items() if not holds]
    for claim in failed:
        print(f"FAILED: {claim}")
    print(f"{len(results) - len(failed)} passed, {len(failed)} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

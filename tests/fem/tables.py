#!/usr/bin/python3
"""Checks or remakes a table of tests/data/reference from the design beside it. See README.md."""

import argparse
import csv
import json
import math
import sys
from collections.abc import Iterator
from pathlib import Path

import fem
import fullwave
import heat
import interfaces
from section import Json

REFERENCE = Path(__file__).resolve().parents[1] / "data" / "reference"
LABELS = ("mode", "frequency_hz", "row", "column")
# These describe a run rather than the line.
NOT_COMPARED = ("rival_mode_share", "last_refinement_change", "estimated_error")
# Adaptive meshes differ from one machine to the next. This is well inside what the tests allow the program.
TOLERANCE = 1e-3
Row = dict[str, str]


def solve(header: str, design: Json, mode: str, frequencies: list[float]) -> list[str]:
    """A table's header says which solver made it."""
    if header == fem.COLUMNS:
        return fem.table(design, mode, frequencies)
    if header == fem.MATRIX_COLUMNS:
        return fem.table(design, "matrices", frequencies)
    if header == fullwave.COLUMNS:
        return fullwave.table(design, mode, frequencies)
    if header == heat.COLUMNS:
        return heat.table(design, frequencies)
    if header == interfaces.COLUMNS:
        return interfaces.table(design)
    import cell  # Only this solver needs CVXOPT.

    if header == cell.COLUMNS:
        return cell.table(design, mode, frequencies)
    sys.exit(f"No solver prints the columns {header}")


def solve_again(header: str, design: Json, rows: list[Row]) -> list[str]:
    """The lines of a table with the same modes and frequencies as `rows`."""
    lines = []
    for mode in dict.fromkeys(row.get("mode", "") for row in rows):
        frequencies = [float(row.get("frequency_hz", 0)) for row in rows if row.get("mode", "") == mode]
        lines += solve(header, design, mode, list(dict.fromkeys(frequencies)))
    return lines


def label(row: Row) -> tuple[str, ...]:
    return tuple(f"{float(row[key]):g}" if key == "frequency_hz" else row[key] for key in LABELS if key in row)


def scale(row: Row, column: str, table: dict[tuple[str, ...], Row]) -> float:
    """What a difference is relative to: for an entry of a matrix its diagonal, and for Im Z0 the real part."""
    if "row" in row:
        first, second = (table[label(row | {"row": net, "column": net})] for net in (row["row"], row["column"]))
        return math.sqrt(abs(float(first[column]) * float(second[column])))
    return abs(float(row["z0_re_ohm" if column == "z0_im_ohm" else column]))


def differences(recorded: list[Row], found: list[Row]) -> Iterator[tuple[float, str]]:
    """Each value's relative difference, and its description."""
    before, after = ({label(row): row for row in rows} for rows in (recorded, found))
    for name, row in before.items():
        for column in (key for key in row if key not in LABELS + NOT_COMPARED):
            value = after[name][column]
            difference = abs(float(value) - float(row[column])) / max(scale(row, column, before), sys.float_info.min)
            yield difference, f"{' '.join(name)} {column}: {value}, recorded as {row[column]}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=("check", "remake"))
    parser.add_argument("table", help="a name such as basic/gaas_cpw, or the path of a CSV file beside its design")
    parser.add_argument("--at", type=float, metavar="HZ", help="check only the rows of this frequency")
    arguments = parser.parse_args()
    path = Path(arguments.table) if arguments.table.endswith(".csv") else REFERENCE / f"{arguments.table}.csv"
    if not path.is_file():
        parser.error(f"there is no table {path}")
    if arguments.action == "remake" and arguments.at is not None:
        parser.error("a table is remade whole, without --at")

    lines = path.read_text().splitlines()
    rows = [row for row in csv.DictReader(lines) if arguments.at in (None, float(row.get("frequency_hz", "nan")))]
    if not rows:
        parser.error("the table has no such row")
    remade = [lines[0], *solve_again(lines[0], json.loads(path.with_suffix(".json").read_text()), rows)]
    if arguments.action == "remake":
        path.write_text("\n".join(remade) + "\n")
        return 0

    compared = list(differences(rows, list(csv.DictReader(remade))))
    faults = [text for difference, text in compared if not difference <= TOLERANCE]
    print(*faults, f"{len(faults)} of {len(compared)} values differ; the largest by {max(compared)[0]:.3%}", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())

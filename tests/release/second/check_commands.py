#!/usr/bin/env python3
"""Holds linewright-cli to what the second release added, as the commands.txt beside this file records it.

Never edit this folder: every later release must pass it. Usage: check_commands.py LINEWRIGHT_CLI
"""

import shutil
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
DOCUMENTS = HERE.parents[1] / "data" / "formats" / "second_release"

# Relative. The solver states 0.3% in R, L and C and 0.5% in G, and two releases may err in opposite ways.
SOLVED, LOSS, EXACT = 0.005, 0.01, 1e-9
EXACT_COLUMNS = {"frequency_hz", "mode", "target_ohm", "ground_gap_m", "nominal", "tolerance", "start", "at_limit"}
EXACT_COLUMNS |= {"window_low_ohm", "window_high_ohm", "samples", "unbuildable", "seed"}


def tolerance(column: str) -> float:
    if column in EXACT_COLUMNS:
        return EXACT
    return LOSS if "alpha" in column or column in ("r_ohm_per_m", "g_s_per_m", "quality_factor") else SOLVED


def cell_agrees(column: str, found: str, recorded: str) -> bool:
    if recorded in ("*", found):
        return True
    value, _, margin = recorded.partition("±")
    try:
        return abs(float(found) - float(value)) <= (float(margin) if margin else tolerance(column) * abs(float(value)))
    except ValueError:
        return False


def main() -> int:
    # The first release's runner, which is frozen too, reads and runs the cases. Only the cells' rule differs.
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(HERE.parent))
    import commands_test as runner

    runner.HERE, runner.cell_agrees = HERE, cell_agrees
    program = Path(sys.argv[1]).resolve()
    cases = runner.read_cases()
    faults = 0
    with tempfile.TemporaryDirectory() as folder:
        for inputs in (HERE.parent / "designs", HERE / "designs", DOCUMENTS):
            shutil.copytree(inputs, folder, dirs_exist_ok=True)
        for case in cases:
            for fault in runner.case_faults(program, case, Path(folder)):
                faults += 1
                print(f"{case.command}\n    {fault}")
    print(f"{faults} faults in {len(cases)} commands")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Runs clang-tidy on every source of a build, one folder to a translation unit.

Nearly all of clang-tidy's time goes on library headers, so checking a folder at once is many times faster than
checking its files one by one.
"""

import argparse
import json
import re
import shlex
import subprocess
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INCLUDE = re.compile(r'^#include ([<"])(.+)[>"]', re.MULTILINE)
# A test that has one of these cannot be wrapped in a namespace.
NEEDS_GLOBAL_SCOPE = re.compile(r"^(Q_DECLARE_METATYPE|namespace \w|template <>)", re.MULTILINE)


@dataclass
class Batch:
    name: str
    flags: tuple[str, ...]
    sources: list[Path]


def compiler_flags(command: str) -> tuple[str, ...]:
    words = shlex.split(command)[1:]
    return tuple(word for word in words[: words.index("-o")] if "_autogen" not in word)


def batches(build: Path) -> list[Batch]:
    groups: dict[tuple[str, tuple[str, ...]], set[Path]] = defaultdict(set)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if build in source.parents:
            continue
        alone = source.parent == ROOT / "app" or (is_program(source) and NEEDS_GLOBAL_SCOPE.search(source.read_text()))
        name = (source if alone else source.parent).relative_to(ROOT)
        groups[str(name), compiler_flags(entry["command"])].add(source)
    return [Batch(name, flags, sorted(sources)) for (name, flags), sources in groups.items()]


def is_program(source: Path) -> bool:
    return source.stem.endswith("_test")


def write_unit(batch: Batch, folder: Path) -> Path:
    """Each test has its own main() and local names, so it goes in a namespace, after the headers that it includes."""
    folder.mkdir(parents=True, exist_ok=True)
    headers: list[str] = []
    bodies: list[str] = []
    for source in batch.sources:
        wrapped = is_program(source) and len(batch.sources) > 1
        for quote, name in INCLUDE.findall(source.read_text()):
            if name.endswith(".moc"):
                (folder / name).write_text("")
            elif wrapped:
                headers.append(f"#include <{name}>" if quote == "<" else f'#include "{name}"')
        body = f'#include "{source}"'
        bodies.append(f"namespace {source.stem} {{\n{body}\n}}" if wrapped else body)
    unit = folder / "unit.cpp"
    unit.write_text("\n".join([*dict.fromkeys(headers), *sorted(bodies), ""]))
    return unit


def check(batch: Batch, folder: Path) -> bool:
    unit = write_unit(batch, folder)
    start = time.monotonic()
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
    command += ["--header-filter=/(app|core|packaging|tests|widgets)/", str(unit), "--", *batch.flags]
    command += [f"-I{folder}", "-iquote", str(batch.sources[0].parent)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    passed = result.returncode == 0
    verdict = f"{batch.name}: {'clean' if passed else 'FAILED'}, {time.monotonic() - start:.0f} s"
    print(verdict if passed else f"{result.stdout}{result.stderr}{verdict}", flush=True)
    return passed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("build", type=Path, help="a build tree with a compilation database")
    parser.add_argument("folders", nargs="*", help="only these, such as core/formats or tests")
    arguments = parser.parse_args()

    build = arguments.build.resolve()
    chosen = [batch for batch in batches(build) if batch.name.startswith(tuple(arguments.folders) or "")]
    if not chosen:
        parser.error("no sources lie in those folders")
    chosen.sort(key=lambda batch: -len(batch.sources))
    folders = [build / "tidy" / str(index) for index in range(len(chosen))]
    with ThreadPoolExecutor(arguments.jobs) as pool:
        return 0 if all(list(pool.map(check, chosen, folders))) else 1


if __name__ == "__main__":
    sys.exit(main())

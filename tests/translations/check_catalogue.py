"""Fails unless a catalogue translates every string that the sources hold today, each with its placeholders.

Usage: check_catalogue.py CATALOGUE.ts LUPDATE [ARGUMENT...]
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?([1-9n])", text))


def fault(message: ElementTree.Element) -> str | None:
    translation = message.find("translation")
    if translation is None or translation.get("type") == "unfinished":
        return "not translated"
    for form in translation.findall("numerusform") or [translation]:
        if not form.text:
            return "empty"
        if placeholders(form.text) != placeholders(message.findtext("source", "")):
            return "different placeholders"
    return None


def main(catalogue: str, lupdate: list[str]) -> int:
    with tempfile.TemporaryDirectory() as folder:
        current = shutil.copy(catalogue, folder)
        subprocess.run([*lupdate, "-silent", "-ts", current], check=True)
        messages = list(ElementTree.parse(current).iter("message"))
    faults = [f"{fault(message)}: {message.findtext('source')}" for message in messages if fault(message)]
    print(*faults[:40], f"{Path(catalogue).name}: {len(faults)} of {len(messages)} strings need work.", sep="\n")
    if faults:
        print("Run ./dev translate, and translate what it adds.")
    return 1 if faults or not messages else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))

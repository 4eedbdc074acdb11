"""Designs, and their files."""

from __future__ import annotations

import numbers
import os
from collections.abc import Callable, Iterator, Mapping
from typing import Union

from . import _native
from ._cautions import _issued

Path = Union[str, "os.PathLike[str]"]
Setting = Union[str, float, bool, None]


class Design:
    """A line or a free section, with all that its file keeps beside it. It never changes: `set` makes a new one.

    `design["line.gap"]` is that value in SI units, and iterating gives the keys.
    """

    def __init__(self, document: _native.Document) -> None:
        """Use `load` or `loads`."""
        self._document = document

    def set(self, settings: Mapping[str, Setting]) -> Design:
        """A copy with these changes, in the keys of the command line's --set. None removes a part."""
        return Design(self._document.with_settings([f"{key}={self._text(key, settings[key])}" for key in settings]))

    def save(self, path: Path) -> None:
        """Writes the design file, with the pins, studies and measurement that it was loaded with."""
        _issued(self._document.write(os.fsencode(path)))

    def dumps(self) -> str:
        """The text of the design file."""
        text, left_out = self._document.text()
        _issued(left_out)
        return text

    def _text(self, key: str, value: Setting) -> str:
        if isinstance(value, str):
            return value
        if value is None or isinstance(value, bool):
            return str(value).lower()
        if not isinstance(value, numbers.Real):
            raise ValueError(f"{key}: {value!r} is neither text nor a number.")
        try:
            return self._document.format_value(key, float(value))
        except ValueError:
            # It is a count, or of a part that these settings add. If it is neither, applying it says what is wrong.
            return f"{float(value):.17g}"

    def __getitem__(self, key: str) -> float:
        return self._document.value(key)

    def __iter__(self) -> Iterator[str]:
        return iter(self._document.keys())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Design) and self._document.equals(other._document)

    def __reduce__(self) -> tuple[Callable[[str], Design], tuple[str]]:
        return loads, (self.dumps(),)

    def __repr__(self) -> str:
        return f"linewright.loads('''{self.dumps()}''')"


def load(path: Path) -> Design:
    """Reads a design file."""
    return Design(_native.read(os.fsencode(path)))


def loads(text: str) -> Design:
    """Reads the text of a design file. For a dictionary, pass `json.dumps` of it."""
    return Design(_native.parse(text))

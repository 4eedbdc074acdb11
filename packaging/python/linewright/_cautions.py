"""How a reason for doubt reaches the user."""

import warnings


class Caution(UserWarning):
    """A reason to doubt a result."""


def _issued(cautions: list[str]) -> list[str]:
    for caution in cautions:
        warnings.warn(caution, Caution, stacklevel=3)
    return cautions

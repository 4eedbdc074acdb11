"""Prints what scikit-rf reads from a Touchstone file: each row is a frequency, then the S matrix row by row."""

import contextlib
import sys

# scikit-rf prints a note when it finds no plotting library.
with contextlib.redirect_stdout(sys.stderr):
    import skrf


def main(path: str) -> None:
    network = skrf.Network(path)
    for frequency, matrix in zip(network.f, network.s):
        print(float(frequency), *(float(part) for value in matrix.flat for part in (value.real, value.imag)))


if __name__ == "__main__":
    main(sys.argv[1])

"""Prints the nanoseconds that NumPy takes for Cp over an array, and that pymatgen takes to assign one formula's oxidation states."""

import sys
import time
import timeit

import numpy
from pymatgen.core import Composition

length, a, b, c, d = map(float, sys.argv[1:])
t = numpy.linspace(300, 2000, int(length))
print(
    min(timeit.repeat(lambda: a + t * (b + d * t) + c / (t * t), number=2000, repeat=9))
    / 2000
    * 1e9
)

# pymatgen reads no adduct dots, so it gets the atoms. Loading its tables is not timed.
formulas = sys.stdin.read().split()
Composition("NaCl").oxi_state_guesses()
start = time.perf_counter()
for formula in formulas:
    Composition(formula).oxi_state_guesses()
print((time.perf_counter() - start) / len(formulas) * 1e9)

"""Finds the viscosity of Burgers' equation from noisy measurements of its solution."""
import time

import numpy as np
import viscid
from numpy.typing import NDArray
from scipy.optimize import least_squares

CASE = {
    "problem": {"use": "burgers-sine"},
    "mesh": {"use": "uniform", "cells": 8},
    "space": {"use": "spectral-element", "degree": 6},
    "time": {"use": "bdf", "tolerance": 1e-8},
    "output": {"times": [0.25, 0.5, 1], "points": np.linspace(0.1, 0.9, 9)},
}

# The measurements are the exact solution at eps = 0.05, with noise.
exact = viscid.run(CASE, {"parameters.eps": 0.05, "output.fields": ["u_exact"]})["u_exact"]
measured = exact + np.random.default_rng(1).normal(0, 1e-3, exact.shape)


def misfit(eps: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.ravel(viscid.run(CASE, {"parameters.eps": eps[0]})["u"] - measured)


start = time.perf_counter()
# The step of the differences is well above the error of a solve.
fit = least_squares(misfit, x0=[0.2], bounds=(0.01, 1), diff_step=1e-4)
print(f"eps = {fit.x[0]:.5f}, found in {time.perf_counter() - start:.2f} s")

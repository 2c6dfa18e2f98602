"""front, layer, coupled: Chebyshev collocation, solve_ivp, analytic dense Jacobian.

Settings: method degree centre width tol. Nodes are x = centre + width sinh(s), s at Chebyshev points.
"""
from typing import Callable, Iterable

import numpy as np
from scipy.integrate import solve_ivp

from bench import Array, Value, report

OfState = Callable[[float, Array], Array]
System = tuple[Array, OfState, OfState, Callable[[float, Array], Iterable[Array]]]

PROBLEMS = {"front": (0, 1, 1e-2, 1), "layer": (0, 1, 1e-4, 1), "coupled": (-20, 20, 1, 5)}


def chebyshev(left: float, right: float, degree: int, centre: float,
              width: float) -> tuple[Array, Array, Array, Callable[[Array, float], float]]:
    """Returns the nodes, the first two derivative matrices and an interpolation function."""
    s0, s1 = np.arcsinh((left - centre) / width), np.arcsinh((right - centre) / width)
    s = s0 + (s1 - s0) * (1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2
    weight = (-1.0) ** np.arange(degree + 1)
    weight[[0, -1]] /= 2
    d = weight / weight[:, None] / (s[:, None] - s + np.eye(degree + 1))
    d -= np.diag(d.sum(axis=1))
    d /= width * np.cosh(s)[:, None]

    def interpolate(values: Array, x: float) -> float:
        gap = np.arcsinh((x - centre) / width) - s
        terms = weight / np.where(gap == 0, 1e-200, gap)
        return float(terms @ values / terms.sum())

    return centre + width * np.sinh(s), d, d @ d, interpolate


def scalar(x: Array, d1: Array, d2: Array) -> System:
    """Returns the initial unknowns, rate, Jacobian and the map from unknowns to nodal fields."""
    n = len(x) - 2
    both = np.vstack([d1[1:-1, 1:-1], d2[1:-1, 1:-1]])

    def rate(t: float, u: Array) -> Array:
        w = both.dot(u)
        return w[n:] - u * w[:n]

    def jacobian(t: float, u: Array) -> Array:
        return both[n:] - u[:, None] * both[:n] - np.diag(both[:n].dot(u))

    return np.sin(np.pi * x[1:-1]), rate, jacobian, lambda t, u: [np.pad(u, 1)]


def coupled(x: Array, d1: Array, d2: Array) -> System:
    """The same for the system: u_t = u_xx + (u^2 - 2.5 u v)_x, and likewise v."""
    n = len(x) - 2
    both = np.vstack([d2[1:-1].T, d1[1:-1].T])
    stack = np.empty((2, 2 * n + 4))  # per field: nodal values, then nodal fluxes
    nodal, flux = stack[:, :n + 2], stack[:, n + 2:]
    inner, walls, swapped, ends = nodal[:, 1:-1], nodal[:, ::n + 1], nodal[::-1], x[::n + 1]
    d1, d2 = d1[1:-1, 1:-1], d2[1:-1, 1:-1]

    def wave(x: Array, t: float) -> Array:
        return 1 / (1 + np.exp(1.5 * x - 2.25 * t))

    def fields(t: float, y: Array) -> Array:
        inner[:] = y.reshape(2, n)
        walls[:] = wave(ends, t)
        return nodal

    def rate(t: float, y: Array) -> Array:
        np.multiply(fields(t, y) - 2.5 * swapped, nodal, out=flux)
        return stack.dot(both).ravel()

    def jacobian(t: float, y: Array) -> Array:
        u, v = y.reshape(2, n)
        return np.block([[d2 + d1 * (2 * u - 2.5 * v), d1 * (-2.5 * u)],
                         [d1 * (-2.5 * v), d2 + d1 * (2 * v - 2.5 * u)]])

    return np.tile(wave(x[1:-1], 0), 2), rate, jacobian, fields


def solve(workload: str, method: str, degree: str, centre: str, width: str, tol: str) -> Value:
    left, right, eps, end = PROBLEMS[workload]
    x, d1, d2, interpolate = chebyshev(left, right, int(degree), float(centre), float(width))
    start, rate, jacobian, fields = (coupled if workload == "coupled" else scalar)(x, d1, eps * d2)
    result = solve_ivp(rate, (0, end), start, method, jac=jacobian, rtol=float(tol), atol=float(tol))
    if not result.success:
        raise RuntimeError(result.message)
    final = list(fields(end, result.y[:, -1]))
    return lambda field, x, y: interpolate(final[field], x)


if __name__ == "__main__":
    report(solve)

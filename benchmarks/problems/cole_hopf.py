"""Burgers' equation from a random trigonometric sum.

With G(y) = (x - y)^2/(2t) + the integral of u(y, 0), the solution is the mean of u(y, 0) under the weight
exp(-G/(2 eps)). Without diffusion it is u(y, 0) at the least G.
"""
import math
from dataclasses import dataclass
from random import Random
from typing import Any

import numpy as np
from scipy.optimize import brentq

from .problem import Problem, around, clear_of, inside, log_uniform, output_times, spread, tolerance, uniform


@dataclass(frozen=True)
class Start:
    mean: float
    modes: list[tuple[float, int, float]]
    """The amplitude, k and phase of each sin(k pi x + phase)."""

    def text(self) -> str:
        return f"{self.mean}" + "".join(f" + {a}*sin({k}*pi*x + {phase})" for a, k, phase in self.modes)

    def size(self) -> float:
        return float(np.max(np.abs(self.value(np.linspace(0, 2, 100001)))))

    def value(self, y: Any) -> Any:
        return self.mean + sum(a * np.sin(k * math.pi * y + phase) for a, k, phase in self.modes)

    def action(self, y: Any, t: float, x: float) -> Any:
        """G, in extended precision, since it is divided by eps."""
        y = np.longdouble(y)
        return (x - y) ** 2 / (2 * t) + self.mean * y - sum(
            a * np.cos(k * math.pi * y + phase) / k / np.longdouble(math.pi) for a, k, phase in self.modes)

    def reach(self, t: float) -> float:
        return t * sum(abs(a) for a, _, _ in self.modes)

    def foot(self, t: float, x: float) -> float:
        """Where the characteristic through a point starts."""
        def miss(y: Any) -> Any:
            return y + t * self.value(y) - x

        y = x - self.mean * t + 1.01 * self.reach(t) * np.linspace(-1, 1, 2000)
        feet = [brentq(miss, y[i], y[i + 1], xtol=1e-15) for i in np.flatnonzero(np.diff(np.sign(miss(y))) > 0)]
        return float(min(feet, key=lambda foot: float(self.action(foot, t, x))))

    def solution(self, eps: float, t: float, x: float) -> float:
        """By the trapezoidal rule, with several points in the narrowest peak of the weight."""
        curvature = 1 / t + sum(abs(a) * k * math.pi for a, k, _ in self.modes)
        step = min(math.sqrt(2 * eps / curvature) / 3, 0.01)
        count = int((self.reach(t) + 14 * math.sqrt(eps * t)) / step) + 1
        y = x - self.mean * t + step * np.arange(-count, count + 1, dtype=np.longdouble)
        action = self.action(y, t, x)
        weight = np.exp((action.min() - action) / (2 * eps))
        return float(np.sum(weight * self.value(y)) / np.sum(weight))

    def shocks(self, t: float, low: float, high: float) -> list[float]:
        """Without diffusion: where the foot leaps, or nearly does."""
        edges = np.linspace(low, high, 101)
        found = []
        for a, b in zip(edges, edges[1:]):
            left, right = self.foot(t, a), self.foot(t, b)
            if right - left > 4 * (b - a):
                for _ in range(30):
                    middle = self.foot(t, (a + b) / 2)
                    if middle - left > right - middle:
                        b, right = (a + b) / 2, middle
                    else:
                        a, left = (a + b) / 2, middle
                found.append(float(a))
        return found


def random_start(random: Random, odd: bool) -> Start:
    modes = [(round(uniform(random, 0.3, 1) / k * random.choice([-1, 1]), 3), k, 0 if odd else uniform(random, 0, 6))
             for k in range(1, random.randint(1, 3) + 1)]
    return Start(0 if odd or random.random() < 0.3 else uniform(random, -1, 1), modes)


def viscous(random: Random, walls: bool) -> Problem:
    start, eps = random_start(random, walls), log_uniform(random, 1e-5, 0.1)
    length, times = 1 if walls else 2, output_times(random, uniform(random, 0.2, 2))
    fronts = [x for t in times[-2:] for x in start.shocks(t, 0, length)] + [0, length]
    return Problem(
        [(0, length)], times,
        {"u": {"flux": "u^2/2", "diffusion": eps, "initial": start.text(),
               **({"boundary": {"all": {"value": 0}}} if walls else {})}},
        tolerance(random, 3, 9 if eps > 1e-3 else 7 if eps > 1e-4 else 6),
        inside(spread(random, 0, length) + [x for front in fronts for x in around(front, 4 * eps)], 0, length),
        lambda t, x: [start.solution(eps, t, x)],
        {} if walls else {"periodic": True}, sizes=[start.size()])


def periodic(random: Random) -> Problem:
    return viscous(random, False)


def between_walls(random: Random) -> Problem:
    return viscous(random, True)


def inviscid(random: Random) -> Problem:
    """Before the wave breaks the tolerance holds everywhere, and after that at points."""
    start = random_start(random, False)
    x = np.linspace(0, 2, 10001)
    breaking = -1 / float(np.min(np.gradient(start.value(x), x)))
    smooth = random.random() < 0.3
    times = output_times(random, breaking * (uniform(random, 0.3, 0.95) if smooth else uniform(random, 1.2, 6)))
    shocks = [] if smooth else [x + shift for t in times for x in start.shocks(t, 0, 2) for shift in (-2, 0, 2)]
    return Problem(
        [(0, 2)], times, {"u": {"flux": "u^2/2", "initial": start.text()}},
        tolerance(random, 3, 8) if smooth else {**tolerance(random, 2, 6), "where": "points"},
        inside(clear_of(spread(random, 0, 2, 20), shocks, 0.01), 0, 2),
        lambda t, x: [float(start.value(start.foot(t, x)))], {"periodic": True}, sizes=[start.size()])

"""Two constant states meet. The solution is a function of the speed (x - start)/t, and is asked for at points."""
import math
from random import Random
from typing import Any, Callable

import numpy as np
from scipy.optimize import brentq

from .problem import Problem, Table, clear_of, inside, log_uniform, output_times, spread, tolerance, uniform


def tube(random: Random, start: float, fluxes: dict[str, str], fan: Callable[[float], list[float]], fastest: float,
         tightest: int) -> Problem:
    """The run ends before a wave of the fastest speed reaches an end. No point is within 0.01 of a jump."""
    times = output_times(random, uniform(random, 0.15, 0.38) / fastest)
    speeds = np.linspace(-1.05 * fastest, 1.05 * fastest, 1000)
    states = np.array([fan(speed) for speed in speeds])
    changes = np.abs(np.diff(states, axis=0)).sum(axis=1)
    jumps = speeds[2:-1][changes[1:-1] > 3 * np.minimum(changes[:-2], changes[2:]) + 1e-9]
    fields: dict[str, Table] = {
        name: {"flux": flux, "initial": f"if(x < {start}, {left}, {right})", "boundary": {"all": "outflow"}}
        for (name, flux), left, right in zip(fluxes.items(), states[0], states[-1])}
    places = clear_of(spread(random, 0.05, 0.95, 12), [start + speed * t for speed in jumps for t in times], 0.01)
    return Problem([(0, 1)], times, fields, {**tolerance(random, 2, tightest), "where": "points"},
                   inside(places, 0, 1), lambda t, x: fan((x - start) / t),
                   sizes=[float(size) for size in np.abs(states).max(axis=0)])


def scalar_law(random: Random) -> Problem:
    """Osher's formula: u makes f(u) - speed u least between the states if they rise, and largest if they fall."""
    ratio = uniform(random, 0.25, 2)
    laws: list[tuple[str, Callable[[Any], Any], float]] = [
        ("u^2/2", lambda u: u * u / 2, -1), ("u*(1 - u)", lambda u: u * (1 - u), 0), ("u^3", lambda u: u ** 3, -1),
        (f"u^2/(u^2 + {ratio}*(1 - u)^2)", lambda u: u * u / (u * u + ratio * (1 - u) ** 2), 0)]
    text, flux, least = random.choice(laws)
    left, right = random.sample([random.choice([least, uniform(random, least, 0.4)]),
                                 random.choice([1, uniform(random, 0.6, 1)])], 2)
    values = np.linspace(left, right, 401)

    def slope(u: Any) -> Any:
        return np.imag(flux(u + 1e-30j)) / 1e-30

    def fan(speed: float) -> list[float]:
        turns = [brentq(lambda u: slope(u) - speed, values[i], values[i + 1], xtol=1e-15)
                 for i in np.flatnonzero(np.diff(slope(values) > speed))]
        return [float(min([left, right, *turns], key=lambda u: (right - left) * (flux(u) - speed * u)))]

    start = uniform(random, 0.4, 0.6)
    problem = tube(random, start, {"u": text}, fan, float(np.max(np.abs(slope(values)))), 6)
    problem.fields["u"]["boundary"] = {"left": {"value": left}, "right": {"value": right}}
    if random.random() < 0.4:
        problem.quantities["mass"] = "integral(u)", lambda t: (
            left * start + right * (1 - start) + t * (flux(left) - flux(right)))
    if text in ("u^2/2", "u*(1 - u)") and slope(left) > slope(right) and random.random() < 0.5:
        problem.quantities["shock"] = f"crossing(u - {(left + right) / 2})", lambda t: (
            start + t * (flux(left) - flux(right)) / (left - right))
    return problem


def shallow_water(random: Random) -> Problem:
    gravity = random.choice([1, 9.81])
    depths = random.sample([1, log_uniform(random, 0.05, 0.8)], 2)
    flows = [random.choice([0, round(uniform(random, -0.4, 0.4) * math.sqrt(gravity * h), 3)]) for h in depths]

    def rise(h: float, outer: float) -> float:
        """The change of the velocity across a shock or a fan from the depth outside to h."""
        if h > outer:
            return (h - outer) * math.sqrt(gravity * (h + outer) / (2 * h * outer))
        return 2 * (math.sqrt(gravity * h) - math.sqrt(gravity * outer))

    middle = brentq(lambda h: rise(h, depths[0]) + rise(h, depths[1]) + flows[1] - flows[0], 1e-6, 10, xtol=1e-15)
    flow = flows[0] - rise(middle, depths[0])

    def fan(speed: float) -> list[float]:
        side, outer, drift = (-1, depths[0], flows[0]) if speed < flow else (1, depths[1], flows[1])
        if middle > outer:
            passed = side * (speed - drift) < math.sqrt(gravity * middle * (middle + outer) / (2 * outer))
            return [middle, middle * flow] if passed else [outer, outer * drift]
        wave = (2 * math.sqrt(gravity * outer) + side * (speed - drift)) / 3
        h = min(outer, max(middle, max(wave, 0) ** 2 / gravity))
        return [h, h * (drift + side * rise(h, outer))]

    return tube(random, uniform(random, 0.4, 0.6), {"h": "q", "q": f"q^2/h + {gravity}*h^2/2"}, fan,
                max(abs(u) + math.sqrt(gravity * h) for h, u in zip([*depths, middle], [*flows, flow])), 5)


def gas(random: Random) -> Problem:
    """Euler's equations with gamma = 1.4. A state is density, velocity and pressure."""
    states = random.sample([(1, random.choice([0, uniform(random, -0.5, 0.5)]), 1),
                            (log_uniform(random, 0.1, 1), 0, log_uniform(random, 0.05, 0.7))], 2)

    def sound(density: float, pressure: float) -> float:
        return math.sqrt(1.4 * pressure / density)

    def rise(p: float, density: float, outer: float) -> float:
        if p > outer:
            return (p - outer) / math.sqrt(1.2 * density * (p + outer / 6))
        return 5 * sound(density, outer) * (math.pow(p / outer, 1 / 7) - 1)

    middle = brentq(lambda p: sum(rise(p, rho, outer) for rho, _, outer in states) + states[1][1] - states[0][1],
                    1e-6, 100, xtol=1e-15)
    flow = states[0][1] - rise(middle, states[0][0], states[0][2])

    def primitive(speed: float) -> tuple[float, float, float]:
        side = -1 if speed < flow else 1
        density, drift, outer = states[(side + 1) // 2]
        ratio, mach = middle / outer, side * (speed - drift) / sound(density, outer)
        if ratio > 1:
            passed = mach < math.sqrt((6 * ratio + 1) / 7)
            return (density * (6 * ratio + 1) / (ratio + 6), flow, middle) if passed else (density, drift, outer)
        p = min(outer, max(middle, outer * ((5 + mach) / 6) ** 7))
        return density * (p / outer) ** (1 / 1.4), drift + side * rise(p, density, outer), p

    def fan(speed: float) -> list[float]:
        density, u, p = primitive(speed)
        return [density, density * u, 2.5 * p + density * u * u / 2]

    pressure = "0.4*(E - m^2/(2*rho))"
    return tube(random, uniform(random, 0.4, 0.6),
                {"rho": "m", "m": f"m^2/rho + {pressure}", "E": f"m/rho*(E + {pressure})"}, fan,
                max(abs(u) + sound(rho, p) for rho, u, p in map(primitive, (-99, flow - 1e-9, flow + 1e-9, 99))), 5)

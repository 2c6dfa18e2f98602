"""Diffusion, solved by Laplace's transform or by modes."""
import cmath
import math
from random import Random
from typing import Callable

from .problem import Problem, around, inside, log_uniform, output_times, spread, tolerance, uniform


def inverse_laplace(transform: Callable[[complex], complex], t: float) -> float:
    """The midpoint rule on the parabola s = mu (1 + iv)^2, good to about 1e-13 if all poles are negative."""
    count = 20
    step, mu = 3 / count, math.pi * count / (12 * t)
    roots = [1 + 1j * step * (k + 0.5) for k in range(count)]
    return 2 * step * mu / math.pi * sum(
        (cmath.exp(mu * root ** 2 * t) * transform(mu * root ** 2) * root).real for root in roots)


def layered_wall(random: Random) -> Problem:
    """The left face is brought to 1. The right one is held at 0, insulated, or cooled by a film."""
    edges = [0.0, *sorted({uniform(random, 0.05, 0.95) for _ in range(random.randint(1, 4))}), 1.0]
    conductivities = [log_uniform(random, 1e-3, 1) for _ in edges[1:]]
    unlike = random.random() < 0.5
    capacities = [log_uniform(random, 0.1, 10) if unlike else 1 for _ in edges[1:]]
    film = random.choice([math.inf, 0, log_uniform(random, 0.1, 10)])

    def layered(values: list[float]) -> str:
        return "".join(f"if(x < {edge}, {value}, " for edge, value in zip(edges[1:-1], values)) + (
            f"{values[-1]}" + ")" * (len(values) - 1))

    def transform(s: complex, x: float) -> complex:
        """In a layer u is exp(-q z) + r exp(-q (2 width - z)), times a constant. The r follow from the right."""
        layers = []
        admittance: complex = film
        for a, b, k, c in reversed(list(zip(edges, edges[1:], conductivities, capacities))):
            q = cmath.sqrt(s * c / k)
            r = -1 if admittance == math.inf else (k * q - admittance) / (k * q + admittance)
            echo = r * cmath.exp(-2 * q * (b - a))
            admittance = k * q * (1 - echo) / (1 + echo)
            layers.append((a, b, q, r, echo))
        u = 1 / s
        for a, b, q, r, echo in reversed(layers):
            z = max(0, min(x, b) - a)
            u *= (cmath.exp(-q * z) + r * cmath.exp(-q * (2 * (b - a) - z))) / (1 + echo)
        return u

    return Problem(
        [(0, 1)], output_times(random, log_uniform(random, 0.1, 100)),
        {"u": {"capacity": layered(capacities) if unlike else 1, "diffusion": layered(conductivities), "initial": 0,
               "boundary": {"left": {"value": 1}, "right": {"value": 0} if film == math.inf else
                            {"flux": f"{film}*u"}}}},
        tolerance(random), inside(spread(random, 0, 1) + [x for edge in edges for x in around(edge, 0.002)], 0, 1),
        lambda t, x: [inverse_laplace(lambda s: transform(s, x), t)], sizes=[1])


def decay_chain(random: Random) -> Problem:
    """A parent decays into a daughter, of which there may be far less. Both diffuse between closed ends."""
    first, second = log_uniform(random, 1e-3, 0.1), log_uniform(random, 1e-3, 0.1)
    decay, loss, share = log_uniform(random, 0.1, 3), log_uniform(random, 10, 1e4), log_uniform(random, 1e-4, 1)
    modes = [(0, 1.0)] + [(k, uniform(random, 0.1, 0.3)) for k in random.sample(range(1, 9), 2)]

    def solution(t: float, x: float) -> list[float]:
        parent = daughter = 0.0
        for k, amplitude in modes:
            a, b = decay + first * (k * math.pi) ** 2, loss + second * (k * math.pi) ** 2
            shape = amplitude * math.cos(k * math.pi * x)
            parent += shape * math.exp(-a * t)
            daughter += shape * share * decay * math.exp(-a * t) * -math.expm1((a - b) * t) / (b - a)
        return [parent, daughter]

    times = output_times(random, uniform(random, 0.2, 2))
    closed = {"all": {"flux": 0}}
    return Problem(
        [(0, 1)], times,
        {"a": {"diffusion": first, "source": f"-{decay}*a", "boundary": closed,
               "initial": " + ".join(f"{amplitude}*cos({k}*pi*x)" for k, amplitude in modes)},
         "b": {"diffusion": second, "source": f"{share}*{decay}*a - {loss}*b", "initial": 0, "boundary": closed}},
        tolerance(random), inside(spread(random, 0, 1), 0, 1), solution,
        sizes=[solution(0, 0)[0], max(solution(times[-1] * 0.98 ** i, 0)[1] for i in range(800))])


def quenched_sphere(random: Random) -> Problem:
    diffusion = log_uniform(random, 1e-3, 1)

    def transform(s: complex, x: float) -> complex:
        q = cmath.sqrt(s / diffusion)
        return (1 - (cmath.exp(q * (x - 1)) - cmath.exp(-q * (x + 1))) / (x * (1 - cmath.exp(-2 * q)))) / s

    return Problem(
        [(0, 1)], output_times(random, log_uniform(random, 1e-4, 0.5) / diffusion),
        {"u": {"diffusion": diffusion, "initial": 1, "boundary": {"right": {"value": 0}}}},
        tolerance(random), inside(spread(random, 0.01, 1) + around(1, 0.003), 0, 1),
        lambda t, x: [inverse_laplace(lambda s: transform(s, x), t)], {"symmetry": "sphere"}, sizes=[1])

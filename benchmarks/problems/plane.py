"""Problems on a rectangle."""
import math
from random import Random

from .problem import Point, Problem, log_uniform, output_times, tolerance, uniform


def scattered(random: Random, width: float) -> list[Point]:
    return [(random.uniform(0, width), random.random()) for _ in range(400)]


def heated_plate(random: Random) -> Problem:
    """Some modes decay and one is fed, in a material that conducts better along one axis."""
    width, along, across = uniform(random, 0.5, 3), log_uniform(random, 0.01, 1), log_uniform(random, 0.01, 1)
    modes = [(uniform(random, 0.2, 1), random.randint(1, 4), random.randint(0, 3)) for _ in range(3)]
    texts = [f"{a}*sin({i}*pi*x/{width})*cos({j}*pi*y)" for a, i, j in modes]

    def solution(t: float, x: float, y: float) -> list[float]:
        rates = [math.pi ** 2 * (along * (i / width) ** 2 + across * j ** 2) for _, i, j in modes]
        growths = [-math.expm1(-rates[0] * t) / rates[0]] + [math.exp(-rate * t) for rate in rates[1:]]
        return [sum(growth * a * math.sin(i * math.pi * x / width) * math.cos(j * math.pi * y)
                    for growth, (a, i, j) in zip(growths, modes))]

    return Problem(
        [(0, width), (0, 1)], output_times(random, log_uniform(random, 0.02, 1)),
        {"u": {"diffusion": [along, across], "source": texts[0], "initial": " + ".join(texts[1:]),
               "boundary": {"left": {"value": 0}, "right": {"value": 0}, "all": {"flux": 0}}}},
        tolerance(random, 3, 7), scattered(random, width), solution)


def drifting_modes(random: Random) -> Problem:
    a, b = uniform(random, -1, 1), uniform(random, -1, 1)
    diffusion = random.choice([0, log_uniform(random, 1e-4, 0.02)])
    modes = [(uniform(random, 0.2, 1), random.randint(-3, 3), random.randint(1, 3)) for _ in range(3)]
    return Problem(
        [(0, 1), (0, 1)], output_times(random, uniform(random, 0.2, 2)),
        {"u": {"velocity": [a, b], "diffusion": diffusion,
               "initial": " + ".join(f"{height}*sin(2*pi*({i}*x + {j}*y))" for height, i, j in modes)}},
        tolerance(random, 3, 6), scattered(random, 1),
        lambda t, x, y: [sum(height * math.exp(-4 * math.pi ** 2 * diffusion * (i * i + j * j) * t)
                             * math.sin(2 * math.pi * (i * (x - a * t) + j * (y - b * t))) for height, i, j in modes)],
        {"periodic": True})


def oblique_front(random: Random) -> Problem:
    """Burgers' front across the diagonal."""
    eps, start = log_uniform(random, 0.01, 0.1), uniform(random, 0.2, 0.7)
    return Problem(
        [(0, 1), (0, 1)], output_times(random, uniform(random, 0.3, 1)),
        {"u": {"flux": ["u^2/2", "u^2/2"], "diffusion": eps, "initial": f"1/(1 + exp((x + y - {start})/(2*{eps})))",
               "boundary": {"all": {"value": f"1/(1 + exp((x + y - {start} - t)/(2*{eps})))"}}}},
        tolerance(random, 3, 6), scattered(random, 1),
        lambda t, x, y: [1 / (1 + math.exp((x + y - start - t) / (2 * eps)))])

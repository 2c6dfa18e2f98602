"""Linear transport, with little diffusion or none."""
import math
from random import Random
from typing import Callable

from scipy.special import erfc, erfcx

from .problem import Problem, around, clear_of, inside, log_uniform, output_times, spread, tolerance, uniform


def ogata_banks(random: Random) -> Problem:
    """A step or a pulse enters a column, with retardation and decay. The column is longer than the tracer gets."""
    velocity, retardation = uniform(random, 0.5, 2), random.choice([1, uniform(random, 1, 5)])
    diffusion, decay = log_uniform(random, 1e-6, 0.1), random.choice([0, 0, uniform(random, 0.1, 2)])
    times = output_times(random, uniform(random, 0.2, 0.7) * retardation / velocity)
    off = random.choice([math.inf, uniform(random, 0.1 * times[-1], 0.8 * times[-1])])
    off = math.inf if any(abs(t - off) < 0.01 * t for t in times) else off
    length = max(1, round((velocity * times[-1] / retardation + 12 * math.sqrt(diffusion * times[-1])) + 0.1, 1))
    v, d = velocity / retardation, diffusion / retardation
    w = math.sqrt(v * v + 4 * d * decay / retardation)

    def step(t: float, x: float) -> float:
        if t <= 0:
            return 0
        behind, ahead = (x - w * t) / math.sqrt(4 * d * t), (x + w * t) / math.sqrt(4 * d * t)
        damping = math.exp(-2 * decay / retardation * x / (v + w))
        return damping * (erfc(behind) + math.exp(-behind ** 2) * erfcx(ahead)) / 2

    edges = [x for t in times for age in (t, t - off) if age > 0 for x in around(v * age, math.sqrt(d * age))]
    return Problem(
        [(0, length)], times,
        {"u": {"capacity": retardation, "velocity": velocity, "diffusion": diffusion, "source": f"-{decay}*u",
               "initial": 0,
               "boundary": {"left": {"value": 1 if off == math.inf else f"if(t < {off}, 1, 0)"}, "right": "outflow"}}},
        tolerance(random, 3, 9 if diffusion > 1e-3 else 7), inside(spread(random, 0, length) + edges, 0, length),
        lambda t, x: [step(t, x) - step(t - off, x)], sizes=[1])


def hump(random: Random, width: float) -> tuple[str, Callable[[float], float], str]:
    """A function of z about 0 with height 1: its formula, its values, and its kind."""
    return random.choice([
        (f"exp(-(z/{width})^2)", lambda z: math.exp(-(z / width) ** 2), "smooth"),
        (f"exp(-(z/{width})^2)*cos(2*z/{width})",
         lambda z: math.exp(-(z / width) ** 2) * math.cos(2 * z / width), "smooth"),
        (f"max(0, 1 - abs(z)/{width})", lambda z: max(0, 1 - abs(z) / width), "kinks"),
        (f"if(abs(z) < {width}, 1, 0)", lambda z: float(abs(z) < width), "jumps")])


def carried_profile(random: Random) -> Problem:
    """A hump goes round a period, or through a duct whose flow speeds up."""
    width, start = log_uniform(random, 0.005, 0.05), uniform(random, 0.3, 0.4)
    text, shape, kind = hump(random, width)
    speed, periodic = uniform(random, 0.5, 2), random.random() < 0.5
    gain = 0 if periodic else random.choice([0, uniform(random, 0.2, 1)])
    times = output_times(random, (uniform(random, 0.3, 10) if periodic else uniform(random, 0.1, 0.3)) / speed)

    def place(t: float, x: float) -> float:
        """Of the particle that starts at x."""
        moved = (x + 1 / gain) * math.exp(gain * speed * t) - 1 / gain if gain else x + speed * t
        return moved % 1 if periodic else moved

    edges = [place(t, start + side * width) for t in times for side in (-1, 1)]
    places = spread(random, 0, 1, 20) + [x for t in times for x in around(place(t, start), width / 3)]
    accuracy = tolerance(random, 3, 8 if kind == "smooth" else 5 if kind == "kinks" else 6)
    return Problem(
        [(0, 1)], times,
        {"u": {"velocity": f"{speed}*(1 + {gain}*x)", "initial": text.replace("z", f"(x - {start})"),
               **({} if periodic else {"boundary": {"left": {"value": 0}, "right": "outflow"}})}},
        {**accuracy, "where": "points"} if kind == "jumps" else accuracy,
        inside(clear_of(places, edges if kind == "jumps" else [], 0.003), 0, 1),
        lambda t, x: [shape(place(-t, x) - start)], {"periodic": periodic}, sizes=[1])


def signal(random: Random) -> Problem:
    """A hump flows in, and decays on its way."""
    width, peak, decay = log_uniform(random, 0.005, 0.05), uniform(random, 0.3, 0.4), uniform(random, 0, 2)
    text, shape, kind = hump(random, width)
    times = output_times(random, uniform(random, 0.6, 1.2))
    places = spread(random, 0, 1, 20) + [x for t in times for x in around(t - peak, width / 3)]
    edges = [t - peak + side * width for t in times for side in (-1, 1) if kind == "jumps"]
    accuracy = tolerance(random, 3, 8 if kind == "smooth" else 5 if kind == "kinks" else 6)
    return Problem(
        [(0, 1)], times,
        {"u": {"velocity": 1, "source": f"-{decay}*u", "initial": 0,
               "boundary": {"left": {"value": text.replace("z", f"(t - {peak})")}, "right": "outflow"}}},
        {**accuracy, "where": "points"} if kind == "jumps" else accuracy, inside(clear_of(places, edges, 0.003), 0, 1),
        lambda t, x: [shape(t - x - peak) * math.exp(-decay * x)], sizes=[1])


def acoustics(random: Random) -> Problem:
    """A pulse of pressure splits, and its halves go round a period or come back from two walls."""
    width, start = log_uniform(random, 0.01, 0.05), uniform(random, 0.35, 0.65)
    speed, walls = uniform(random, 0.5, 2), random.random() < 0.5
    times = output_times(random, uniform(random, 0.2, 2) / speed)

    def extended(x: float) -> float:
        return math.exp(-(((abs((x + 1) % 2 - 1) if walls else x % 1) - start) / width) ** 2)

    return Problem(
        [(0, 1)], times,
        {"p": {"flux": f"{speed}^2*v", "initial": f"exp(-((x - {start})/{width})^2)",
               **({"boundary": {"all": "outflow"}} if walls else {})},
         "v": {"flux": "p", "initial": 0, **({"boundary": {"all": {"value": 0}}} if walls else {})}},
        tolerance(random, 3, 7), inside(spread(random, 0, 1, 300), 0, 1),
        lambda t, x: [(extended(x - speed * t) + extended(x + speed * t)) / 2,
                      (extended(x - speed * t) - extended(x + speed * t)) / (2 * speed)],
        {"periodic": not walls}, sizes=[1, 0.5 / speed])

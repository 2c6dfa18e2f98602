"""Profiles that keep their shape. Only their initial and boundary values are in the case."""
import math
from random import Random
from typing import Callable

from .problem import Problem, Table, around, inside, log_uniform, output_times, spread, tolerance, uniform


def wave(random: Random, slots: dict[str, Table], shape: str, profile: Callable[[float], float], width: float,
         speed: float, size: float) -> Problem:
    """On [0, 1], for a profile of z = (x - start - speed t)/width that all fields share."""
    start = uniform(random, 0.1, 0.3) if speed > 0 else uniform(random, 0.7, 0.9)
    times = output_times(random, uniform(random, 0.2, 0.6) / max(abs(speed), 0.1 * min(1, 100 * width)))
    data = shape.replace("z", f"((x - {start} - {speed}*t)/{width})")
    return Problem(
        [(0, 1)], times,
        {name: {**table, "initial": shape.replace("z", f"((x - {start})/{width})"),
                "boundary": {"all": {"value": data}}} for name, table in slots.items()},
        tolerance(random, 3, 9 if width > 3e-3 else 7 if width > 3e-4 else 6),
        inside(spread(random, 0, 1) + [x for t in times for x in around(start + speed * t, width)], 0, 1),
        lambda t, x: [profile((x - start - speed * t) / width)] * len(slots), sizes=[size] * len(slots))


def burgers_front(random: Random) -> Problem:
    speed, height = uniform(random, 0.1, 1) * random.choice([-1, 1]), uniform(random, 0.2, 1)
    eps = log_uniform(random, 1e-6, 0.03)
    return wave(random, {"u": {"flux": "u^2/2", "diffusion": eps}}, f"{speed} - {height}*tanh(z)",
                lambda z: speed - height * math.tanh(z), 2 * eps / height, speed, abs(speed) + height)


def reaction_front(random: Random) -> Problem:
    """Nagumo's, or Fisher's at the speed of Ablowitz and Zeppetella. The state ahead of that one is unstable."""
    rate = log_uniform(random, 1, 1e3)
    if random.random() < 0.3:
        diffusion = float(f"{rate * log_uniform(random, 0.02, 0.1) ** 2 / 24:.3g}")
        return wave(random, {"u": {"diffusion": diffusion, "source": f"{rate}*u*(1 - u)"}}, "(1 - tanh(z))^2/4",
                    lambda z: (1 - math.tanh(z)) ** 2 / 4, math.sqrt(24 * diffusion / rate),
                    5 * math.sqrt(diffusion * rate / 6), 1)
    diffusion, threshold = float(f"{rate * log_uniform(random, 3e-4, 0.05) ** 2 / 8:.3g}"), uniform(random, 0.1, 0.4)
    return wave(random, {"u": {"diffusion": diffusion, "source": f"{rate}*u*(1 - u)*(u - {threshold})"}},
                "(1 - tanh(z))/2", lambda z: (1 - math.tanh(z)) / 2, math.sqrt(8 * diffusion / rate),
                math.sqrt(2 * diffusion * rate) * (0.5 - threshold), 1)


def coupled_front(random: Random) -> Problem:
    """With u = v both fluxes are c u^2. A difference of u and v is carried towards the front."""
    c, own = uniform(random, 0.5, 2), uniform(random, 0.2, 0.5)
    height, eps = uniform(random, 0.2, 1), log_uniform(random, 3e-4, 0.03)
    slots = {name: {"flux": f"{c}*({own}*{name}^2 + (1 - {own})*u*v)", "diffusion": eps} for name in "uv"}
    return wave(random, slots, f"{height}*(1 - tanh(z))", lambda z: height * (1 - math.tanh(z)),
                eps / (c * height), 2 * c * height, 2 * height)


def soliton(random: Random) -> Problem:
    """Of Korteweg and de Vries, on a period that its tails do not reach."""
    speed = uniform(random, 0.5, 4)
    root = math.sqrt(speed) / 2
    half = round(17 / root)
    return Problem(
        [(-half, half)], output_times(random, uniform(random, 0.5, 4) / speed / root),
        {"u": {"equation": "u_t + 6*u*u_x + u_xxx = 0", "initial": f"{speed / 2}/cosh({root}*x)^2"}},
        tolerance(random, 3, 7), inside(spread(random, -half, half, 200), -half, half),
        lambda t, x: [speed / 2 / math.cosh(root * (x - speed * t)) ** 2], {"periodic": True})

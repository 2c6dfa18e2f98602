"""A case with the values that it must give."""
import json
import math
from dataclasses import dataclass, field
from random import Random
from typing import Any, Callable

Table = dict[str, Any]
Point = tuple[float, ...]


@dataclass
class Problem:
    domain: list[tuple[float, float]]
    times: list[float]
    fields: dict[str, Table]
    accuracy: Table
    points: list[Point]
    solution: Callable[..., list[float]]
    """The value of each field, at t and the coordinates of a point."""
    settings: Table = field(default_factory=dict)
    quantities: dict[str, tuple[str, Callable[[float], float]]] = field(default_factory=dict)
    sizes: list[float] = field(default_factory=list)
    """For each field a bound on its magnitude in the run, which a relative tolerance needs."""
    family: str = ""

    def allowed(self, index: int) -> float:
        """The error that the manual promises for a field."""
        if "tolerance" in self.accuracy:
            return float(self.accuracy["tolerance"])
        size = self.sizes[index]
        if "relative_tolerance" in self.accuracy:
            return float(self.accuracy["relative_tolerance"] * size)
        return 1e-9 * size if size > 1e6 else min(1e-6, 1e-4 * size)

    def case_file(self) -> str:
        line = len(self.domain) == 1
        output: Table = {"times": self.times, "points": [point[0] for point in self.points] if line else self.points}
        if self.quantities:
            output["quantities"] = {name: formula for name, (formula, _) in self.quantities.items()}
        tables = {
            "problem": {"domain": self.domain[0] if line else self.domain, "end": self.times[-1], **self.settings},
            **{f"field.{name}": table for name, table in self.fields.items()},
            "accuracy": self.accuracy,
            "output": output,
        }
        return "\n".join(f"[{name}]\n" + "".join(f"{key} = {toml(value)}\n" for key, value in table.items())
                         for name, table in tables.items())


def toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {toml(entry)}" for key, entry in value.items()) + " }"
    return json.dumps(value)


def uniform(random: Random, low: float, high: float) -> float:
    """With three digits, as a user would type it."""
    return float(f"{random.uniform(low, high):.3g}")


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.3g}")


def tolerance(random: Random, loosest: int = 3, tightest: int = 9) -> Table:
    return {"tolerance": float(f"1e-{random.randint(loosest, tightest)}")}


def output_times(random: Random, end: float) -> list[float]:
    end = float(f"{end:.3g}")
    return sorted({uniform(random, 0.1 * end, 0.9 * end) for _ in range(random.choice([0, 0, 1, 3]))}) + [end]


def spread(random: Random, low: float, high: float, count: int = 60) -> list[float]:
    """One random place in each of some equal parts of an interval."""
    return [low + (high - low) * (i + random.random()) / count for i in range(count)]


def around(centre: float, width: float) -> list[float]:
    """Places in a layer and its tails."""
    return [centre + width * step for step in (-12, -6, -3, -1.7, -0.8, -0.3, 0.01, 0.4, 0.9, 1.6, 3.1, 7, 13)]


def inside(places: list[float], low: float, high: float) -> list[Point]:
    return [(x,) for x in sorted({float(x) for x in places}) if low <= x <= high]


def clear_of(places: list[float], jumps: list[float], distance: float) -> list[float]:
    return [x for x in places if all(abs(x - jump) > distance for jump in jumps)]

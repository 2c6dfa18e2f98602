"""The same problem in other units of length, time and each field."""
import re
from random import Random
from typing import Any

from .problem import Problem, Table, log_uniform


def in_random_units(problem: Problem, random: Random) -> Problem:
    if not problem.sizes or problem.quantities:
        return problem
    length, time = log_uniform(random, 1e-4, 1e4), log_uniform(random, 1e-3, 1e6)
    units = {name: log_uniform(random, 1e-7, 1e8) for name in problem.fields}
    # A small absolute error in a large field would ask for more digits than the family does.
    defaults = "where" not in problem.accuracy and problem.accuracy["tolerance"] <= 1e-8 and random.random() < 0.7
    if defaults:
        units = {name: 2e7 / size if unit * size > 1e3 else unit
                 for (name, unit), size in zip(units.items(), problem.sizes)}
    scales = {"x": length, "t": time, **units}

    def scaled(formula: Any, factor: float) -> str:
        text = re.sub(r"\b[A-Za-z]\w*", lambda name: f"({name[0]}/{scales[name[0]]})" if name[0] in scales else name[0],
                      str(formula))
        return f"{factor}*({text})"

    def table(slots: Table, unit: float) -> Table:
        factors = {"capacity": 1, "flux": unit * length / time, "velocity": length / time, "initial": unit,
                   "diffusion": length ** 2 / time, "source": unit / time, "value": unit, "slope": unit / length}
        return {key: table(entry, unit) if isinstance(entry, dict) else
                entry if entry == "outflow" else scaled(entry, factors[key]) for key, entry in slots.items()}

    low, high = problem.domain[0]
    return Problem(
        domain=[(low * length, high * length)],
        times=[t * time for t in problem.times],
        fields={name: table(slots, units[name]) for name, slots in problem.fields.items()},
        accuracy={} if defaults else {key.replace("tolerance", "relative_tolerance"): value
                                      for key, value in problem.accuracy.items()},
        points=[(x * length,) for x, in problem.points],
        solution=lambda t, x: [unit * u for unit, u in zip(units.values(), problem.solution(t / time, x / length))],
        settings=problem.settings,
        sizes=[unit * size for unit, size in zip(units.values(), problem.sizes)],
        family=problem.family)

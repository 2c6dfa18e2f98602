"""Shared by the Python drivers. Command line: workloads.csv workload key=value ..."""
import csv
import sys
import time
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Value = Callable[[int, float, float], float]  # of field, x, y

excluded = 0.0


def clock() -> float:
    return time.process_time() - excluded


def untimed(function: Callable[..., Any]) -> Callable[..., Any]:
    """Wraps function so that the clock stands still while it runs."""
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        global excluded
        start = time.process_time()
        result = function(*args, **kwargs)
        excluded += time.process_time() - start
        return result
    return wrapper


def report(solve: Callable[..., Value]) -> None:
    """Prints "seconds,error". solve(workload, **settings) returns value(field, x, y).

    One untimed run comes first, which takes care of compilation and lazy imports. With the setting once=yes
    that run is all, so that the whole process can be timed.
    """
    table, workload = sys.argv[1:3]
    settings = dict(word.split("=") for word in sys.argv[3:])
    once = settings.pop("once", "") == "yes"
    value = solve(workload, **settings)
    times: list[float] = []
    while not once and (len(times) < 5 or sum(times) < 1):
        start = clock()
        value = solve(workload, **settings)
        times.append(clock() - start)
    with open(table) as lines:
        gaps = [value("uv".index(r["field"]), float(r["x"]), float(r["y"])) - float(r["exact"])
                for r in csv.DictReader(lines) if r["workload"] == workload]
    if not gaps or not np.isfinite(gaps).all():
        sys.exit("no check points, or the solution is not finite")
    print(f"{min(times, default=0):.3e},{np.abs(gaps).max():.3e}")

"""Viscid from Python. The variable VISCID names its launcher, or else the PATH has it.

>>> result = viscid.run("case.toml", {"parameters.eps": 0.02})
>>> result.t, result.x, result["u"]
"""
from ._commands import check, compare, converge, run, sweep
from ._errors import InputError, ServerError, SolveError, ViscidError, ViscidWarning
from ._results import Result, Study
from ._server import stop

__all__ = ["InputError", "Result", "ServerError", "SolveError", "Study", "ViscidError", "ViscidWarning", "check",
           "compare", "converge", "run", "stop", "sweep"]

"""What can go wrong."""
from __future__ import annotations

from ._results import Result, Study


class ViscidError(Exception):
    """The base of the exceptions of this package."""


class InputError(ViscidError, ValueError):
    """The case or an argument is wrong. Nothing was solved."""


class SolveError(ViscidError):
    """A computation failed. `result` has what it had reached, if anything."""

    def __init__(self, message: str, result: Result | Study | None = None) -> None:
        super().__init__(message)
        self.result = result


class ServerError(ViscidError):
    """Viscid could not be started, or ended during a call."""


class ViscidWarning(UserWarning):
    """Something doubtful about a case or its solution."""

"""The commands. Each takes a case, as a file or a dict of its tables, and overrides such as {"mesh.cells": 64}."""
from __future__ import annotations

import json
import os
import tempfile
import warnings
from pathlib import Path
from typing import Any, Mapping, Union

from . import _server
from ._errors import InputError, SolveError, ViscidWarning
from ._results import Result, Study

Case = Union[str, "os.PathLike[str]", Mapping[str, Any]]
BAD_INPUT = 2


def _plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, (Mapping, range)):
        return dict(value) if isinstance(value, Mapping) else list(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise InputError(f"a case cannot hold a {type(value).__name__}; give a number, a list, or a formula as a string")


def _ask(command: str, case: Case, overrides: Mapping[str, Any] | None, depth: int, **more: Any) -> dict[str, Any]:
    """Takes the number of this package's functions between the user's and this one."""
    request = {"command": command, "case": case, "set": overrides or {}, "folder": os.getcwd(), **more}
    answer = _server.request(json.dumps(request, default=_plain).encode() + b"\n")
    for message in answer["warnings"]:
        warnings.warn(message, ViscidWarning, stacklevel=2 + depth)
    if answer["status"] == BAD_INPUT:
        raise InputError(answer["error"])
    return answer


def run(case: Case, overrides: Mapping[str, Any] | None = None, *, method: str | None = None,
        errors: bool = False) -> Result:
    """Solves a case, and writes no file. With `errors`, the summary has the norms of the error."""
    answer = _ask("run", case, overrides, 1, errors=errors, **({} if method is None else {"method": method}))
    result = Result(answer) if "axes" in answer else None
    if answer["status"] or result is None:
        raise SolveError(answer["error"], result)
    return result


def check(case: Case, overrides: Mapping[str, Any] | None = None) -> str:
    """Validates a case without solving it, and returns how its equations were understood."""
    answer = _ask("check", case, overrides, 1)
    if answer["status"]:
        raise SolveError(answer["error"])
    return str(answer["text"])


def _flags(options: Mapping[str, Any]) -> list[str]:
    flags = []
    for name, value in json.loads(json.dumps(options, default=_plain)).items():
        flag = "--" + name.replace("_", "-")
        for each in value if isinstance(value, list) else [value]:
            flags += [] if each is None or each is False else [flag] if each is True else [f"{flag}={each}"]
    return flags


def _study(command: str, case: Case, overrides: Mapping[str, Any] | None, options: dict[str, Any]) -> Study:
    with tempfile.TemporaryDirectory() as scratch:
        kept = options.get("out")
        folder = Path(kept or scratch).absolute()
        flags = _flags({"no_report": not kept, **options, "out": folder})
        answer = _ask(command, case, overrides, 2, flags=flags)
        # The last line names the folder, and comes only once the files are written.
        tables, _, last = answer["text"].rstrip().rpartition("\n")
        study = Study(command, folder, tables) if str(folder) in last else None
    if answer["status"] or study is None:
        raise SolveError(answer["error"] or "a run failed: " + "; ".join(answer["warnings"]), study)
    return study


def converge(case: Case, overrides: Mapping[str, Any] | None = None, *, refine: str | None = None,
             **options: Any) -> Study:
    """Errors and orders under refinement. `refine` is --in, and the other flags are keywords: cells=[10, 20]."""
    return _study("converge", case, overrides, {"in": refine, **options})


def compare(case: Case, overrides: Mapping[str, Any] | None = None, **options: Any) -> Study:
    """The methods of a case side by side. The flags are keywords: levels=2, out="results"."""
    return _study("compare", case, overrides, options)


def sweep(case: Case, overrides: Mapping[str, Any] | None = None, **options: Any) -> Study:
    """Every method at every point of the case's sweep. The flags are keywords: jobs=2."""
    return _study("sweep", case, overrides, options)

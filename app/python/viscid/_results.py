"""The results of the commands, as NumPy arrays."""
from __future__ import annotations

import base64
import csv
from pathlib import Path
from typing import Any, Dict, Mapping

import numpy as np
from numpy.typing import NDArray

Columns = Dict[str, NDArray[Any]]

# A method may be called 1 or nan, and a column of reasons may be empty.
TEXT_COLUMNS = {"method", "field", "name", "status", "reason", "warnings", "errors_from"}


def _unpack(arrays: Mapping[str, str]) -> dict[str, NDArray[np.float64]]:
    return {name: np.frombuffer(base64.b64decode(text), "<f8").astype(np.float64) for name, text in arrays.items()}


class Result:
    """A solution. `result["u"]` has a row for each time in `t`, and a column for each point in `x` and `y`."""

    def __init__(self, answer: Mapping[str, Any]) -> None:
        axes = _unpack(answer["axes"])
        self.t, self.x, self.y = axes["t"], axes["x"], axes["y"]
        self.fields = {name: values.reshape(len(self.t), len(self.x))
                       for name, values in _unpack(answer["fields"]).items()}
        self.quantities = _unpack(answer["quantities"])
        self.summary: dict[str, Any] = answer["summary"]

    def __getitem__(self, field: str) -> NDArray[np.float64]:
        if field not in self.fields:
            raise KeyError(f"{field} is not among the output fields: {', '.join(self.fields)}")
        return self.fields[field]

    def __repr__(self) -> str:
        return f"<viscid.Result: {', '.join(self.fields)} at {len(self.t)} times and {len(self.x)} points>"


def _column(name: str, cells: list[str]) -> NDArray[Any]:
    if name not in TEXT_COLUMNS:
        try:
            return np.array([cell or "nan" for cell in cells], dtype=float)
        except ValueError:
            pass
    # The files guard text that a spreadsheet would take for a formula.
    return np.array([cell[1:] if cell[:2] in ("'=", "'-", "'+", "'@") else cell for cell in cells], dtype=str)


def _read(path: Path) -> Columns:
    with open(path, newline="", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    return {name: _column(name, [row[i] for row in rows]) for i, name in enumerate(header)}


class Study:
    """The CSV files of a study, by column. `study["l2"]` is a column of `results`, and printing it shows the tables."""

    def __init__(self, command: str, folder: Path, text: str) -> None:
        self.results = _read(folder / "results.csv")
        self.errors = _read(folder / "errors.csv")
        self.values = {} if command == "converge" else _read(folder / "values.csv")
        quantities = folder / "quantities.csv"
        self.quantities = _read(quantities) if command == "sweep" and quantities.exists() else {}
        self.text = text

    def __getitem__(self, column: str) -> NDArray[Any]:
        return self.results[column]

    def __repr__(self) -> str:
        return self.text

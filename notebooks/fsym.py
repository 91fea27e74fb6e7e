"""Runs the fsym program, and reads what it writes.

Keywords are the program's options: `flux=["upwind", "lowmach"]` is `--flux upwind,lowmach`,
`left=True` is `--left`, and `set={"c": [1, 2]}` is `--set c=1,2`.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import sympy
from IPython.display import Image
from numpy.typing import NDArray

BUILT_PROGRAM = Path(__file__).resolve().parent.parent / "build" / "fsym"


class FsymError(RuntimeError):
    """The program is missing or has failed. The text is its own message."""


def program() -> str:
    """$FSYM if that is set; else the program in the build folder, or the one on PATH."""
    if chosen := os.environ.get("FSYM"):
        if found := shutil.which(chosen):
            return found
        raise FsymError(f"FSYM is '{chosen}', which is not a program")
    if found := shutil.which(str(BUILT_PROGRAM)) or shutil.which("fsym"):
        return found
    raise FsymError(f"fsym is neither at {BUILT_PROGRAM} nor on PATH; run make, or set FSYM")


def _listed(value: object) -> str:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(str, value))
    return str(value)


def _arguments(options: Mapping[str, object]) -> Iterator[str]:
    for name, value in options.items():
        option = "--" + name.replace("_", "-")
        if value is True:
            yield option
        elif isinstance(value, Mapping):
            yield from (f"{option}={key}={_listed(values)}" for key, values in value.items())
        elif value is not None and value is not False:
            yield f"{option}={_listed(value)}"


def _call(command: str, options: Mapping[str, object]) -> str:
    done = subprocess.run([program(), command, *_arguments(options)], capture_output=True,
                          encoding="utf-8", errors="replace")
    if done.returncode:
        raise FsymError(done.stderr.strip() or f"fsym ended with status {done.returncode}")
    sys.stderr.write(done.stderr)
    return done.stdout


def run(command: str, /, **options: object) -> pd.DataFrame:
    """The command's table. Its `attrs` hold the version, the settings and the notes."""
    document = json.loads(_call(command, {**options, "format": "json"}))
    table = pd.DataFrame([{name: np.inf if value == "inf" else value for name, value in row.items()}
                          for row in document.pop("rows")])
    if "degree" in table:  # stays an integer where schemes have none
        table["degree"] = table["degree"].astype("Int64")
    table.attrs = document
    return table


def _picture(command: str, option: str, options: Mapping[str, object]) -> Image:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "picture.png")
        _call(command, {**options, option: path})
        return Image(path.read_bytes(), retina=True)


def plot(command: str, /, **options: object) -> Image:
    """The command's plot, for a notebook to show."""
    return _picture(command, "plot", options)


def picture(command: str, /, **options: object) -> Image:
    """The speed |v| at the end of `evolve` or `euler`, a panel for each case."""
    return _picture(command, "field", options)


def _array(command: str, option: str, options: Mapping[str, object]) -> NDArray[Any]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "array.npy")
        _call(command, {**options, option: path})
        array: NDArray[Any] = np.load(path)
        return array


def symbol(**options: object) -> NDArray[np.complex128]:
    """The matrix E of one case, at the wave vector `at`."""
    return _array("symbol", "output", options)


def field(command: str, /, **options: object) -> NDArray[np.float64]:
    """The last solution of one case of `evolve` or `euler`, with the shape (y, x, variable)."""
    return _array(command, "field", options)


def basis(**options: object) -> list[dict[str, sympy.Expr]]:
    """The kernel of one case. A vector maps the names of its DOFs to its nonzero entries."""
    table = run("basis", **options)
    if table.empty:
        return []
    if len(table.drop(columns=["vector", "dof", "entry"]).drop_duplicates()) > 1:
        raise ValueError("basis() takes one case: choose one flux, degree and parameter value")
    return [{dof: sympy.sympify(entry) for dof, entry in zip(rows["dof"], rows["entry"])}
            for _, rows in table.groupby("vector")]

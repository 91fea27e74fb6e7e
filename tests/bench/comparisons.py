"""The same work by fsym and by a baseline. Each comparison checks that the answers agree."""

import json
import math
import tempfile
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any, Iterable

import numpy as np
import sympy

import dg
import measure
from measure import Run

# The coarsest grid that gives the limit of lowmach, K = 3, to half a unit of its third digit
# wherever the limiting wave vector lies between the samples. Halfway between them, the limit
# comes out too large by 8.5e-5 on 24 samples an axis, 6.2e-5 on 28 and 4.8e-5 on 32.
CFL_SAMPLES = 32
SYMPY_CAP_SECONDS = 60


@dataclass
class Comparison:
    baseline: Run
    fsym: Run
    agree: bool


def listed(values: Iterable[object]) -> str:
    return ",".join(map(str, values))


def scan(system: str, axes: int, flux: str, degree: int, samples: int) -> Comparison:
    """The summary is timed; the answers are compared at every wave vector too."""
    command = ["scan", "--system", system, "--flux", flux, f"-K{degree}", f"--samples={samples}"]
    theirs = measure.baseline("scan", flux=flux, degree=degree, samples=samples, axes=axes)
    ours = measure.fsym(*command)
    each = measure.fsym_once(*command, "--each").answer
    each.sort(key=lambda row: [row[f"theta_{axis}"] for axis in "xyz"[:axes]])
    dims = theirs.answer
    summary = [ours.answer[0][name] for name in ("samples", "min_dim", "max_dim", "undecided")]
    return Comparison(theirs, ours, summary == [len(dims), min(dims), max(dims), 0]
                      and [row["kernel_dim"] for row in each] == dims)


def asymmetric_scan(degree: int, samples: int) -> Comparison:
    system = {
        "name": "asymmetric",
        "variables": ["u", "v", "p"],
        "jacobians": {name: dg.acoustics("asymmetric", axis, 2)[0].tolist()
                      for axis, name in enumerate("xy")},
        "fluxes": {"asymmetric": dg.ASYMMETRIC},
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "asymmetric.yaml")
        path.write_text(json.dumps(system))
        return scan(str(path), 2, "asymmetric", degree, samples)


def evolve(fluxes: list[str], degrees: list[int], cells: list[int],
           times: list[float]) -> Comparison:
    theirs = measure.baseline("evolve", fluxes=fluxes, degrees=degrees, cells=cells, times=times)
    ours = measure.fsym("evolve", "--flux", listed(fluxes), "-K", listed(degrees),
                        "--cells", listed(cells), "--times", listed(times))
    errors = {(row["flux"], row["degree"], row["cells"], float(row["time"])):
              [row["error"], row["pressure_error"]] for row in ours.answer}
    in_order = np.array([errors[case] for case in product(fluxes, degrees, cells, times)], float)
    # The absolute part is the round-off of expm: 1e-16 times the norm of t E, which reaches 1e6.
    return Comparison(theirs, ours, np.allclose(in_order, theirs.answer, rtol=1e-6, atol=1e-10))


def cfl(flux: str, degree: int) -> Comparison:
    theirs = measure.baseline("cfl", flux=flux, degree=degree, samples=CFL_SAMPLES)
    ours = measure.fsym("cfl", "--flux", flux, f"-K{degree}", "--integrator", "rk3")
    return Comparison(theirs, ours,
                      math.isclose(ours.answer[0]["cfl"], theirs.answer, rel_tol=5e-4))


def vectors_of(rows: list[dict[str, Any]], degree: int) -> list[list[str]]:
    entries = {(row["vector"], row["dof"]): row["entry"] for row in rows}
    dofs = [f"{q}_{i}_{j}" for q in "uvp" for i, j in product(range(degree + 1), repeat=2)]
    return [[entries.get((vector, dof), "0") for dof in dofs]
            for vector in sorted({row["vector"] for row in rows})]


def spans_kernel(vectors: list[list[str]], flux: str, degree: int) -> bool:
    """Whether the formulas are a basis of the kernel of NumPy's E at one generic wave vector."""
    angles = np.array([[1.1, 0.7]])
    tx, ty = np.exp(1j * angles[0])
    values = sympy.Matrix(vectors).subs({"tx": tx, "ty": ty, "dx": 1, "dy": 1})
    kernel = np.array(values.evalf(), dtype=complex).T
    _, (symbol,) = next(dg.symbols(dg.factors(flux, degree), angles))
    nullity = len(symbol) - np.linalg.matrix_rank(symbol)
    return bool(len(vectors) == np.linalg.matrix_rank(kernel) == nullity
                and np.abs(symbol @ kernel).max() < 1e-11 * np.abs(kernel).max())


def basis(flux: str, degree: int) -> Comparison:
    """NumPy checks both answers, so that fsym's is checked even if SymPy has none."""
    theirs = measure.baseline("basis", flux=flux, degree=degree, cap=SYMPY_CAP_SECONDS)
    ours = measure.fsym("basis", "--flux", flux, f"-K{degree}")
    answers = [vectors_of(ours.answer, degree)] + ([theirs.answer] if theirs.answer else [])
    return Comparison(theirs, ours, all(spans_kernel(each, flux, degree) for each in answers))


def series(flux: str, degree: int) -> Comparison:
    """SymPy expands one sound wave; fsym does all three waves, and the stationary error."""
    theirs = measure.baseline("series", flux=flux, degree=degree, cap=SYMPY_CAP_SECONDS)
    ours = measure.fsym("series", "--flux", flux, f"-K{degree}")
    formulas = [row["formula"] for row in ours.answer if row["branch"] == 2]
    return Comparison(theirs, ours, theirs.answer in (None, formulas))

"""The formulas of one case, in the shape of what they describe.

With `syntax="latex"` or `"mathematica"`, each formula stays text in that syntax.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ._files import array
from ._process import execute
from ._tables import parse, wants_sympy

if TYPE_CHECKING:
    import sympy

# A case that has no rows leaves a note with one of these phrases instead.
EMPTY_CASE = (": the kernel is empty.", ": the right side has no term")


def _one_case(command: str, options: Mapping[str, object], *columns: str) -> list[tuple[Any, ...]]:
    """The command's own columns, of which the last holds the formula."""
    if options.get("output") is not None:
        raise ValueError(f"{command}() returns formulas; to write them to a file, call "
                         f"fsym.run({command!r}, output=...)")
    read: Any = str
    if wants_sympy(options):
        from ._formulas import Reader
        read = Reader(options).expression
    document = parse(execute(command, {**options, "format": "json"}).checked())
    rows = document["rows"]
    cases = {tuple(value for name, value in row.items() if name not in columns) for row in rows}
    empty = [note for note in document["notes"] if any(phrase in note for phrase in EMPTY_CASE)]
    if len(cases) + len(empty) > 1:
        raise ValueError(f"{command}() takes one case: choose one scheme, or one flux and degree, "
                         f"and one value of each parameter. fsym.run({command!r}) takes several")
    return [(*(row[name] for name in columns[:-1]), read(row[columns[-1]])) for row in rows]


def basis(**options: object) -> list[dict[str, sympy.Expr]]:
    """The kernel of one case. A vector maps the names of its DOFs to its nonzero entries."""
    vectors: dict[int, dict[str, sympy.Expr]] = {}
    for vector, dof, entry in _one_case("basis", options, "vector", "dof", "entry"):
        vectors.setdefault(vector, {})[dof] = entry
    return list(vectors.values())


def symbol(**options: object) -> Any:
    """The matrix E of one case: a complex array at the wave vector `at`, or else a SymPy matrix."""
    if options.get("at") is not None:
        return array("symbol", "output", options)
    rows: dict[int, list[sympy.Expr]] = {}
    for row, _, entry in _one_case("symbol", options, "row", "col", "entry"):
        rows.setdefault(row, []).append(entry)
    if not wants_sympy(options):
        return list(rows.values())
    import sympy

    return sympy.Matrix(list(rows.values()))


def modified(**options: object) -> dict[str, dict[str, sympy.Expr]]:
    """The right sides of the modified equation of one case.

    `result["p"]["u_xx"]` is the coefficient of u_xx in the equation of p. Terms that vanish are
    left out, and so is an equation that has none.
    """
    equations: dict[str, dict[str, sympy.Expr]] = {}
    for equation, variable, derivative, coefficient in _one_case(
            "modified", options, "equation", "variable", "derivative", "coefficient"):
        term = f"{variable}_{derivative}" if derivative else variable
        equations.setdefault(equation, {})[term] = coefficient
    return equations

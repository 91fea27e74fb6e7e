"""Writes SymPy's expressions and equations in the syntax of system files."""

import re
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.str import StrPrinter

from ._values import Symbols

# Anything else is refused here, since SymPy's constants I and E would pass for parameters.
KNOWN = (sympy.Symbol, sympy.Number, type(sympy.pi), sympy.Add, sympy.Mul, sympy.Pow, sympy.Abs,
         sympy.Equality, sympy.Indexed, sympy.IndexedBase, sympy.Idx, sympy.Derivative, sympy.Tuple,
         AppliedUndef)
DOUBLE_BITS = 53


def _name(symbol: Any) -> str:
    r"""Symbols are often named for LaTeX: \lambda is lambda, c_{s} is c_s and \Delta x is dx."""
    return re.sub(r"^(?:Delta |Δ ?)([xyzt])$", r"d\1", re.sub(r"[\\{}]", "", symbol.name))


def _is_time(argument: Any) -> bool:
    return bool(argument.is_Symbol and argument.name == "t")


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_Symbol(self, symbol: Any) -> str:
        return _name(symbol)

    _print_Dummy = _print_Symbol

    def _print_Float(self, number: Any) -> str:
        return repr(float(number)) if number._prec <= DOUBLE_BITS else str(number)

    def _print_Infinity(self, _: Any) -> str:
        return "inf"

    def _print_Relational(self, equation: Any) -> str:
        return f"{self._print(equation.lhs)} = {self._print(equation.rhs)}"

    def _print_Function(self, value: Any) -> str:
        """u(i, j, t) is the value u[i, j] of a semi-discrete scheme."""
        if not isinstance(value, AppliedUndef) or value.name == "ddt":
            return str(super()._print_Function(value))
        indices = (self._print(index) for index in value.args if not _is_time(index))
        return f"{_name(value)}[{', '.join(indices)}]"

    def _print_Derivative(self, derivative: Any) -> str:
        count = len(derivative.variables)
        return "ddt(" * count + str(self._print(derivative.expr)) + ")" * count


def spell(expression: Any, place: str, symbols: Symbols) -> Any:
    """Text; or for an equation between matrices, the list of its entries' equations."""
    if isinstance(expression, sympy.Equality) and expression.lhs.is_Matrix:
        sides = zip(expression.lhs.as_explicit(), expression.rhs.as_explicit())
        return [spell(sympy.Eq(*pair, evaluate=False), place, symbols) for pair in sides]
    for part in sympy.preorder_traversal(expression):
        if not isinstance(part, KNOWN):
            raise ValueError(f"{place} holds SymPy's {part}; fsym reads real numbers, pi, symbols, "
                             "sums, products, powers and Abs")
        if isinstance(part, sympy.Derivative) and not all(map(_is_time, part.variables)):
            raise ValueError(f"{place} holds {part}; a scheme has derivatives by t alone")
        if isinstance(part, sympy.Symbol):
            symbols.setdefault(_name(part), part)
    return _Printer().doprint(expression)

"""What a user would write in place of fsym.

`baselines.py NAME ARGUMENTS` takes the arguments as a JSON object, and prints the answer and the
seconds of work as JSON. Starting Python and importing are not counted.
"""

import json
import math
import signal
import sys
import time
from itertools import product
from typing import Any, Callable

import numpy as np
import scipy.linalg
import sympy
from sympy.polys.matrices import DomainMatrix
from sympy.polys.ring_series import rs_series_inversion

import dg
from dg import Array


def scan(flux: str, degree: int, samples: int, axes: int) -> list[int]:
    """The kernel dimension at each wave vector."""
    angles = dg.grid(*[dg.circle(samples)] * axes)
    dims = np.empty(len(angles), dtype=int)
    for rows, symbol in dg.symbols(dg.factors(flux, degree, axes), angles):
        dims[rows] = dg.is_zero(np.linalg.svd(symbol, compute_uv=False)).sum(axis=1)
    return dims.tolist()


def cfl(flux: str, degree: int, samples: int) -> float:
    """The limit of third-order Runge-Kutta, by bisection on the eigenvalues over a grid."""
    angles = dg.grid(dg.circle(samples), dg.circle(samples))
    batches = dg.symbols(dg.factors(flux, degree), angles)
    eigenvalues = np.concatenate([np.linalg.eigvals(symbol) for _, symbol in batches])
    stable, unstable = 0.0, 2.0
    while unstable - stable > 1e-5 * unstable:
        middle = (stable + unstable) / 2
        z = -middle * eigenvalues
        if np.abs(1 + z * (1 + z * (1 / 2 + z / 6))).max() <= 1 + 1e-10:
            stable = middle
        else:
            unstable = middle
    return stable


def vortex(x: Array, y: Array) -> Array:
    """(u, v, p) of the paper's vortex, around the origin."""
    r = np.hypot(x, y)
    spin = np.where(r < 0.4, (1 - np.cos(np.pi * r / 0.2)) ** 2 / 4, 0) / np.maximum(r, 1e-300)
    return np.stack([-spin * y, spin * x, 0 * r], axis=2)


def propagate(symbol: Array, modes: Array, t: float) -> Array:
    """exp(-t E) times the modes. The paper's fluxes end in the orthogonal projection on ker E."""
    if t == 0:
        return modes
    if t < np.inf:
        return scipy.linalg.expm(-t * symbol) @ modes
    _, values, rows = np.linalg.svd(symbol)
    return rows.conj().swapaxes(1, 2) @ (dg.is_zero(values)[:, :, None] * (rows @ modes))


def vortex_errors(flux: str, degree: int, cells: int, times: list[float]) -> list[list[float]]:
    """The L2 errors of all variables and of the pressure, at each time."""
    nodes, weights = np.polynomial.legendre.leggauss(5)
    basis = np.polynomial.legendre.legvander(nodes, degree) * dg.norms(degree)
    moments = basis.T * weights / 2
    points = (np.arange(cells)[:, None] + (1 + nodes) / 2) / cells - 0.5
    exact = vortex(points[:, None, :, None], points[None, :, None, :])
    transform = np.fft.rfft2(moments @ exact @ moments.T, axes=(0, 1))

    angles = dg.grid(dg.circle(cells), dg.circle(cells)[:cells // 2 + 1])
    modes = transform.reshape(len(angles), -1, 1)
    evolved = np.empty((len(times), *modes.shape), dtype=complex)
    for rows, symbol in dg.symbols(cells * dg.factors(flux, degree), angles):
        for later, t in zip(evolved, times):
            later[rows] = propagate(symbol, modes[rows], t)

    errors = []
    for later in evolved:
        dofs = np.fft.irfft2(later.reshape(transform.shape), s=(cells, cells), axes=(0, 1))
        squares = ((basis @ dofs @ basis.T - exact) ** 2 @ weights @ weights).mean(axis=(0, 1)) / 4
        errors.append([np.sqrt(squares.sum()), np.sqrt(squares[2])])
    return errors


def evolve(fluxes: list[str], degrees: list[int], cells: list[int],
           times: list[float]) -> list[list[float]]:
    return [errors for flux, degree, n in product(fluxes, degrees, cells)
            for errors in vortex_errors(flux, degree, n, times)]


def rational_symbol(flux: str, degree: int) -> Any:
    """E for plain Legendre polynomials, which spares SymPy the square roots."""
    mass, unit = np.diag(2 * np.arange(degree + 1) + 1), np.eye(degree + 1, dtype=int)
    symbol = sympy.zeros(3 * (degree + 1) ** 2)
    for axis, (t, size) in enumerate(sympy.symbols([("tx", "dx"), ("ty", "dy")])):
        for phase, pair in zip([1, t, 1 / t], dg.legendre_stencil(degree)):
            for system, cell in zip(dg.acoustics(flux, axis, 2), pair):
                both = np.kron(unit, mass @ cell) if axis else np.kron(mass @ cell, unit)
                symbol += sympy.Matrix(np.kron(system.astype(int), both)) * phase / (2 * size)
    return symbol


def give_up(*_: object) -> None:
    raise TimeoutError


def basis(flux: str, degree: int, cap: int) -> list[list[str]] | None:
    """The kernel in the orthonormal basis, or None after `cap` seconds."""
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(cap)
    try:
        # Over the field of rational functions, where zero is recognised and entries cancel.
        matrix = DomainMatrix.from_Matrix(rational_symbol(flux, degree)).to_field()
        kernel = matrix.nullspace().to_Matrix().tolist()
    except TimeoutError:
        return None
    signal.alarm(0)
    odd = range(1, 2 * degree + 2, 2)
    scales = 3 * [sympy.sqrt(i * j) for i, j in product(odd, odd)]
    return [[str(entry / scale) for entry, scale in zip(vector, scales)] for vector in kernel]


def series(flux: str, degree: int, cap: int) -> list[str] | None:
    """The leading dissipation and dispersion of one sound wave at k = (4/5, 3/5), for K > 0.

    With w = i dx and s = exp(w / 5), dx times the eigenvalue is w (1 + y). One Newton step on the
    characteristic polynomial gives the first two terms of y.
    """
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(cap)
    try:
        s = sympy.Symbol("s")
        symbol = rational_symbol(flux, degree)
        values = {"tx": s**4, "ty": s**3, "dx": 1, "dy": 1}
        symbol = symbol.subs({each: values[each.name] for each in symbol.free_symbols})
        coefficients = DomainMatrix.from_Matrix((s**4 * symbol).expand()).charpoly()[::-1]
        length = len(coefficients) + 2 * degree + 3
        ring, w = sympy.ring("w", sympy.QQ)
        value = slope = ring(0)
        for j, coefficient in enumerate(coefficients):
            term = ring({(j + n,): sum(c * sympy.QQ(power + 4 * j, 5) ** n
                                       for (power,), c in coefficient.terms()) / math.factorial(n)
                         for n in range(length - j)})
            value, slope = value + term, slope + j * term
        lowest = w ** slope.tail_degree()
        y = -(value // lowest) * rs_series_inversion(slope // lowest, w, 2 * degree + 3)
    except TimeoutError:
        return None
    signal.alarm(0)
    return [str((-1) ** (degree + 1) * y.coeff(w ** (2 * degree + n))) for n in (1, 2)]


def main(name: str, arguments: str) -> None:
    work: dict[str, Callable[..., object]]
    work = {"scan": scan, "cfl": cfl, "evolve": evolve, "basis": basis, "series": series}
    start = time.perf_counter()
    answer = work[name](**json.loads(arguments))
    print(json.dumps({"seconds": time.perf_counter() - start, "answer": answer}))


if __name__ == "__main__":
    main(*sys.argv[1:])

"""The DG symbol in NumPy, assembled from the weak form without any help from fsym."""

from functools import reduce
from typing import Any, Iterator

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# Wave vectors handled in one call: enough to hide Python's overhead, few enough to save memory.
BATCH = 256

# Diffusion matrices that no reflection or exchange of axes maps to themselves.
ASYMMETRIC = {
    "x": [[1, 0.2, 0.5], [-0.1, 0.3, 0.25], [-0.4, 0.125, 1.5]],
    "y": [[0.7, -0.3, 0.1], [0.15, 1.2, 0.6], [0.35, -0.2, 0.9]],
}


def acoustics(flux: str, axis: int, axes: int) -> tuple[Array, Array]:
    """The Jacobian and the diffusion matrix along an axis; the pressure comes last."""
    unit = np.eye(axes + 1)
    u, p = unit[axis], unit[axes]
    diffusion = {
        "upwind": np.diag(u + p),
        "rusanov": unit,
        "central-p": np.diag(p),
        "lowmach": np.outer(u, p) - np.outer(p, u) + 2 * np.diag(p),
    }
    chosen = ASYMMETRIC["xy"[axis]] if flux == "asymmetric" else diffusion[flux]
    return np.outer(u, p) + np.outer(p, u), np.array(chosen)


def legendre_stencil(degree: int) -> list[tuple[Array, Array]]:
    """Twice the factors of J and of D at 1, t and 1/t: integers, for plain Legendre polynomials."""
    n = np.arange(degree + 1)
    right, left = np.ones_like(n), (-1) ** n
    stiffness = 2 * np.tril((n[:, None] - n) % 2)
    rr, ll, rl = np.outer(right, right), np.outer(left, left), np.outer(right, left)
    return [(rr - ll - 2 * stiffness, rr + ll), (rl, -rl), (-rl.T, -rl.T)]


def norms(degree: int) -> Array:
    """What makes the Legendre polynomials orthonormal on [-1/2, 1/2]."""
    return np.sqrt(2 * np.arange(degree + 1) + 1)


def factors(flux: str, degree: int, axes: int = 2) -> Array:
    """The matrices that multiply 1, t and 1/t, axis by axis, on cells of size 1."""
    scale = np.outer(norms(degree), norms(degree)) / 2

    def along(axis: int, system: Array, cell: Array) -> Array:
        cells = [scale * cell if a == axis else np.eye(degree + 1) for a in range(axes)]
        return reduce(np.kron, cells, system)

    terms = []
    for axis in range(axes):
        jacobian, diffusion = acoustics(flux, axis, axes)
        for centred, penalty in legendre_stencil(degree):
            terms.append(along(axis, jacobian, centred) + along(axis, diffusion, penalty))
    return np.array(terms, dtype=complex)


def grid(*angles: Array) -> Array:
    """All combinations of the angles as rows, the last axis running fastest."""
    return np.stack(np.meshgrid(*angles, indexing="ij"), axis=-1).reshape(-1, len(angles))


def circle(samples: int) -> Array:
    return 2 * np.pi * np.arange(samples) / samples


def symbols(terms: Array, angles: Array) -> Iterator[tuple[slice, Array]]:
    """E at the rows of `angles`, a batch at a time."""
    for start in range(0, len(angles), BATCH):
        rows = slice(start, start + BATCH)
        phases = np.exp(1j * angles[rows, :, None] * np.array([0, 1, -1]))
        yield rows, np.tensordot(phases.reshape(len(phases), -1), terms, axes=1)


def is_zero(singular_values: Array) -> Array:
    """The usual rank threshold: the size times the round-off of the largest singular value."""
    size = singular_values.shape[-1]
    return singular_values <= size * np.finfo(float).eps * singular_values[..., :1]

"""What the package raises, and how it warns."""

from __future__ import annotations

import inspect
import warnings
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas


class FsymError(RuntimeError):
    """The program is missing or has failed. The text is its own message.

    If only some cases of a table failed, `table` holds the rows of the others.
    """

    __module__ = "fsym"  # for tracebacks
    table: pandas.DataFrame | None = None


class Interrupted(KeyboardInterrupt):
    """Ctrl-C has stopped the program. `table` holds the rows that were finished, if any."""

    __module__ = "fsym"
    table: pandas.DataFrame | None = None


class FsymWarning(UserWarning):
    """A warning of the program, such as that a scheme is inconsistent."""


def warn(message: str) -> None:
    """Warns at the line of the first caller outside this package and its context managers."""
    frame, level = inspect.currentframe(), 1
    while frame and (frame.f_globals.get("__package__") == __package__
                     or frame.f_globals.get("__name__") == "contextlib"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, FsymWarning, stacklevel=level)

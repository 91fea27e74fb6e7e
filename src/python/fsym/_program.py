"""Finds the fsym program."""

import os
import shutil
from pathlib import Path

from ._errors import FsymError

# `make install` writes the path of the program that it installs into this file.
INSTALLED_PATH = Path(__file__).with_name("program-path")


def program() -> str:
    """$FSYM if that is set; else the program built or installed with this package, or on PATH."""
    from . import BUILT_PROGRAM  # at each call, since users may set it

    if chosen := os.environ.get("FSYM"):
        if found := shutil.which(chosen):
            return found
        raise FsymError(f"FSYM is '{chosen}', which is not a program")
    own = os.fsdecode(INSTALLED_PATH.read_bytes()) if INSTALLED_PATH.exists() else BUILT_PROGRAM
    if found := shutil.which(str(own)) or shutil.which("fsym"):
        return found
    raise FsymError("the fsym program is not on PATH, and pip installs only this package; run make "
                    "install in fsym's source, or set FSYM to the path of the program")

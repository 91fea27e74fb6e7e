"""Makes `import fsym` work in this folder without installing anything.

This module hands its place to the package in src/python. A copy of it that lies elsewhere hands it
to the installed package.
"""

import sys
from importlib.machinery import PathFinder
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType


def _load_package() -> ModuleType:
    for folder in str(Path(__file__).resolve().parent.parent / "src" / "python"), *sys.path:
        found = PathFinder.find_spec("fsym", [folder])
        if found and found.origin and found.submodule_search_locations:
            spec = spec_from_file_location(__name__, found.origin)
            if spec and spec.loader:
                package = sys.modules[__name__] = module_from_spec(spec)
                spec.loader.exec_module(package)
                return package
    raise ImportError(f"{__file__} needs the package fsym: run make install or pip install in "
                      "fsym's source, or copy its folder src/python/fsym in place of this file")


_package = _load_package()
# For those who load this file by its path, and so keep hold of this module.
globals().update({name: getattr(_package, name) for name in _package.__all__})

"""Fourier symbol analysis of numerical schemes: runs the fsym program, and reads what it writes.

    >>> import fsym
    >>> waves = fsym.System(variables="u p", jacobians=[[0, 1], [1, 0]])
    >>> fsym.run("cfl", system=waves, flux="upwind", degree=range(3))

Keywords are the program's options: `flux=["upwind", "lowmach"]` is `--flux upwind,lowmach`,
`left=True` is `--left`, and `set={"c": [1, 2]}` is `--set c=1,2`. NumPy, pandas, SymPy and IPython
are imported by the functions that need them.
"""

from pathlib import Path

from ._closed_forms import basis, modified, symbol
from ._errors import FsymError, FsymWarning, Interrupted
from ._files import field, picture, plot, report
from ._program import program
from ._system import System
from ._tables import design, run, series, text

__all__ = ["FsymError", "FsymWarning", "Interrupted", "System", "basis", "design", "field",
           "modified", "picture", "plot", "program", "report", "run", "series", "symbol", "text"]
__version__ = "0.1.0"

# Where `make` builds the program, if this package lies in the source tree.
BUILT_PROGRAM = Path(__file__, "../../../../build/fsym").resolve()

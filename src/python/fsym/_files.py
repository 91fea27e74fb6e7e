"""The results that the program writes to files: pictures, arrays and the report."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._process import execute
from ._tables import execute_keeping_rows

if TYPE_CHECKING:
    import numpy
    from IPython.display import Image
    from numpy.typing import NDArray


@contextmanager
def _written(command: str, option: str, suffix: str,
             options: Mapping[str, object]) -> Iterator[Path]:
    """The file that the option names, or else a temporary one."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(str(options.get(option) or Path(folder, "result" + suffix)))
        if path.suffix != suffix:
            raise ValueError(f"here {option}= must end in {suffix}; for other kinds of file call "
                             f"fsym.run({command!r}, {option}=...)")
        options = {**options, option: path}
        if options.get("output") is None:
            execute_keeping_rows(command, options, show_notes=False)
        else:
            execute(command, options).checked()
        yield path


def _image(command: str, option: str, options: Mapping[str, object]) -> Image:
    from IPython.display import Image

    with _written(command, option, ".png", options) as path:
        return Image(path.read_bytes(), retina=True)


def array(command: str, option: str, options: Mapping[str, object]) -> NDArray[Any]:
    import numpy

    with _written(command, option, ".npy", options) as path:
        values: NDArray[Any] = numpy.load(path)
        return values


def plot(command: str, /, **options: object) -> Image:
    """The command's plot, for a notebook to show."""
    return _image(command, "plot", options)


def picture(command: str, /, **options: object) -> Image:
    """The speed |v| at the end of `evolve` or `euler`, a panel for each case."""
    return _image(command, "field", options)


def field(command: str, /, **options: object) -> NDArray[numpy.float64]:
    """The last solution of one case of `evolve` or `euler`, with the shape (y, x, variable)."""
    return array(command, "field", options)


def report(output: str | os.PathLike[str], **options: object) -> Path:
    """Writes one self-contained HTML page about the chosen schemes, and returns its path."""
    execute("report", {**options, "output": output}).checked()
    return Path(output)

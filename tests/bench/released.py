"""Today's fsym against that of the first release, built from git's history and run in turn."""

import math
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import measure
from comparisons import Comparison
from measure import Run

COMMIT = "c79de8d"
ROOT = Path(__file__).resolve().parents[2]
# What was fast already is to stay so, within the scatter of two runs.
NO_SLOWER = 0.9
# The shortest rows take 50 ms, and scatter too much for fewer turns.
TURNS = 20

# Name: the command, and the ratio aimed at.
ROWS: dict[str, tuple[str, float]] = {
    "table-degrees": ("table -K 0..14", 5),
    "table-3d": ("table --system maxwell-3d -K 4", 5),
    "table-root": ("table --system linearised-euler --set c=sqrt(1.4) --flux upwind -K 6", 50),
    "cfl-3d": ("cfl --system data/systems/elasticity-3d.yaml --flux upwind -K 2", 5),
    "order": ("order --flux upwind -K 7", 3),
    "kept-table": ("table", NO_SLOWER),
    "kept-scan": ("scan --flux upwind -K 3 --samples 128", NO_SLOWER),
    "kept-evolve": ("evolve --flux upwind -K 3 --cells 100 --times 1,1000", NO_SLOWER),
    "kept-cfl": ("cfl --flux lowmach -K 3", NO_SLOWER),
    "kept-basis": ("basis --flux rusanov -K 5", NO_SLOWER),
}


def build() -> Path | None:
    """The released program, beside today's. None if the history does not hold it."""
    folder = Path(measure.program()).parent / COMMIT
    program = folder / "build" / "fsym"
    if program.exists():
        return program
    if not shutil.which("git"):
        return None
    archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, capture_output=True)
    if archive.returncode:
        return None
    print(f"\nBuilding commit {COMMIT} in {folder}.", flush=True)
    folder.mkdir(exist_ok=True)
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    # CC, CFLAGS and BLAS reach this make through the environment.
    subprocess.run(["make", f"-j{measure.THREADS}", "BUILD=build", "build/fsym"], cwd=folder,
                   env=os.environ | {"MAKEFLAGS": ""}, stdout=subprocess.DEVNULL, check=True)
    return program


def same_value(column: str, then: Any, now: Any, roundoff: float) -> bool:
    if column == "certainty":
        return now in (then, "exact")
    # Any mirror image of a limiting wave vector serves, and `roundoff` is only an estimate.
    if column.startswith("theta_") or column == "roundoff":
        return True
    if isinstance(then, float) and isinstance(now, (int, float)):
        # A step limit is rounded down to seven digits, and an error of `evolve` has no digits
        # below `roundoff`.
        return math.isclose(then, now, rel_tol=1e-6 if column == "cfl" else 1e-8,
                            abs_tol=roundoff)
    return bool(then == now)


def same_rows(then: list[dict[str, Any]], now: list[dict[str, Any]]) -> bool:
    """In the released columns, since new ones may follow them."""
    return 0 < len(then) == len(now) and all(
        column in new and same_value(column, value, new[column], old.get("roundoff", 0))
        for old, new in zip(then, now) for column, value in old.items())


def compare(program: Path, command: str) -> Comparison:
    """Each takes its turn on one thread, so that a change in the machine's load meets both."""
    theirs: list[Run] = []
    ours: list[Run] = []
    while measure.wants_more(theirs, TURNS):
        theirs.append(measure.fsym_once(*command.split(), threads=1, path=str(program)))
        ours.append(measure.fsym_once(*command.split(), threads=1))
    then, now = (min(runs, key=lambda run: run.processor_seconds) for runs in (theirs, ours))
    return Comparison(then, now, same_rows(then.answer, now.answer))

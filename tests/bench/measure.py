"""Runs fsym and the baselines as processes of their own, for their time and peak memory."""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

THREADS = 2
REPEATS = 5
# A run is repeated only while all its runs together have taken less than this.
PATIENCE_SECONDS = 10


@dataclass
class Run:
    seconds: float
    megabytes: float
    answer: Any


def run(command: list[str], environment: dict[str, str]) -> Run:
    """GNU time reports the memory: a direct child would inherit the peak of this process."""
    with tempfile.NamedTemporaryFile("r") as report:
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", "-o", report.name, *command],
                              stdout=subprocess.PIPE, env=os.environ | environment)
        seconds = time.perf_counter() - start
        if done.returncode:
            sys.exit(f"bench: exit status {done.returncode} from {' '.join(command)}")
        return Run(seconds, int(report.read()) * 1024 / 1e6, json.loads(done.stdout))


def best(attempt: Callable[[], Run]) -> Run:
    runs = [attempt()]
    while len(runs) < REPEATS and sum(each.seconds for each in runs) < PATIENCE_SECONDS:
        runs.append(attempt())
    return min(runs, key=lambda each: each.seconds)


def fsym_once(*arguments: str) -> Run:
    """The whole process is timed; the answer is its rows."""
    program = os.environ.get("FSYM", "fsym")
    whole = run([program, *arguments, "--threads", str(THREADS), "--format", "json"], {})
    return Run(whole.seconds, whole.megabytes, whole.answer["rows"])


def fsym(*arguments: str) -> Run:
    return best(lambda: fsym_once(*arguments))


def baseline(name: str, **arguments: object) -> Run:
    """A function of baselines.py on one BLAS thread, by its own clock."""
    script = Path(__file__).with_name("baselines.py")

    def attempt() -> Run:
        whole = run([sys.executable, str(script), name, json.dumps(arguments)],
                    {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"})
        return Run(whole.answer["seconds"], whole.megabytes, whole.answer["answer"])

    return best(attempt)

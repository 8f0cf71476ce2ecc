"""Times whole processes, and prints the rows of the benchmark's table."""

import multiprocessing
import os
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    gibibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.{2 if self.seconds < 2 else 1}f} s, {self.gibibytes:.2f} GiB"


def timed(*words: object, cwd: Path | None = None, expect: int = 0) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen(list(map(str, words)), cwd=cwd, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != expect:
        sys.exit(f"{words} failed")
    return Cost(time.perf_counter() - started, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20))


def in_turns(*steps: Callable[[], Cost], rounds: int = 3) -> list[Cost]:
    """The median of each step. They take turns, so that a slow spell of the machine falls on both sides of a ratio."""
    costs = [[step() for step in steps] for _ in range(rounds)]
    return [sorted(of_step)[rounds // 2] for of_step in zip(*costs, strict=True)]


def report(what: str, cost: Cost, against: Cost | None = None, target: str = "") -> None:
    ratio = f"{cost.seconds / against.seconds:.{2 if cost < against else 1}f} times" if against else ""
    print(f"| {what} | {cost} | {ratio} | {target} |", flush=True)


def apart(work: Callable[..., Result], *arguments: object) -> Result:
    """In a process of its own, because a child's peak memory starts from that of its parent."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()

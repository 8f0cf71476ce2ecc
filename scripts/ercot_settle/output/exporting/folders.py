"""Replacing a whole folder, so that a reader sees the old one or the new one."""

import ctypes
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ercot_settle.common import scratch


@contextmanager
def replacing(old: Path, own_files: Callable[[Path], list[Path]]) -> Iterator[Path]:
    """A new folder beside `old`, which takes its place when the writing has succeeded.

    `own_files` lists the files of a folder that may be deleted with it, and refuses one that has others.
    """
    old.parent.mkdir(parents=True, exist_ok=True)
    prefix = f".{old.name}.ercot-settle-"
    with _taking_turns(old.parent, prefix):
        own_files(old)
        new = old.with_name(f"{prefix}new-{os.getpid()}")
        new.mkdir(mode=0o700 if old.exists() else 0o777)
        try:
            yield new
            replaced = [path.relative_to(old) for path in own_files(old)]
            for path in [*new.rglob("*"), new]:
                # A new day's file is as private as the files beside it.
                same = old / path.relative_to(new)
                like = same if same.exists() or path.is_dir() else next(same.parent.glob("*.parquet"), same)
                scratch.keep_permissions(like, path)
        except BaseException:
            shutil.rmtree(new, ignore_errors=True)
            raise
        _remove(_exchange(new, old, old.with_name(f"{prefix}old-{os.getpid()}")), replaced)


@contextmanager
def _taking_turns(parent: Path, prefix: str) -> Iterator[None]:
    """Keeps other commands waiting. A staging folder that is there by then was left by one that was killed."""
    handle = scratch.lock(parent)  # Without one, each command still builds in a folder of its own.
    try:
        for left in parent.iterdir() if handle else []:
            if left.name.startswith(prefix):
                ours = [
                    path for name in ("*.parquet", "_*.json", "marts.duckdb*", ".DS_Store") for path in left.rglob(name)
                ]
                _remove(left, [path.relative_to(left) for path in ours])
        yield
    finally:
        if handle:
            os.close(handle)


def _remove(folder: Path, files: list[Path]) -> None:
    """Deletes the files, and the folders that this leaves empty."""
    for name in files:
        with suppress(OSError):
            (folder / name).unlink()
    for path in [*sorted(folder.rglob("*"), reverse=True), folder]:
        with suppress(OSError):
            path.rmdir()


def _exchange(new: Path, old: Path, aside: Path) -> Path:
    """Puts `new` in the place of `old`, in one step where the system can, and returns where the old one is."""
    if old.exists():
        with suppress(AttributeError, OSError, TypeError):
            system, here, exchange = ctypes.CDLL(None), -100, 2
            if sys.platform == "darwin":
                failed = system.renamex_np(bytes(new), bytes(old), exchange)
            else:
                failed = system.renameat2(here, bytes(new), here, bytes(old), exchange)
            if not failed:
                return new
        old.rename(aside)
    new.rename(old)
    return aside

"""Temporary files, in private folders. A command removes its own, and what a killed one left there."""

import itertools
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from ercot_settle.common.errors import Fault, Refusal

_PREFIX, _SUFFIX = ".ercot-settle-", ".tmp"
_locks: dict[Path, int | None] = {}  # the folders of this process
_shared: ContextVar[list[Path]] = ContextVar("shared", default=[])  # noqa: B039  It is the process's own.
_numbers = itertools.count()


def lock(folder: Path, *, wait: bool = True) -> int | None:
    """A handle that holds the folder until it is closed, or the process ends. Windows has no such lock."""
    if sys.platform == "win32":
        return None
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(handle, fcntl.LOCK_EX if wait else fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        os.close(handle)
        if not wait:
            raise
        return None  # A file system without locks.
    return handle


def _new_folder(parent: Path) -> Path:
    for left in parent.glob(f"{_PREFIX}*{_SUFFIX}*"):
        with suppress(OSError):
            if not left.is_dir():
                left.unlink()
            elif any(left.iterdir()) and (handle := lock(left, wait=False)):  # An empty one may not be locked yet.
                shutil.rmtree(left, ignore_errors=True)
                os.close(handle)
    folder = Path(tempfile.mkdtemp(_SUFFIX, _PREFIX, parent))
    _locks[folder] = lock(folder)
    return folder


def _remove(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    if handle := _locks.pop(folder, None):
        os.close(handle)


def new_path(suffix: str = "") -> Path:
    """A path that nothing uses yet. Its name never comes from input."""
    if not (shared := _shared.get()):
        shared.append(_new_folder(Path(tempfile.gettempdir())))
    return shared[0] / f"{next(_numbers)}{suffix}"


@contextmanager
def apart() -> Iterator[None]:
    """New paths within this are removed at its end, and those of other threads stay."""
    token = _shared.set([])
    try:
        yield
    finally:
        for folder in _shared.get():
            _remove(folder)
        _shared.reset(token)


@contextmanager
def beside(target: Path) -> Iterator[Path]:
    """A temporary path on the target's file system, from which a file can be renamed into place."""
    if not target.parent.is_dir():
        raise Refusal(f"The folder {target.parent} does not exist. Create it first.")
    if target.is_dir():
        raise Refusal(f"{target} is a folder. Give the name of a file.")
    try:
        folder = _new_folder(target.parent)
    except OSError as error:
        raise Fault(f"{target} cannot be written: {error.strerror}.") from error
    try:
        yield folder / "new"
    finally:
        _remove(folder)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A path to write to. The target changes only when the writing has succeeded, and then in one step."""
    target = target.resolve() if target.is_symlink() else target
    with beside(target) as path:
        yield path
        keep_permissions(target, path)
        path.replace(target)


def keep_permissions(old: Path, new: Path) -> None:
    """Gives `new` the group and the mode of the file or folder that it replaces, if there is one."""
    if old.exists():
        with suppress(AttributeError, PermissionError):  # Windows has no groups, and only a member may give one.
            os.chown(new, -1, old.stat().st_gid)
        shutil.copymode(old, new)


def remove_all() -> None:
    _shared.get().clear()
    for folder in list(_locks):
        _remove(folder)

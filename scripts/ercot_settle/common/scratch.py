"""Temporary files, which are removed however the command ends, short of being killed."""

import itertools
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ercot_settle.common.errors import Refusal

_made: list[Path] = []
_folders: list[Path] = []
_numbers = itertools.count()


def new_path(suffix: str = "") -> Path:
    """A path that nothing uses yet. Its name never comes from input."""
    if not _folders:
        _folders.append(Path(tempfile.mkdtemp(prefix="ercot-settle-")))
    return _folders[0] / f"{next(_numbers)}{suffix}"


@contextmanager
def beside(target: Path) -> Iterator[Path]:
    """A temporary path in the target's folder, from which a file can be renamed into place."""
    if not target.parent.is_dir():
        raise Refusal(f"The folder {target.parent} does not exist. Create it first.")
    if target.is_dir():
        raise Refusal(f"{target} is a folder. Give the name of a file.")
    path = target.with_name(f".ercot-settle-{os.getpid()}-{next(_numbers)}.tmp")
    _made.append(path)
    try:
        yield path
    finally:
        path.unlink(missing_ok=True)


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
    while _made:
        _made.pop().unlink(missing_ok=True)
    while _folders:
        shutil.rmtree(_folders.pop(), ignore_errors=True)

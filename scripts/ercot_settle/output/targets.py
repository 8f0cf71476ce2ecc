"""What a command's output may never replace. Asked before the database is opened: closing a file releases its lock."""

from pathlib import Path

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.database import store


def check(target: Path, database: Path, inputs: list[Path], *, is_export: bool) -> None:
    database = database.resolve()
    name = printable(str(target))
    if target.resolve() in (database, store.log_file(database)) or _is_database(target):
        raise Refusal(f"{name} is a database, and output never replaces one. Choose another name.")
    if target.is_file() and any(path.is_file() and path.samefile(target) for path in inputs):
        raise Refusal(f"{name} is input of this command, and output never replaces that. Choose another name.")
    if is_export and database.is_relative_to(target.resolve()):
        raise Refusal(f"{name} holds the database, which is no part of an export. Give a folder of its own.")


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK" and path.stat().st_size % 4096 == 0

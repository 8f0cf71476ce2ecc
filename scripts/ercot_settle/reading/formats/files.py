"""Finds the files under the paths of a command, unpacking zips and gzip files as it goes."""

import gzip
import hashlib
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from ercot_settle.common import scratch
from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.formats import limits
from ercot_settle.reading.layouts.mapping import Mapping

_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, gzip.BadGzipFile, EOFError, NotImplementedError)
_SIGNATURES = {b"PK\x03\x04": "zip", b"PK\x05\x06": "zip", b"\x1f\x8b": "gzip", b"PAR1": "parquet"}


@dataclass(frozen=True)
class InputFile:
    name: str  # for people; a member of a zip is archive.zip!member.csv
    path: Path  # where its bytes are, until the next file is asked for
    form: str  # parquet, workbook or text
    is_named: bool  # given on the command line, not found in a folder or zip
    mapping: Mapping | None = None

    def sha256(self) -> str:
        with self.path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()


class _Allowance:
    """What one packed file may still unpack to."""

    def __init__(self, name: str, packed_bytes: int) -> None:
        self.name = name
        self.bytes = min(limits.UNPACKED_BYTES, max(limits.RATIO_FREE_BYTES, packed_bytes * limits.UNPACKED_RATIO))
        self.members = limits.ZIP_MEMBERS

    def spend(self, size: int, members: int = 0) -> None:
        self.bytes -= size
        self.members -= members
        if self.bytes < 0:
            raise Refusal(
                f"{self.name} is too large unpacked: the limit is {limits.UNPACKED_BYTES // 2**30} GiB, and "
                f"{limits.UNPACKED_RATIO} times its packed size. Unpack what you need of it yourself."
            )
        if self.members < 0:
            raise Refusal(f"{self.name} holds more than the limit of {limits.ZIP_MEMBERS:,} files. Split it.")


def under(paths: list[Path], database: Path) -> list[tuple[Path, bool]]:
    """Each file on disk, in order, and whether it was named itself."""
    found: list[tuple[Path, bool]] = []
    for path in paths:
        if path.is_dir():
            found += [(inner, False) for inner in _walk(path, set()) if not _is_database(inner, database)]
        elif not path.is_file():
            raise Refusal(f"{printable(str(path))} does not exist, or is not a file or folder. Check the path.")
        elif _is_database(path, database):
            raise Refusal(f"{printable(str(path))} is a database. Give it with --db.")
        else:
            found.append((path, True))
    return found


def opened(path: Path, is_named: bool) -> Iterator[InputFile]:
    name = printable(str(path))
    try:
        yield from _unpack(name, path, is_named, _Allowance(name, path.stat().st_size), depth=0)
    except PermissionError as error:
        raise Refusal(f"{name} cannot be read: {error.strerror}. Check its permissions.") from error


def _is_database(path: Path, ours: Path) -> bool:
    """Told without opening the file: closing the one we hold would release its lock."""
    return path.suffix in (".duckdb", ".wal") or path.samefile(ours)


def _is_clutter(name: str) -> bool:
    """Hidden files, and what macOS and Office leave beside a file."""
    return any(part.startswith((".", "~$", "__MACOSX")) and part.strip(".") for part in name.split("/"))


def _as_downloaded(path: Path) -> tuple[str, int]:
    """By name, but a browser's `name (1).csv` is later than `name.csv`."""
    copy = re.fullmatch(r"(.*?) ?\((\d+)\)(\.[^()]*)?", path.name)
    return (copy[1] + (copy[3] or ""), int(copy[2])) if copy else (path.name, 0)


def _walk(folder: Path, seen: set[Path]) -> Iterator[Path]:
    if folder.resolve() in seen:
        return
    seen.add(folder.resolve())
    for path in sorted(folder.iterdir(), key=_as_downloaded):
        if _is_clutter(path.name):
            continue
        if path.is_dir():
            yield from _walk(path, seen)
        elif path.is_file():
            yield path


def _unpack(name: str, path: Path, is_named: bool, allowance: _Allowance, depth: int) -> Iterator[InputFile]:
    with path.open("rb") as file:
        start = file.read(4)
    form = next((form for signature, form in _SIGNATURES.items() if start.startswith(signature)), "text")
    if len(start) < 4 and name.lower().endswith((".zip", ".xlsx", ".parquet", ".gz")):
        raise Refusal(f"{name} is empty or cut short. Download it again.")
    if form in ("text", "parquet"):
        yield InputFile(name, path, form, is_named)
        return
    if depth >= limits.ZIP_DEPTH:
        raise Refusal(f"{name} is nested deeper than the limit of {limits.ZIP_DEPTH} zips. Unpack it first.")
    try:
        if form == "gzip":
            with gzip.open(path) as stream, _copied(stream, allowance) as inner:
                yield from _unpack(name, inner, is_named, allowance, depth + 1)
        else:
            yield from _members(name, path, is_named, allowance, depth)
    except _DAMAGE as error:
        raise Refusal(f"{name} is damaged or cut short ({printable(str(error))}). Download it again.") from error


def _members(name: str, path: Path, is_named: bool, allowance: _Allowance, depth: int) -> Iterator[InputFile]:
    with zipfile.ZipFile(path) as archive:
        members = sorted((member for member in archive.infolist() if not member.is_dir()), key=lambda m: m.filename)
        # zipfile never returns more than a member's stated size.
        allowance.spend(sum(member.file_size for member in members), len(members))
        if "xl/workbook.xml" in archive.namelist():
            yield InputFile(name, path, "workbook", is_named)
            return
        for member in members:
            if member.flag_bits & 1:
                raise Refusal(f"{name} is encrypted. Unpack it first.")
            if member.header_offset < 0:
                raise zipfile.BadZipFile("its directory points outside the file")
            if not _is_clutter(member.filename):
                with archive.open(member) as stream, _copied(stream, None) as inner:
                    yield from _unpack(f"{name}!{printable(member.filename)}", inner, False, allowance, depth + 1)


@contextmanager
def _copied(stream: IO[bytes] | gzip.GzipFile, allowance: _Allowance | None) -> Iterator[Path]:
    path = scratch.new_path()
    try:
        with path.open("wb") as copy:
            while chunk := stream.read(2**20):
                if allowance:
                    allowance.spend(len(chunk))
                copy.write(chunk)
        yield path
    finally:
        path.unlink(missing_ok=True)

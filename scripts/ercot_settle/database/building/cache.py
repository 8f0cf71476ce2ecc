"""The compiled project, kept under a name that changes with anything that could change it."""

import hashlib
import json
import os
import re
import uuid
from contextlib import suppress
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path

from ercot_settle import project
from ercot_settle.common.speech import aside
from ercot_settle.database.building import definitions, steps
from ercot_settle.database.building.steps import Files, Step

_FILES_KEPT = 20
_PACKAGES = ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "duckdb")


@dataclass(frozen=True)
class Compiled:
    steps: list[Step]
    fingerprint: str  # of the definitions in a database that has them all


_in_use: dict[str, Compiled] = {}


def compiled() -> Compiled:
    files = _files()
    key = _key(files)
    if key not in _in_use:
        _in_use[key] = _read(key) or _compile(key, files)
    return _in_use[key]


def _files() -> Files:
    """All that dbt compiles. It is given these very bytes, so an edit that comes meanwhile cannot mix with them."""
    folders = [project.DIRECTORY / name for name in ("models", "macros", "seeds", "dbt_packages")]
    paths = [path for folder in folders for path in folder.rglob("*") if path.name != "_unit_tests.yml"]
    paths += [project.DIRECTORY / name for name in ("dbt_project.yml", "profiles.yml", ".dbtignore")]
    return {path.relative_to(project.DIRECTORY): path.read_bytes() for path in sorted(paths) if path.is_file()}


def _key(files: Files) -> str:
    names = {name.decode() for text in files.values() for name in re.findall(rb"env_var\(\s*.(\w+)", text)}
    variables = {name: os.environ.get(name) for name in sorted(names) if not name.startswith("ERCOT_SETTLE_")}
    own_code = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    facts = [project.DIRECTORY, variables, *map(version, _PACKAGES), *files]
    return _checksum(b"\0".join([repr(facts).encode(), *own_code, *files.values()])).decode()


def _read(key: str) -> Compiled | None:
    with suppress(OSError, RuntimeError):
        checksum, _, stored = (_folder() / key).read_bytes().partition(b"\n")
        if checksum == _checksum(stored):
            found = json.loads(stored)
            return Compiled([Step(**step) for step in found["steps"]], found["fingerprint"])
    return None


def _compile(key: str, files: Files) -> Compiled:
    aside("Compiling the project with dbt, once for this version of its files.")
    made = steps.compiled(files)
    compiled = Compiled(made, definitions.expected_fingerprint(made))
    if files == _files():  # The fingerprint has the seeds as they are now.
        _keep(key, json.dumps(asdict(compiled)).encode())
    return compiled


def _checksum(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()


def _keep(key: str, content: bytes) -> None:
    """Without a cache the next command is only slower."""
    try:
        _folder().mkdir(parents=True, exist_ok=True)
        new = _folder() / f"{key}.{uuid.uuid4().hex}"
        new.write_bytes(_checksum(content) + b"\n" + content)
        new.replace(_folder() / key)
    except (OSError, RuntimeError) as error:
        aside(f"It could not be cached, so the next command compiles again: {error}")
        return
    with suppress(OSError):
        for path in sorted(_folder().iterdir(), key=lambda path: path.stat().st_mtime)[:-_FILES_KEPT]:
            path.unlink()


def _folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path("~/.cache").expanduser(), "ercot-settle", "compiled")

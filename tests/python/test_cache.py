"""The cache of compiled statements is never stale, and the command works without it."""

import os
import shutil
import subprocess
import sys

import pytest

from ercot_settle import project
from ercot_settle.database.building import cache, definitions, steps
from support import MARKET, ROOT, Database, write_days


@pytest.fixture
def compilations(tmp_path, monkeypatch):
    """Counts what a new process would compile. dbt's part is played by what it gave for this project."""
    real = cache.compiled()
    for name in ("models", "macros", "seeds"):
        shutil.copytree(ROOT / name, tmp_path / "project" / name)
    shutil.copy(ROOT / "dbt_project.yml", tmp_path / "project")
    calls = []
    monkeypatch.setattr(project, "DIRECTORY", tmp_path / "project")
    monkeypatch.setattr(steps, "compiled", lambda files: calls.append(files) or real.steps)
    monkeypatch.setattr(definitions, "expected_fingerprint", lambda _: real.fingerprint)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def count():
        monkeypatch.setattr(cache, "_in_use", {})
        assert cache.compiled() == real
        return len(calls)

    return count


@pytest.mark.parametrize(
    "name", ["models/staging/stg_values.sql", "macros/arithmetic.sql", "seeds/services.csv", "dbt_project.yml"]
)
def test_an_edit_compiles_again_whatever_the_files_size_and_time(compilations, capsys, name):
    assert (compilations(), compilations()) == (1, 1)
    assert capsys.readouterr().err.count("once for this version") == 1
    path = project.DIRECTORY / name
    before = path.stat()
    path.write_text(path.read_text().replace("e", "E", 1))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert (compilations(), compilations()) == (2, 2)


def test_another_dbt_or_another_value_of_a_models_variable_compiles_again(compilations, monkeypatch):
    (project.DIRECTORY / "models" / "mine.sql").write_text("select {{ env_var('MY_FACTOR') }}")
    assert compilations() == 1
    monkeypatch.setenv("MY_FACTOR", "2")
    assert compilations() == 2
    monkeypatch.setattr(cache, "version", lambda name: "9")
    assert compilations() == 3


@pytest.mark.parametrize("damage", [lambda b: b[:-9], lambda b: b"", lambda b: b.replace(b"-prices", b"+prices")])
def test_a_damaged_cache_is_made_anew(compilations, tmp_path, damage):
    compilations()
    (path,) = (tmp_path / "cache").glob("*/*/*")
    path.write_bytes(damage(path.read_bytes()))
    assert (compilations(), compilations()) == (2, 2)


def test_a_cache_that_cannot_be_written_only_costs_time(compilations, tmp_path, capsys):
    (tmp_path / "cache").write_text("a file is in the way")
    assert (compilations(), compilations()) == (1, 2)
    assert "could not be cached" in capsys.readouterr().err


def test_the_command_settles_without_importing_dbt(db, tmp_path):
    cache.compiled()
    code = "import sys; from ercot_settle import cli; sys.exit(cli.main(sys.argv[1:]) or 'dbt' in sys.modules)"
    day = write_days(tmp_path / "day.csv", {"2025-01-01": MARKET})
    subprocess.run([sys.executable, "-c", code, "settle", day, "--db", db.path], check=True, capture_output=True)
    assert db.day("2025-01-01") == ("current", 1)


@pytest.mark.slow
def test_two_commands_compile_at_once(tmp_path):
    day, environment = write_days(tmp_path / "day.csv", {"2025-01-01": MARKET}), {"XDG_CACHE_HOME": str(tmp_path)}
    databases = [Database(tmp_path / f"{name}.duckdb") for name in "ab"]
    started = [db.start("settle", day, env=os.environ | environment) for db in databases]
    assert [("Compiling" in process.communicate()[1], process.returncode) for process in started] == [(True, 0)] * 2
    assert databases[0].marts() == databases[1].marts()
    third = databases[0].start("status", env=os.environ | environment)
    assert (third.communicate()[1], third.returncode) == ("", 0)

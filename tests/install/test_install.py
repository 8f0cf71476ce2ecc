"""The product outside its checkout. `make test-install` runs these, which install packages."""

import os
import shutil
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from support import BIN, ROOT, Database

EXAMPLE = ROOT / "examples" / "market"
NOTEBOOK = """
import ercot_settle
with ercot_settle.open("settlement.duckdb") as db:
    db.settle("{}")
    print(db.mart("fct_charges").df()["amount"].name, db.revenue().pl()["asset"].name)
"""


def run(*words, **options):
    result = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def files(folder):
    return {
        path: path.stat().st_mtime_ns
        for path in folder.rglob("*")
        if "__pycache__" not in path.parts and path.is_file()
    }


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_installs_and_settles_and_writes_nothing_into_its_installation(tmp_path, source):
    environment, home = tmp_path / "environment", tmp_path / "home"
    home.mkdir()
    run(sys.executable, "-m", "venv", environment)
    pip = [environment / "bin" / "python", "-m", "pip"]
    package = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        run(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
        package = f"{package}[notebook]"
    run(*pip, "install", "--constraint", ROOT / "constraints.txt", package)

    before = files(environment)
    options = {"cwd": home, "env": {"PATH": os.environ["PATH"], "HOME": str(home)}}
    assert "-10,429.75" in run(environment / "bin" / "ercot-settle", "settle", EXAMPLE, **options)
    run(environment / "bin" / "ercot-settle", "report", "--out", "report.html", **options)
    if source == "wheel":
        assert run(pip[0], "-c", NOTEBOOK.format(EXAMPLE), **options) == "amount asset\n"
    assert files(environment) == before
    assert {path.name for path in home.iterdir()} == {".cache", "settlement.duckdb", "report.html"}


def test_another_project_takes_it_as_a_package(tmp_path):
    project = shutil.copytree(Path(__file__).with_name("consumer"), tmp_path / "consumer")
    (project / "packages.yml").write_text(f"packages:\n  - local: {ROOT}\n")
    db = Database(project / "warehouse.duckdb")
    db.execute((project / "landing.sql").read_text())
    run(BIN / "dbt", "deps", cwd=project)
    run(BIN / "dbt", "build", cwd=project)
    assert db.rows("from analytics.owed") == [("QC", Decimal("-608.03"))]


def test_duckdb_1_4_reads_every_mart(tmp_path):
    db = Database(tmp_path / "test.duckdb")
    db.run("settle", EXAMPLE, ROOT / "tests" / "cases" / "dispute" / "ercot")
    run(sys.executable, "-m", "pip", "install", "--target", tmp_path / "old", "duckdb==1.4.0")
    marts = db.column("select table_name from information_schema.tables where table_schema = 'marts' order by all")
    read = f"""
import duckdb, sys
db = duckdb.connect(sys.argv[1], read_only=True)
db.execute('set enable_progress_bar = false')
print(duckdb.__version__, [db.sql(f'from marts.{{mart}} order by all').fetchall() for mart in {marts}])
"""
    out = run(sys.executable, "-c", read, db.path, env={"PYTHONPATH": str(tmp_path / "old")})
    assert out == f"1.4.0 {[db.rows(f'from marts.{mart} order by all') for mart in marts]}\n"
    db.run("export", "--out", tmp_path / "out")
    assert (
        run(sys.executable, "-c", read, tmp_path / "out" / "marts.duckdb", env={"PYTHONPATH": str(tmp_path / "old")})
        == out
    )

"""What the tests share: a database to run commands on, and a way to write invented input."""

import contextlib
import csv
import gzip
import io
import os
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from pathlib import Path

import duckdb
import pytest

from ercot_settle import cli

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
BIN = Path(sys.executable).parent
MARTS = sorted(path.stem for path in (ROOT / "models" / "marts").rglob("[df][ic][mt]_*.sql"))
HEADER = "operating_day,hour_ending,repeated_hour,settlement_interval,determinant,qse,resource,zone,market,value"
BIDS_HEADER = "operating_day,hour_ending,repeated_hour,service,qse,price,mw,link"
SAMPLES_HEADER = "timestamp,repeated_hour,determinant,qse,resource,value"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared, with the cases and ERCOT's files, is absent")


@dataclass
class Result:
    status: int
    out: str
    err: str


def command(*arguments, expect=0):
    """Runs the command in this process, which spares each test dbt's imports."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = cli.run([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    result = Result(status, out.getvalue(), err.getvalue())
    assert status == expect, f"exit {status}\n{result.out}\n{result.err}"
    return result


@cache
def _blank():
    """A database with no days, whose views are built. That is a third of a first `settle`."""
    with tempfile.TemporaryDirectory() as folder:
        command("settle", "--db", Path(folder, "blank.duckdb"))
        return Path(folder, "blank.duckdb").read_bytes()


class Database:
    def __init__(self, path):
        self.path = Path(path)

    def run(self, name, *arguments, expect=0):
        if name == "settle" and not self.path.exists():
            self.path.write_bytes(_blank())
        return command(name, "--db", self.path, *arguments, expect=expect)

    def start(self, name, *arguments, **options):
        """Starts the command as a process of its own."""
        words = [BIN / "ercot-settle", name, "--db", self.path, *arguments]
        return subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)

    def dbt(self, *arguments, project=ROOT, target, expect=0):
        """Runs plain dbt. `target` is a folder for its files, which also keeps its parse cache."""
        done = subprocess.run(
            [BIN / "dbt", *arguments, "--target-path", target, "--log-path", target, "--no-use-colors"],
            cwd=project,
            env=os.environ | {"ERCOT_SETTLE_DB": str(self.path)},
            capture_output=True,
            text=True,
        )
        assert done.returncode == expect, f"exit {done.returncode}\n{done.stdout[-6000:]}\n{done.stderr}"
        return done

    def marts(self):
        """All their rows, but for the time of publishing."""
        return {
            name: self.rows(f"select columns(lambda c: c <> 'published_at') from marts.{name} order by all")
            for name in MARTS
        }

    def rows(self, query, *parameters):
        with duckdb.connect(self.path, read_only=True) as db:
            return db.execute(query, parameters).fetchall()

    def column(self, query, *parameters):
        return [row[0] for row in self.rows(query, *parameters)]

    def value(self, query, *parameters):
        (found,) = self.column(query, *parameters)
        return found

    def execute(self, statements):
        with duckdb.connect(self.path) as db:
            db.execute(statements)

    def copy(self, path):
        Path(path).write_bytes(self.path.read_bytes())
        return Database(path)

    def charges(self, *days):
        """As expected.csv has them: summed over resource, zone and market, without sums of zero."""
        found = self.rows(
            """
            select operating_day::varchar, hour_ending, repeated_hour, settlement_interval, qse, charge_type,
                sum(amount)
            from marts.fct_charges where len($1) = 0 or list_contains($1::varchar[], operating_day::varchar)
            group by all having sum(amount) <> 0
            """,
            list(days),
        )
        return {row[:-1]: row[-1] for row in found}

    def amounts(self, day):
        """A day's sums as text, by QSE and charge type."""
        sums = defaultdict(Decimal)
        for (*_, qse, charge_type), amount in self.charges(day).items():
            sums[qse, charge_type] += amount
        return {key: str(amount) for key, amount in sums.items()}

    def findings(self, day, severity):
        query = "select distinct code from marts.fct_findings where operating_day = ? and severity = ?"
        return set(self.column(query, day, severity))

    def day(self, day):
        (found,) = self.rows("select status, run_number from marts.fct_days where operating_day = ?", day)
        return found


class Checkout:
    """A copy of the project, to be edited."""

    def __init__(self, folder):
        self.path = folder / "project"
        shutil.copytree(ROOT, self.path, ignore=shutil.ignore_patterns(".*", "target", "logs", "*.duckdb"))
        self.environment = {"PYTHONPATH": str(self.path / "scripts"), "XDG_CACHE_HOME": str(folder / "cache")}

    def file(self, name):
        (path,) = [path for part in ("models", "macros", "seeds") for path in (self.path / part).rglob(name)]
        return path

    @contextlib.contextmanager
    def edited(self, name, old, new):
        before = self.file(name).read_text()
        assert old in before
        self.file(name).write_text(before.replace(old, new))
        try:
            yield
        finally:
            self.file(name).write_text(before)

    def run(self, db, *words, expect=0):
        words = [sys.executable, "-m", "ercot_settle", *map(str, words), "--db", db.path]
        done = subprocess.run(words, env=os.environ | self.environment, capture_output=True, text=True)
        assert done.returncode == expect, done.stdout + done.stderr
        return Result(done.returncode, done.stdout, done.stderr)

    def dbt(self, db, *words, expect=0):
        return db.dbt(*words, project=self.path, target=self.path / "target", expect=expect).stdout


def read_csv(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def expected_charges(folder):
    (path,) = list(folder.glob("expected-corrected.csv*")) or folder.glob("expected.csv*")
    return {
        (
            row["operating_day"],
            int(row["hour_ending"]),
            row["repeated_hour"] == "Y",
            int(row["settlement_interval"]) if row["settlement_interval"] else None,
            row["qse"],
            row["charge_type"],
        ): Decimal(row["amount"])
        for row in read_csv(path)
    }


def rows_of(day, text):
    """Lines of the determinants layout from a short form, such as "PCRUR q=QC r=C1 10; RTAML q=QA i=* 5".

    Keys are q, r, z and m. The hour is 17 unless h says otherwise: h=2Y is the repeated hour and h= the
    whole day. i=* stands for all four intervals.
    """
    lines = []
    for item in filter(str.strip, text.replace("\n", ";").split(";")):
        name, *pairs, value = item.split()
        keys = dict(pair.split("=", 1) for pair in pairs)
        hour = keys.get("h", "17")
        flag = "" if not hour else "Y" if hour.endswith("Y") else "N"
        for interval in "1234" if keys.get("i") == "*" else [keys.get("i", "")]:
            cells = [day, hour.rstrip("Y"), flag, interval, name, *(keys.get(key, "") for key in "qrzm"), value]
            lines.append(",".join(map(str, cells)))
    return lines


def write(path, lines, header=HEADER):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([header, *lines]) + "\n", encoding="utf-8")
    return path


def write_days(path, days):
    return write(path, [line for day, text in days.items() for line in rows_of(day, text)])


def days_after(first, days):
    return str(date.fromisoformat(first) + timedelta(days=days))


# A whole small market for one hour: QC is paid $1,000, and QA and QB share it one to three.
AWARD = "MCPCRU 10; PCRUR q=QC r=C1 100;"
LOADS = "RTAML q=QA i=* 25; RTAML q=QB i=* 75;"
OBLIGATIONS = "DARUO q=QA 50; DARUO q=QB 50;"
MARKET = AWARD + LOADS + OBLIGATIONS

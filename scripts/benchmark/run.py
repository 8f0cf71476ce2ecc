"""The benchmark. It prints the table of docs/performance.md; every ratio comes from this one run.

Usage: run.py [--days N] [--three-years]
"""

import argparse
import itertools
import multiprocessing
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import duckdb

BIN = Path(sys.executable).parent
FIRST_DAY = date(2024, 7, 1)  # a year under nodal_2024, which is all that floats.py knows
SIZE = ["--qses", 300, "--resources", 500]
KEYS = "operating_day, hour_ending, repeated_hour, qse, charge_type"
ONE_MODEL = {
    "models/one.sql": "select 1 as one",
    "dbt_project.yml": "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "one: {target: a, outputs: {a: {type: duckdb, path: one.duckdb}}}",
}


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    gibibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s" if self.seconds < 2 else f"{self.seconds:.1f} s, {self.gibibytes:.1f} GiB"


def timed(*words: object, cwd: Path | None = None) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen(list(map(str, words)), cwd=cwd, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{words} failed")
    return Cost(time.perf_counter() - started, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20))


def in_turns(*steps: Callable[[], Cost], rounds: int = 3) -> list[Cost]:
    """The median of each step. They take turns, so that a slow spell of the machine falls on both sides of a ratio."""
    costs = [[step() for step in steps] for _ in range(rounds)]
    return [sorted(of_step)[rounds // 2] for of_step in zip(*costs, strict=True)]


def report(what: str, cost: Cost, against: Cost | None = None, target: str = "") -> None:
    ratio = f"{cost.seconds / against.seconds:.2f} times" if against else ""
    print(f"| {what} | {cost} | {ratio} | {target} |", flush=True)


def count_wrong(stored: Path, floats: Path) -> tuple[int, int]:
    with duckdb.connect(stored, read_only=True) as db:
        db.execute("set enable_progress_bar = false")
        wrong, amounts = db.execute(f"""
            select count(*) filter (ours is distinct from theirs), count(*)
            from (select {KEYS}, sum(amount) as ours from marts.fct_charges group by all)
            full join (select {KEYS}, sum(amount::decimal(18, 2)) as theirs from '{floats}' group by all) using ({KEYS})
        """).fetchall()[0]
    return wrong, amounts


class Bench:
    def __init__(self, folder: Path, days: int) -> None:
        self.folder = folder
        self.days = days
        self.stored = folder / "year.duckdb"
        self.one_day = self.simulate(FIRST_DAY, 1)
        self.one_model = folder / "one"
        (self.one_model / "models").mkdir(parents=True)
        for name, text in ONE_MODEL.items():
            (self.one_model / name).write_text(text)

    def simulate(self, first: date, days: int) -> Path:
        out = self.folder / f"{first}-{days}"
        if not out.exists():
            timed(BIN / "ercot-settle", "simulate", "--out", out, "--from", first, "--days", days, *SIZE)
        return out

    def settle(self, path: Path, name: str = "empty.duckdb") -> Cost:
        """Into an empty database."""
        (self.folder / name).unlink(missing_ok=True)
        return timed(BIN / "ercot-settle", "settle", path, "--db", self.folder / name)

    def on_stored(self, *words: object) -> Cost:
        return timed(BIN / "ercot-settle", *words, "--db", self.stored)

    def one_model_build(self) -> Cost:
        return timed(BIN / "dbt", "build", cwd=self.one_model)

    def day(self) -> None:
        def first_ever() -> Cost:
            shutil.rmtree(os.environ["XDG_CACHE_HOME"], ignore_errors=True)
            return self.settle(self.one_day)

        def first_build() -> Cost:
            shutil.rmtree(self.one_model / "target", ignore_errors=True)
            return self.one_model_build()

        # Each first fills the parse cache for the step after it.
        steps = first_build, self.one_model_build, first_ever, partial(self.settle, self.one_day)
        cold_build, build, cold, later = in_turns(*steps)
        report("`dbt build` of one model", build)
        report("`settle`, one day alone", later, build, "3 times the one-model build")
        report("`dbt build` of one model, with no parse cache", cold_build)
        report("`settle`, one day alone, with no parse cache", cold, cold_build, "3 times that build")

    def year(self) -> None:
        year, floats = self.simulate(FIRST_DAY, self.days), self.folder / "floats.parquet"
        fewer_days = max(1, self.days // 10)
        script, ours, tenth = in_turns(
            partial(timed, sys.executable, Path(__file__).with_name("floats.py"), year, floats),
            partial(self.settle, year, self.stored.name),
            partial(self.settle, self.simulate(FIRST_DAY, fewer_days)),
        )
        rows = duckdb.execute(f"select count(*) from '{year}/*.parquet'").fetchall()[0][0]
        report(f"the Polars script, {self.days} days, {rows:,} rows", script)
        report(f"`settle`, {self.days} days", ours, script, "10 times the script; 4 GiB")
        report(f"`settle`, {fewer_days} days", tenth)
        report("ten times the days", ours, tenth, "11 times")
        # In a process of its own, because a child's peak memory starts from that of its parent.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            wrong, amounts = pool.submit(count_wrong, self.stored, floats).result()
        print(f"| amounts that the script gets wrong | {wrong:,} of {amounts:,} | | |")
        print(f"| size of the database | {self.stored.stat().st_size / 2**30:.1f} GiB | | |")

    def on_top(self) -> None:
        later_days, prices = itertools.count(self.days), itertools.count(101)

        def one_more_day() -> Cost:
            return self.on_stored("settle", self.simulate(FIRST_DAY + timedelta(days=next(later_days)), 1))

        def one_correction() -> Cost:
            path = self.folder / "correction.csv"
            path.write_text(f"operating_day,hour_ending,determinant,value\n{FIRST_DAY},17,MCPCRU,{next(prices)}\n")
            return self.on_stored("settle", path)

        alone, later, corrected = in_turns(partial(self.settle, self.one_day), one_more_day, one_correction)
        report("one more day", later, alone, "1.25 times one day alone")
        report("one correction", corrected, alone, "1.25 times one day alone")

    def questions(self) -> None:
        asked = ["--qse", "SIM_Q005", "--day", FIRST_DAY + timedelta(days=1)]
        commands: list[list[object]] = [
            ["status"],
            ["statement", *asked],
            ["explain", *asked, "--hour", 17, "--charge", "RTRUAMT"],
        ]
        build, *costs = in_turns(self.one_model_build, *(partial(self.on_stored, *words) for words in commands))
        for words, cost in zip(commands, costs, strict=True):
            report(f"`{words[0]}`", cost, build, "0.2 times the one-model build")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument("--three-years", action="store_true", help="also settle three years, for their peak memory")
    arguments = parser.parse_args()
    print("| | time, peak memory | ratio | target, at most |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory(prefix="ercot-settle-bench-") as folder:
        os.environ["XDG_CACHE_HOME"] = str(Path(folder, "cache"))
        bench = Bench(Path(folder), arguments.days)
        bench.day()
        bench.year()
        bench.on_top()
        bench.questions()
        report("`settle`, 31 days under `rtc_2025`", bench.settle(bench.simulate(date(2026, 1, 1), 31)))
        if arguments.three_years:
            report("`settle`, three years", bench.settle(bench.simulate(date(2022, 7, 1), 1096)), target="4 GiB")


if __name__ == "__main__":
    main()

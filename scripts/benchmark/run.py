"""The benchmark. It prints the table of docs/performance.md; every ratio comes from this one run."""

import argparse
import itertools
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from datetime import date, timedelta
from functools import cached_property, partial
from pathlib import Path

import inputs
import postgres_server
from timing import Cost, apart, in_turns, report, timed

BIN = Path(sys.executable).parent
HERE = Path(__file__).parent
DAY_AFTER = date(2024, 7, 1)  # a day after the year, under nodal_2024
PARTS = (
    "day",
    "year",
    "questions",
    "export",
    "on_top",
    "price_files",
    "sced_files",
    "bills",
    "postgres",
    "co_optimized",
)
ONE_MODEL = {
    "models/one.sql": "select 1 as one",
    "dbt_project.yml": "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "one: {target: a, outputs: {a: {type: duckdb, path: one.duckdb}}}",
}


class Bench:
    def __init__(self, folder: Path, rounds: int) -> None:
        self.folder = folder
        self.in_turns = partial(in_turns, rounds=rounds)

    def empty(self, name: str) -> Path:
        shutil.rmtree(self.folder / name, ignore_errors=True)
        (self.folder / name).mkdir()
        return self.folder / name

    def simulate(self, first: date, days: int = 1) -> Path:
        out = self.folder / f"{first}-{days}"
        if not out.exists():
            size = ["--qses", 300, "--resources", 500]
            timed(BIN / "ercot-settle", "simulate", "--out", out, "--from", first, "--days", days, *size)
        return out

    def anew(self, command: str, path: Path, name: str = "new.duckdb") -> Cost:
        """Into an empty database."""
        (self.folder / name).unlink(missing_ok=True)
        return timed(BIN / "ercot-settle", command, path, "--db", self.folder / name)

    @cached_property
    def year_file(self) -> Path:
        apart(inputs.write_year, self.folder / "year.parquet")
        return self.folder / "year.parquet"

    @property
    def stored(self) -> Path:
        if not (self.folder / "year.duckdb").exists():
            self.anew("settle", self.year_file, "year.duckdb")
        return self.folder / "year.duckdb"

    def on_stored(self, *words: object, expect: int = 0) -> Cost:
        return timed(BIN / "ercot-settle", *words, "--db", self.stored, expect=expect)

    @cached_property
    def one_model(self) -> Callable[[], Cost]:
        """`dbt build` of a project with one model."""
        project = self.empty("one")
        (project / "models").mkdir()
        for name, text in ONE_MODEL.items():
            (project / name).write_text(text)
        return partial(timed, BIN / "dbt", "build", cwd=project)

    def day(self) -> None:
        first_day = partial(self.anew, "settle", self.simulate(DAY_AFTER))

        def cold_build() -> Cost:
            shutil.rmtree(self.folder / "one" / "target", ignore_errors=True)
            return self.one_model()

        def cold() -> Cost:
            self.empty("cache")
            return first_day()

        whatif = partial(timed, BIN / "ercot-settle", "whatif", "--cap", "MCPCxx=5", "--db", self.folder / "new.duckdb")
        unparsed, compiling = self.in_turns(cold_build, cold)
        build, warm, tried = self.in_turns(self.one_model, first_day, whatif)
        report("`dbt build` of a one-model project", build)
        report("`settle`, one day in an empty database", warm, build, "1.5 times that build")
        report("`whatif` on that day", tried, build, "0.8 times that build")
        report("that `settle` and that build, both just after installing", compiling, unparsed, "4.9 times")

    def year(self) -> None:
        floats = self.empty("floats")
        script, ours = self.in_turns(
            partial(timed, sys.executable, HERE / "floats.py", self.year_file, floats),
            partial(self.anew, "settle", self.year_file, "year.duckdb"),
        )
        report("`floats.py`, the year", script)
        report("`settle`, the year", ours, script, "13 times the script; 4 GiB")
        wrong, amounts = apart(inputs.count_wrong, self.stored, floats)
        print(f"| amounts that the script gets wrong | {wrong:,} of {amounts:,} | | |")
        print(f"| size of the database | {self.stored.stat().st_size / 2**30:.1f} GiB | | |")

    def questions(self) -> None:
        bills, month = self.folder / "bills.csv", ["--from", "2024-01-01", "--to", "2024-01-31"]
        apart(inputs.write_statements, self.stored, bills, "Q5", f"operating_day between '{month[1]}' and '{month[3]}'")
        asked = ["--qse", "Q5", "--day", month[1]]
        status, statement, explain, revenue, reconcile = self.in_turns(
            partial(self.on_stored, "status"),
            partial(self.on_stored, "statement", *asked),
            partial(self.on_stored, "explain", *asked, "--hour", 17, "--charge", "RTRUAMT"),
            partial(self.on_stored, "revenue"),
            partial(self.on_stored, "reconcile", bills, "--reload", "--qse", "Q5", *month, expect=4),
        )
        report("`status` on the year", status)
        report("`statement` of a day", statement, status)
        report("`explain`", explain, status)
        report("`revenue` of the year", revenue, status, "3 times `status`")
        report("`reconcile`, loading a month of one QSE", reconcile, status, "5 times `status`")

    def export(self) -> None:
        plain = timed(sys.executable, HERE / "plain.py", "copy", self.stored, self.empty("out"))
        ours = self.on_stored("export", "--out", self.empty("out"))
        self.empty("out")
        report("a plain `COPY` of the year's marts", plain)
        report("the year's first `export`", ours, plain, "3 times that")

    def on_top(self) -> None:
        later_days, prices = itertools.count(), itertools.count(101)

        def one_more_day() -> Cost:
            return self.on_stored("settle", self.simulate(DAY_AFTER + timedelta(days=next(later_days))))

        def one_correction() -> Cost:
            path = self.folder / "correction.csv"
            path.write_text(f"operating_day,hour_ending,determinant,value\n{DAY_AFTER},17,MCPCRU,{next(prices)}\n")
            return self.on_stored("settle", path)

        whatif = partial(self.on_stored, "whatif", "--cap", "MCPCxx=5", "--from", DAY_AFTER, "--to", DAY_AFTER)
        build, later, corrected, tried = self.in_turns(self.one_model, one_more_day, one_correction, whatif)
        report("one more day on the year", later, build, "0.8 times the one-model build")
        report("one correction on the year", corrected, build, "0.8 times that build")
        report("`whatif` on one day of the year", tried, build, "0.8 times that build")

    def price_files(self) -> None:
        week, month, joined = self.folder / "week", self.folder / "month", self.folder / "joined.csv"
        inputs.write_price_files(month, 4 * 2016, joined)
        inputs.write_price_files(week, 2016, joined)
        one, many, more = self.in_turns(*(partial(self.anew, "load", path) for path in (joined, week, month)))
        report("`load`, a week of SCED prices in one file", one)
        report("the same in 2,016 zips", many, one, "10 times the one file")
        report("four times the zips", more, many, "no more memory")

    def sced_files(self) -> None:
        zips = self.folder / "sced"
        apart(inputs.write_sced_files, zips, 31)
        plain = timed(sys.executable, HERE / "plain.py", "read", zips, self.empty("out"))
        report("DuckDB unpacks and reads a month of 60-day SCED files", plain)
        report("`load` of that month", self.anew("load", zips), plain, "3 times that; 4 GiB")

    def bills(self) -> None:
        joined = self.folder / "bills.csv"
        for name, days in (("january", 31), ("bills", 365)):
            inputs.write_bills(self.folder / name, joined, days)
        one, many = self.in_turns(*(partial(self.anew, "load", path) for path in (joined, self.folder / "bills")))
        report("`load`, a year of four QSEs' billed amounts in one file", one)
        report("the same in 2,920 statements", many, one, "10 times the one file")
        closes = []
        for name in ("january", "bills"):
            self.anew("settle", self.folder / name, f"{name}.duckdb")
            month = ["--qse", "QA", "--month", "2026-01", "--db", self.folder / f"{name}.duckdb"]
            closes.append(partial(timed, BIN / "ercot-settle", "statement", *month))
        alone, among = self.in_turns(*closes)
        report("`statement --month` with that year loaded, against the month alone", among, alone, "no slower")

    def postgres(self) -> None:
        if not postgres_server.INITDB:
            print("| PostgreSQL is not installed | | | |")
            return
        self.anew("settle", self.simulate(DAY_AFTER, 30))
        stored = self.folder / "new.duckdb"
        with postgres_server.running() as server:
            export = partial(timed, BIN / "ercot-settle", "export", "--out", f"{server}/postgres", "--db", stored)
            plain = timed(sys.executable, HERE / "plain.py", "send", stored, self.empty("out"), f"{server}/postgres")
            first = export()
            timed(BIN / "ercot-settle", "settle", self.simulate(DAY_AFTER + timedelta(days=30)), "--db", stored)
            report("a plain `COPY` of a month's marts to PostgreSQL", plain)
            report("that month's first `export` to PostgreSQL", first, plain, "3 times that")
            report("the export of one more day", export(), first, "0.2 times the first")

    def co_optimized(self) -> None:
        report("`settle`, 31 days under `rtc_2025`", self.anew("settle", self.simulate(date(2026, 1, 1), 31)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    print("| | time, peak memory | ratio | target, at most |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory(prefix="ercot-settle-bench-") as folder:
        os.environ["XDG_CACHE_HOME"] = str(Path(folder, "cache"))
        bench = Bench(Path(folder), arguments.rounds)
        timed(BIN / "ercot-settle", "settle", "--db", Path(folder, "empty.duckdb"))  # This compiles.
        for part in arguments.only:
            getattr(bench, part)()


if __name__ == "__main__":
    main()

"""Small reports that are loaded in one scan give what each gives alone."""

import re

import pytest

from ercot_settle.database.loading import batches
from support import Database, write

pytestmark = pytest.mark.slow

RUNS = "SCEDTimestamp,RepeatedHourFlag,ASType,MCPC"
QUARTERS = "DeliveryDate,DeliveryHour,DeliveryInterval,RepeatedHourFlag,ASType,MCPC"
STORED = [
    "select * exclude (loaded_at) from raw.loads order by all",
    *(f"from raw.{table} order by all" for table in ("coverage", "samples", "determinants")),
]


def run(minute, price="1.5"):
    return [f"01/05/2026 00:{minute:02}:17,N,{service},{price}" for service in ("REGUP", "RRS")]


def both_ways(tmp_path, monkeypatch, files, header=RUNS, expect=0):
    for number, lines in enumerate(files):
        write(tmp_path / "in" / f"{number:02}.csv", lines, header)
    earlier = write(tmp_path / "earlier.csv", run(59), RUNS)
    results = []
    for name in ("together", "alone"):
        db = Database(tmp_path / f"{name}.duckdb")
        db.run("load", earlier)
        done = db.run("load", tmp_path / "in", expect=expect)
        results.append((done.out, re.sub(r"\[ *\d+ s].*\n", "", done.err), [db.rows(query) for query in STORED]))
        monkeypatch.setattr(batches, "small_file", lambda *_: None)
    assert results[0] == results[1]
    return results[0]


def test_plain_files_are_one_scan_and_a_load_each(tmp_path, monkeypatch):
    sizes, write_all = [], batches.write
    monkeypatch.setattr(
        batches, "write", lambda db, files, *more: sizes.append(len(files)) or write_all(db, files, *more)
    )
    out, _, (loads, *_) = both_ways(tmp_path, monkeypatch, [run(0), ["", *run(5)], run(10)])
    assert sizes == [3]
    assert len(loads) == 4
    assert out.count("2 values: 2 added, 0 changed") == 3


@pytest.mark.parametrize(
    ("odd", "said"),
    [
        (run(0), "already loaded as load 2"),
        ([*run(0), ""], "0 added, 0 changed"),
        (run(0, "2"), "disagree on 2 values"),
        (run(59, "2"), "0 added, 2 changed"),
        (run(20, "1.12345678"), "rounded, first on line 2"),
    ],
)
def test_a_file_that_repeats_changes_or_is_rounded_says_so(tmp_path, monkeypatch, odd, said):
    assert said in both_ways(tmp_path, monkeypatch, [run(0), odd, run(10)])[0]


@pytest.mark.parametrize("odd", [run(20, "x"), run(20, '"1'), run(20, "1,2")])
def test_a_fault_is_named_with_its_file_and_line(tmp_path, monkeypatch, odd):
    assert "01.csv, line 2" in both_ways(tmp_path, monkeypatch, [run(0), odd, run(10)], expect=2)[1]


def test_one_files_hour_25_does_not_renumber_anothers(tmp_path, monkeypatch):
    files = [[f"11/01/2026,{hour},1,N,REGUP,{hour}"] for hour in (3, 25)]
    *_, values = both_ways(tmp_path, monkeypatch, files, QUARTERS)[2]
    assert [row[3:5] for row in values] == [(3, False), (24, False)]

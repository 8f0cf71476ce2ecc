"""The methods that a notebook calls."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal

import duckdb
import pytest

import ercot_settle
from support import MARTS, ROOT, Database, write_days

EXAMPLE = ROOT / "examples" / "dispute"


@pytest.fixture(scope="module")
def opened(folder):
    with ercot_settle.open(folder / "python.duckdb") as db:
        db.first = db.settle(EXAMPLE / "own", scope="qse")
        yield db


def test_the_methods_return_their_results_in_a_thread_and_touch_nothing_else(opened, tmp_path, capfd):
    def work():
        compared = opened.reconcile(EXAMPLE / "initial", today=date(2026, 1, 23))
        assert (compared.has_differences, compared.table.sum("variance").fetchall()) == (True, [(2940,)])
        assert opened.disputes(today="2026-01-23").table.select("amount").fetchall() == [(Decimal("2940.00"),)]
        assert opened.revenue(qse="mesa_storage").select("asset, revenue").fetchall() == [("MESA_BESS1", 5175)]
        assert opened.whatif(scale={"MCPCxx": 1.5}, by="charge").table.fetchall() == [("PCRUAMT", -1800, -2700, -900)]
        assert opened.load(EXAMPLE / "filed.csv", dry_run=True).table.select("layout").fetchall() == [("filings",)]
        assert opened.export(tmp_path / "out").table.count("*").fetchall() == [(3,)]

    before = dict(os.environ), signal.getsignal(signal.SIGINT)
    with ThreadPoolExecutor() as pool:
        for running in [pool.submit(work), pool.submit(opened.mart, "fct_days")]:
            running.result()
    assert (capfd.readouterr(), dict(os.environ), signal.getsignal(signal.SIGINT)) == (("", ""), *before)
    assert "Published 3 runs" in opened.first.text


def test_results_can_be_joined_and_hold_no_lock(opened):
    charges = opened.mart("fct_charges", first_day="2026-01-13", last_day="2026-01-13")
    joined = charges.join(opened.mart("dim_charge_types"), "charge_type")
    assert Database(opened.path).start("settle").wait() == 0
    assert joined.filter("statement = 'DAM'").sum("amount").fetchall() == [(-720,)]


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda db: db.settle("absent.csv"), "does not exist"),
        (lambda db: db.settle(["a.csv"]), "a path of its own"),
        (lambda db: db.settle(scope="all"), "one of market, qse"),
        (lambda db: db.revenue(first_day="1/13/2026"), "is not a day"),
        (lambda db: db.revenue(out=db.path), "is a database"),
        (lambda db: db.whatif(cap={"MCPCxx": "1; drop"}), "not a name and a number"),
        (lambda db: db.mart("charges"), "The nearest are fct_charges"),
    ],
)
def test_what_the_command_would_refuse_is_raised(opened, call, said):
    with pytest.raises(ercot_settle.Refusal, match=said):
        call(opened)


def test_a_held_day_is_in_the_result(tmp_path):
    result = ercot_settle.open(tmp_path / "held.duckdb").settle(
        write_days(tmp_path / "a.csv", {"2025-01-30": "PCRUR q=Q r=R 1"})
    )
    assert (result.held_days, result.status) == ([date(2025, 1, 30)], 3)


def test_a_bi_tool_lists_the_exported_marts_with_their_descriptions(opened, tmp_path):
    for _ in range(2):
        opened.export(tmp_path / "o'ut [1]")
    with duckdb.connect(tmp_path / "o'ut [1]" / "marts.duckdb", read_only=True) as db:
        assert db.sql("select view_name from duckdb_views() where comment <> '' order by 1").fetchall() == [
            (m,) for m in MARTS
        ]
        assert (
            db.sql(
                "from duckdb_columns() where database_name = 'marts' and not internal and comment is null"
            ).fetchall()
            == []
        )
        assert db.sql("select sum(amount) from fct_charges").fetchall() == [(-5175,)]

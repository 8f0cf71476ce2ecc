"""Commands that die, run out of disk or meet a lock lose nothing and publish no half."""

import gzip
import random
import signal
import subprocess
import sys
import time

import duckdb
import pytest

from ercot_settle import migrations, store
from support import MARKET, ROOT, Database, command, write_days

DAYS = ["2025-01-01", "2025-01-02"]
MARTS = ["fct_charge_history", "fct_bill_amounts", "fct_determinants", "fct_cost_allocations", "fct_resource_revenue"]

# Runs the command, and does it harm when it reports a step whose name ends as asked.
SABOTEUR = """
import os, resource, signal, sys, threading
from ercot_settle import cli, progress
step, harm, delay, *arguments = sys.argv[1:]
def on_activity(self, activity):
    self.said = activity
    if activity.endswith(step) and harm == "full":
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(delay), int(delay)))
    elif activity.endswith(step):
        threading.Timer(float(delay), os.kill, (os.getpid(), int(harm))).start()
progress.Progress.activity = property(lambda self: getattr(self, "said", ""), on_activity)
sys.exit(cli.main(arguments))
"""


def harmed(db, step, harm, delay, *arguments):
    words = [sys.executable, "-c", SABOTEUR, step, harm, delay, *arguments, "--db", db.path]
    return subprocess.run(list(map(str, words)), capture_output=True, text=True)


def state(db):
    return [db.rows(f"from marts.{mart} order by all") for mart in MARTS]


@pytest.fixture(scope="module")
def story(folder):
    """A settled database, a correction to both its days, and the marts before and after it."""
    first = Database(folder / "first.duckdb")
    first.run("settle", write_days(folder / "first.csv", dict.fromkeys(DAYS, MARKET)))
    correction = write_days(folder / "correction.csv", dict.fromkeys(DAYS, "MCPCRU 12"))
    # Under the name of a schema and in another folder, a backup opens and settles.
    (folder / "elsewhere").mkdir()
    second = Database(folder / "elsewhere" / "staging.duckdb")
    first.run("backup", second.path)
    second.run("settle", correction)
    assert state(first) != state(second)
    return first, correction, state(first), state(second)


def test_a_settlement_that_dies_or_fills_the_disk_leaves_the_old_marts_or_the_new(story, tmp_path):
    first, correction, old, new = story
    db, rng = first.copy(tmp_path / "harmed.duckdb"), random.Random(7)
    full = harmed(db, "run_awards", "full", 4096, "settle", correction)
    assert (full.returncode, "Traceback" in full.stderr) == (1, False), full.stderr
    assert state(db) == old

    interrupted = harmed(db, "int_shares", int(signal.SIGINT), 0, "settle")
    assert (interrupted.returncode, "Traceback" in interrupted.stderr) == (130, False)
    assert state(db) == old

    for step in [rng.choice(["run_determinants", "run_findings", "run_allocations"]), "day_log"]:
        killed = harmed(db, step, int(signal.SIGKILL), rng.uniform(0, 0.03), "settle")
        assert killed.returncode == -signal.SIGKILL
        assert state(db) in (old, new)

    # A killed command leaves a write-ahead log, which a backup takes in.
    db.run("backup", tmp_path / "backup.duckdb")
    assert state(Database(tmp_path / "backup.duckdb")) == state(db)

    db.run("settle")
    assert state(db) == new
    assert db.value("select count(*) from run_history.charges") == len(new[0])  # Dead attempts are cleared.


def test_a_load_that_dies_or_fills_the_disk_is_all_there_or_not_at_all(story, tmp_path):
    command("simulate", "--out", tmp_path / "in", "--from", "2025-02-01", "--days", 3)
    paths, rng = [story[1], *(tmp_path / "in").iterdir()], random.Random(7)
    counts = (
        "select (select count(*) from raw.loads), (select count(*) from raw.determinants), (select count(*) "
        "from raw.coverage)"
    )
    whole = story[0].copy(tmp_path / "whole.duckdb")
    whole.run("load", *paths)
    harms = [("Writing the loads", "full", 4096)]
    harms += [
        (step, int(signal.SIGKILL), rng.uniform(0, most)) for step, most in [(".parquet", 0.3), ("the loads", 0.02)] * 2
    ]
    for number, harm in enumerate(harms):
        db = story[0].copy(tmp_path / f"{number}.duckdb")
        result = harmed(db, *harm, "load", *paths)
        assert "Traceback" not in result.stderr
        assert result.returncode == 1 or harm[1] != "full"
        assert db.rows(counts) in (story[0].rows(counts), whole.rows(counts))
        db.run("load", *paths)
        assert db.rows(counts) == whole.rows(counts)


def test_a_reader_that_holds_the_file_gets_a_wait_and_then_the_remedy(story, tmp_path, monkeypatch):
    db = story[0].copy(tmp_path / "locked.duckdb")
    hold = "import duckdb, sys; db = duckdb.connect(sys.argv[1], read_only=True); print(flush=True); input()"
    with subprocess.Popen(
        [sys.executable, "-c", hold, db.path], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as reader:
        reader.stdout.readline()
        monkeypatch.setattr(store, "SECONDS_TO_WAIT", 0.3)
        message = db.run("load", story[1], expect=1).err
        patient = db.start("load", story[1])
        time.sleep(1)
        reader.communicate(b"\n")
    assert f"PID {reader.pid}" in message
    assert "ercot-settle export" in message
    assert "2 changed" in patient.communicate()[0]


def test_two_commands_at_once_take_turns(db, story, tmp_path):
    other = write_days(tmp_path / "other.csv", {"2025-05-01": MARKET})
    started = [db.start("load", path) for path in (story[1], other)]
    assert [process.communicate()[1] for process in started] == ["", ""]
    assert db.column("select load_id from raw.loads order by all") == [1, 2]


def test_a_backup_overwrites_nothing(story):
    assert "never overwrites" in story[0].run("backup", story[0].path, expect=2).err


def test_a_newer_format_is_refused_and_an_older_one_migrated(story, tmp_path, monkeypatch):
    db = story[0].copy(tmp_path / "format.duckdb")
    db.execute("update raw.format set version = 99")
    assert "newer" in db.run("status", expect=2).err
    assert "newer" in db.run("load", story[1], expect=2).err

    # Format 1 is the first, so a step that leads to it is made up.
    db.execute("update raw.format set version = 0; alter table raw.loads drop column removed")
    monkeypatch.setitem(migrations.STEPS, 0, "alter table raw.loads add column removed bigint")
    assert "migrate" in db.run("status", expect=2).err
    db.run("load", story[1])
    assert db.value("select max(version) from raw.format") == migrations.current()
    assert state(db) == story[2]


def test_a_database_of_format_1_opens_with_the_same_amounts_and_settles(db, tmp_path):
    fixtures = ROOT / "tests" / "fixtures"
    db.path.write_bytes(gzip.decompress((fixtures / "format-1.duckdb.gz").read_bytes()))
    expected = duckdb.sql(f"from read_csv('{fixtures}/format-1-bills.csv', all_varchar = true) order by all").fetchall()
    db.run("settle", write_days(tmp_path / "new.csv", {"2024-01-01": MARKET}))
    bills = "select columns(*)::varchar from marts.fct_bill_amounts where operating_day <> '2024-01-01' order by all"
    assert db.rows(bills) == expected
    assert db.day("2024-01-01") == ("current", 1)
    assert (
        "line 2"
        in db.run(
            "explain", "--qse", "GULF_POWER", "--day", "2025-07-15", "--hour", 17, "--charge", "PCRUAMT", "--run", 1
        ).out
    )

"""Commands that die, run out of disk or meet a lock lose nothing and publish no half."""

import errno
import random
import resource
import signal
import subprocess
import sys
import tempfile
import time

import duckdb
import pytest

from ercot_settle.common.errors import Fault
from ercot_settle.database import store
from support import MARKET, Database, command, write, write_days

pytestmark = pytest.mark.slow
DAYS = ["2025-01-01", "2025-01-02"]
MARTS = ["fct_charge_history", "fct_bill_amounts", "fct_determinants", "fct_cost_allocations", "fct_resource_revenue"]

# Runs the command, and does it harm when it reports a step whose name ends as asked.
SABOTEUR = """
import os, resource, signal, sys, threading
from ercot_settle import cli
from ercot_settle.common import progress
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
        assert result.returncode in ([1] if harm[1] == "full" else [0, -signal.SIGKILL])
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
    assert (reader.returncode, patient.returncode) == (0, 0)


def test_two_commands_at_once_take_turns(db, story, tmp_path):
    other = write_days(tmp_path / "other.csv", {"2025-05-01": MARKET})
    started = [db.start("load", path) for path in (story[1], other)]
    assert [(process.communicate()[1], process.returncode) for process in started] == [("", 0)] * 2
    assert db.column("select load_id from raw.loads order by all") == [1, 2]


def test_a_backup_overwrites_nothing(story):
    assert "never overwrites" in story[0].run("backup", story[0].path, expect=2).err


def test_a_newer_format_is_refused(story, tmp_path):
    db = story[0].copy(tmp_path / "format.duckdb")
    db.execute("update raw.format set version = 99")
    assert "newer" in db.run("status", expect=2).err
    assert "newer" in db.run("load", story[1], expect=2).err


@pytest.mark.parametrize(
    "reason",
    [
        'Could not set lock on file "x": Conflicting lock is held in /bin/bi (PID 7) by user u. See also',
        'Cannot open file "x": Der Prozess kann nicht zugreifen.\r\n\nFile is already open in \n/bin/bi (PID 7)',
    ],
)
def test_a_lock_is_known_in_any_language(monkeypatch, tmp_path, reason):
    class Locked:
        def execute(self, _):
            raise duckdb.IOException(reason)

    monkeypatch.setattr(store, "SECONDS_TO_WAIT", 0)
    with pytest.raises(Fault, match=r"in use by /bin/bi \(PID 7\)"):
        store._attach(Locked(), tmp_path, "")


@pytest.mark.parametrize("name", ["copy.xlsx", "link.xlsx", "another.csv"])
def test_output_never_replaces_a_database(story, tmp_path, name):
    db = story[0].copy(tmp_path / "copy.xlsx")
    (tmp_path / "link.xlsx").symlink_to(db.path)
    db.copy(tmp_path / "another.csv")
    assert "is a database" in db.run("extract", "--public", "--out", tmp_path / name, expect=2).err
    assert (tmp_path / name).read_bytes() == story[0].path.read_bytes()
    assert "holds the database" in db.run("export", "--out", tmp_path, expect=2).err


@pytest.mark.parametrize("name", ["fct_charges/mine.parquet", "fct_charges/1999-01-01.parquet", "dim_hours/a/b.txt"])
def test_an_export_deletes_no_file_of_another_at_any_depth(story, tmp_path, name):
    story[0].run("export", "--out", tmp_path)
    theirs = write(tmp_path / name, [])
    assert "no part of an export" in story[0].run("export", "--out", tmp_path, expect=2).err
    assert theirs.exists()


def test_output_keeps_the_permissions_of_what_it_replaces(story, tmp_path):
    modes = {"out.csv": 0o600, "export": 0o750, "export/fct_days": 0o700, "export/_export.json": 0o640}
    for _ in range(2):
        story[0].run("extract", "--public", "--out", tmp_path / "out.csv")
        story[0].run("export", "--out", tmp_path / "export")
        found = {name: (tmp_path / name).stat().st_mode & 0o777 for name in modes}
        for name, mode in modes.items():
            (tmp_path / name).chmod(mode)
    assert found == modes


def test_exports_at_once_take_turns(story, tmp_path):
    started = [story[0].start("export", "--out", tmp_path / "export") for _ in range(4)]
    assert [(process.communicate()[1], process.returncode) for process in started] == [("", 0)] * 4
    assert story[0].rows("from read_parquet(?) order by all", f"{tmp_path}/export/fct_charge_history/*") == story[2][0]
    assert [path.name for path in tmp_path.iterdir()] == ["export"]


def test_a_backup_is_as_private_as_its_database_and_what_was_killed_is_removed(story, tmp_path):
    db = story[0].copy(tmp_path / "private.duckdb")
    db.path.chmod(0o640)
    die = "import os, sys; from ercot_settle import cli; os.fsync = lambda _: os._exit(9); cli.main(sys.argv[1:])"
    assert subprocess.run([sys.executable, "-c", die, "backup", tmp_path / "b", "--db", db.path]).returncode == 9
    assert [path.stat().st_mode & 0o777 for path in tmp_path.glob(".*")] == [0o700]
    write(tmp_path / ".out.ercot-settle-new-1/fct_charges/parts/day=2025-01-01/data_0.parquet", [])
    db.run("backup", tmp_path / "b")
    db.run("export", "--out", tmp_path / "out")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["b", "out", "private.duckdb"]
    assert (tmp_path / "b").stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("most_bytes", [300, 4000])
def test_a_workbook_on_a_full_disk_fails_in_a_sentence(story, tmp_path, most_bytes):
    def fill():
        resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))

    process = story[0].start("revenue", "--out", tmp_path / "a.xlsx", preexec_fn=fill)
    assert (len(process.communicate()[1].splitlines()), process.returncode) == (1, 1)
    assert list(tmp_path.iterdir()) == []


def test_a_folder_that_cannot_be_written_is_named(story, tmp_path, monkeypatch):
    def read_only(*_):
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr(tempfile, "mkdtemp", read_only)
    assert "b cannot be written: Read-only file system." in story[0].run("backup", tmp_path / "b", expect=1).err


def test_a_command_whose_reader_has_gone_still_writes_its_file(story, tmp_path):
    with story[0].start("revenue", "--out", tmp_path / "a.csv") as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 0)
    assert "C1" in (tmp_path / "a.csv").read_text()

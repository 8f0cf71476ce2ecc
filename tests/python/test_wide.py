"""Tables as analysts keep them load as the long layout does, or are refused."""

import csv
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

import duckdb
import openpyxl
import pytest

from support import Database, command

DAYS = {"2026-01-13": 24, "2026-03-08": 23, "2026-11-01": 25}
CENTRAL = ZoneInfo("America/Chicago")
STORED = """
    select operating_day::varchar, hour_ending, repeated_hour, settlement_interval, determinant, qse, resource, value
    from raw.determinants where load_id = (select max(load_id) from raw.loads)
"""
KEYS = ["operating_day", "determinant", "qse", "resource"]


def moments(day, per_hour):
    """Each interval of a day: its number from 1, its start and end, and its hour, flag and quarter."""
    midnight, step = datetime.fromisoformat(day).replace(tzinfo=CENTRAL).timestamp(), 3600 // per_hour
    for number in range(1, DAYS[day] * per_hour + 1):
        start, end = (datetime.fromtimestamp(midnight + n * step, CENTRAL) for n in (number - 1, number))
        yield number, start, end, (start.hour + 1, bool(start.fold), start.minute // 15 + 1 if per_hour > 1 else None)


def name_of(per_hour):
    return "RTRUAWD" if per_hour > 1 else "PCRUR"


def expected(per_hour, days=DAYS):
    return {(day, *when, name_of(per_hour), "Q", "R", n) for day in days for n, *_, when in moments(day, per_hour)}


@pytest.fixture(scope="module")
def shared(folder):
    return Database(folder / "wide.duckdb")


@pytest.fixture
def load(shared, tmp_path):
    """Loads rows, or the lines of a text. Returns what is stored, or the refusal."""

    def run(rows, *flags, ending=".csv", expect=0):
        rows = [line.strip().split(",") for line in rows.strip().splitlines()] if isinstance(rows, str) else rows
        path = tmp_path / f"table{ending}"
        if ending == ".xlsx":
            book = openpyxl.Workbook()
            for row in rows:
                book.active.append(row)
            book.save(path)
        else:
            with (tmp_path / "table.csv").open("w", newline="") as file:
                csv.writer(file).writerows(rows)
        if ending == ".parquet":
            duckdb.sql(f"copy (from read_csv('{tmp_path / 'table.csv'}', header = true)) to '{path}'")
        result = shared.run("load", "--reload", path, *flags, expect=expect)
        return result.err if expect else set(shared.rows(STORED))

    return run


@pytest.mark.parametrize("ending", [".csv", ".xlsx", ".parquet"])
@pytest.mark.parametrize("label", ["HE{}", "{}", "{:02}:00", "HE {:02}"])
def test_hours_across_the_columns(load, label, ending):
    rows = [[*KEYS, *(label.format(hour) for hour in range(1, 26)), "Total"]]
    for day in DAYS:
        values = {n if DAYS[day] == 25 else when[0]: n for n, *_, when in moments(day, 1)}
        rows.append(
            [day, "PCRUR", "Q", "R", *(values.get(hour, 0 if hour == 25 else None) for hour in range(1, 26)), 9]
        )
    assert load(rows, ending=ending) == expected(1)


def test_a_column_of_its_own_for_the_repeated_hour_and_times_as_a_spreadsheet_stores_them(load):
    hours = [time(1), time(2), "02:00 DST", *(time(hour) for hour in range(3, 24)), timedelta(hours=24)]
    rows = [[*KEYS, *hours], [date(2026, 11, 1), "PCRUR", "Q", "R", *range(1, 26)]]
    assert load(rows, ending=".xlsx") == expected(1, ["2026-11-01"])


def test_intervals_numbered_through_the_day_down_or_across(load):
    down = [[day, "RTRUAWD", "Q", "R", n, n] for day in DAYS for n, *_ in moments(day, 4)]
    assert load([[*KEYS, "settlement_interval", "value"], *down]) == expected(4)
    across = [[day, "RTRUAWD", "Q", "R", *(n if n <= 4 * DAYS[day] else "" for n in range(1, 101))] for day in DAYS]
    assert load([[*KEYS, *range(1, 101)], *across]) == expected(4)
    ends = [f"{n // 4:02}:{n % 4 * 15:02}" for n in range(1, 97)]
    assert load([KEYS + ends, across[0][:100]]) == expected(4, ["2026-01-13"])


@pytest.mark.parametrize("per_hour", [1, 4])
@pytest.mark.parametrize("columns", [["interval_start"], ["interval_end"], ["interval_start", "interval_end"]])
@pytest.mark.parametrize("has_offset", [True, False])
def test_times_as_starts_or_ends(load, per_hour, columns, has_offset):
    days = list(DAYS) if has_offset else list(DAYS)[:2]
    rows = [[*columns, "qse", "resource", name_of(per_hour)]]
    for day in days:
        for number, start, end, _ in moments(day, per_hour):
            times = [start if column == "interval_start" else end for column in columns]
            rows.append([*(t.isoformat() if has_offset else f"{t:%m/%d/%Y %H:%M}" for t in times), "Q", "R", number])
    assert load(rows) == expected(per_hour, days)


def test_a_column_for_each_determinant_beside_keys_that_not_all_have(load):
    table = """
        Date,HE,Interval,qse,resource,MCPCRU ($/MW),PCRUR,RTRUAWD,RUFQ,Notes
        1/13/2026,19,1,Q,R,18,40,41,5,x
        1/13/2026,19,2,Q,R,18,40,42,,
        1/13/2026,19,1,Q,S,18,7,,,
    """
    assert {row[3:] for row in load(table)} == {
        (None, "MCPCRU", None, None, 18),
        (None, "PCRUR", "Q", "R", 40),
        (None, "PCRUR", "Q", "S", 7),
        (1, "RTRUAWD", "Q", "R", 41),
        (2, "RTRUAWD", "Q", "R", 42),
        (None, "RUFQ", "Q", None, 5),
    }


FULL = ",".join(map(str, range(1, 25)))


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("timestamp,MCPCRU\n2026-01-13 05:00,1", "the starts or the ends"),
        ("operating_day,determinant,0,1,2\n2026-01-13,MCPCRU,1,1,1", "the start of the day or its end"),
        ("operating_day,determinant,1,2,3,4\n2026-01-13,MCPCRU,1,1,1,1", "hours or intervals"),
        ("operating_day,determinant,HE2,02:00\n2026-01-13,MCPCRU,1,1", "the same time"),
        ("operating_day,determinant,HE1,HE2x\n2026-01-13,MCPCRU,1,1", '"HE2x" is not known'),
        (f"operating_day,determinant,{FULL}\n2026-11-01,MCPCRU,{FULL}", "has no hour 25"),
        ("operating_day,determinant,HE17,HE25\n2026-11-01,MCPCRU,1,", "has no hour 25"),
        (f"operating_day,determinant,{FULL}\n2026-03-08,MCPCRU,{FULL}", 'column 3 is "3": 2026-03-08 has no hour'),
        ("operating_day,determinant,HE1,HE2\n2026-01-13,MCPCRU,1,n/a", 'line 2, column HE2 is "n/a"'),
        ("operating_day,determinant,qse,HE1,HE2\n2026-01-13,RTAML,Q,1,1", "RTAML needs one"),
        ("operating_day,settlement_interval,qse,RTAML\n2026-01-13,4,Q,1", "may be of any hour"),
        ("operating_day,settlement_interval,qse,RTAML\n2026-03-08,93,Q,1", "from 1 to 92"),
        ("operating_day,settlement_interval,qse,RTAML\n2026-11-01,96,Q,1", "which has 100"),
        ("interval_end,qse,RTAML\n2026-01-13 05:00,Q,1", "RTAML needs one"),
        ("interval_end,qse,RTAML\n2026-01-13 05:05,Q,1", "on a quarter"),
        ("interval_end,MCPCRU\n2026-11-01 02:00,1", "the hour is repeated"),
        ("operating_day,interval_end,MCPCRU\n2026-01-13,00:00,1", "Write 24:00"),
        ("operating_day,hour_ending,MCPCRU,MCPRD\n2026-01-13,1,1,1", "Did you mean MCPCRD?"),
        ("operating_day,hour_ending,MCPCRU,MCPCRD ($/kW)\n2026-01-13,1,1,1", "cannot be turned into $/MW"),
        ("operating_day,hour_ending,qse,resource,RUFQ\n2026-01-13,1,Q,R,5\n2026-01-13,1,Q,S,5", "RUFQ has none"),
        ("operating_day,hour_ending,qse,MCPCRU\n2026-01-13,1,Q,5\n2026-01-13,1,P,6", "for the same key"),
        ("operating_day,determinant,qse,resource,HE1,HE2\n2026-01-13,PCRUR,Q,Total,1,2", "row of totals"),
        ("operating_day,hour_ending,qse,DARUO\n2026-01-13,1,Grand Total,5", "row of totals"),
        ("operating_day,hour_ending,determinant,qse,value\n2026-01-13,1,DARUO,Totals:,5", "row of totals"),
        ("resource,qse,capacity_mw\nR,Q,5\nTotal,,5", "row of totals"),
    ],
)
def test_what_can_be_read_in_two_ways_is_refused(load, table, said):
    assert said in load(table, expect=2)


THEIRS = "Trade Date,Hr,RegUp MW,Price,SoC\n1/13/2026,19,40,18,0.5"
MAP = """
    ignore = ["SoC"]
    [columns]
    operating_day = "trade date"
    hour_ending = "Hr"
    PCRUR = "RegUp MW"
    MCPCRU = "Price"
    [constants]
    qse = "Q"
    resource = "R"
"""


def test_a_map_names_columns_and_gives_constants(load, shared, tmp_path):
    assert "give --map" in load(THEIRS, expect=2)
    path = tmp_path / "map.toml"
    path.write_text(MAP)
    assert {row[4:] for row in load(THEIRS, "--map", path)} == {("PCRUR", "Q", "R", 40), ("MCPCRU", None, None, 18)}
    assert "already loaded" in shared.run("load", tmp_path, "--map", path).out
    path.write_text(MAP.replace('"R"', '"T"'))
    assert "1 added" in shared.run("load", tmp_path, "--map", path).out


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('PCRUR = "RegUp MW"', '"RegUp MW" = "PCRUR"', "Write ours first"),
        ("[columns]", "[column]", "may have only"),
        ('"Q"', "Q", "cannot be read as TOML"),
        ('"Price"', '"Hr"', "twice"),
        ("[constants]", 'MCPCRD = "Down"\n[constants]', 'a column "Down", which no table'),
        ('ignore = ["SoC"]', "", '"SoC" is not known'),
    ],
)
def test_a_map_that_does_not_fit_is_refused(load, tmp_path, old, new, said):
    (tmp_path / "map.toml").write_text(MAP.replace(old, new))
    assert said in load(THEIRS, "--map", tmp_path / "map.toml", expect=2)


def test_a_filled_template_loads_and_a_dry_run_stores_nothing(db, tmp_path):
    path = tmp_path / "inputs.xlsx"
    command("template", "--out", path)
    book = openpyxl.load_workbook(path)
    book["By hour"].append([date(2026, 1, 13), "PCRUR", "Q", "R", None, None, 12.5])
    book["By interval"].append([date(2026, 1, 13), 2, None, 1, "Q", "R", 7, 3])
    book["Resources"].append(["R", None, "ESR", 100])
    book.save(path)
    assert "may have been filled in" in command("template", "--out", path, expect=2).err

    out = db.run("load", "--dry-run", path).out
    assert (out.count("Would load"), "Skipped" in out, "Warning" in out, db.path.exists()) == (3, False, False, False)
    assert "2026-01-13 2 PCRUR Q R DAM 12.5" in " ".join(out.split())
    db.run("load", path)
    assert db.column("select value from raw.determinants order by all") == [3, 7, 12.5]
    before = db.path.read_bytes()
    assert "already loaded" in db.run("load", "--dry-run", path).out
    assert db.path.read_bytes() == before

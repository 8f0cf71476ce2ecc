"""ERCOT's files as gridstatus, the API and pandas hand them on, and ERCOT's other names."""

import json
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import duckdb
import openpyxl
import pytest

import ercot_xml
from ercot_settle.reading.layouts.billing import endings
from support import ROOT, Database, write, write_days

CASES = ROOT / "tests" / "cases" / "faults" / "reports"
CENTRAL = ZoneInfo("America/Chicago")
MADE = datetime(2026, 2, 23, 16, tzinfo=UTC)
# The minutes of a report's interval, which are none for SCED runs, its other columns, and a row.
REPORTS = [
    (60, "QSE,Resource Name,RegUp Awarded,RegUp MCPC,RRSPFR Awarded", "QA,A1,1.5,.38,"),
    (60, "QSE,Load Resource Name,RegUp Awarded", ",L1,2"),
    (60, "SASM ID,Resource Name,REGUP Awarded", "02/20/2026 02:45:05,A1,3"),
    (60, "QSE Name,AS Type,Offer ID,Total Award,MCPC", "QA,NSPIN,7,4,2"),
    (60, "QSE,Total Self-Arranged AS RegUp", "QA,5"),
    (60, "QSE Name,Reg Up Obligation Advisory,Reg Up Obligation Final", "QA,1,0.00001"),
    (60, "AncillaryType,MCPC", "RRS,6"),
    (60, "SASM ID,AS Type,MCPC", "02/20/2026 02:45:05,RRS,7"),
    (60, "AS Type,MCPC Original,MCPC Corrected,Price Correction Time", "ECRS,1,8,MADE"),
    (15, "AS Type,MCPC", "RRS,9"),
    (15, "RTRSVPOR,RTRDP", "10,"),
    (15, "AS Type,MCPC Original,MCPC Corrected,Price Correction Time", "ECRS,1,11,MADE"),
    (0, "QSE,Resource Name,AS Awards REGUP,AS Awards ECRS", "QA,A1,12,"),
    (0, "AS Type,MCPC,Uncapped MCPC", "RRS,13,"),
    (0, "System Lambda,RTRDPARUS", "20,14"),
    (0, "AS Type,MCPC Original,MCPC Corrected,Price Correction Time", "ECRS,1,15,MADE"),
]


def stored(db):
    tables = ("determinants", "samples", "corrections")
    return [db.rows(f"select * exclude (load_id, line) from raw.{table} order by all") for table in tables]


def downloads(folder):
    for number, (minutes, header, row) in enumerate(REPORTS):
        times, cells = {
            60: ("Delivery Date,Hour Ending", "02/20/2026,20"),
            15: ("Delivery Date,Delivery Hour,Delivery Interval", "02/20/2026,20,1"),
            0: ("SCED Time Stamp", "02/20/2026 19:00:00"),
        }[minutes]
        line = f"{cells},False,{row.replace('MADE', '02/23/2026 10:00:00')}"
        yield write(folder / f"{number:02}.csv", [line], f"{times},Repeated Hour Flag,{header}")


@pytest.fixture(scope="module")
def downloaded(folder):
    db = Database(folder / "downloads.duckdb")
    db.run("load", *downloads(folder))
    assert db.value("select count(*) from raw.loads where row_count > 0") == len(REPORTS)
    return stored(db)


@pytest.mark.parametrize(("zones", "has_offsets"), [("local", True), ("local utc", False)])
def test_hosted_data_loads_as_the_downloads_do(db, tmp_path, downloaded, zones, has_offsets):
    start = datetime(2026, 2, 21, 1, tzinfo=UTC)
    for number, (minutes, header, row) in enumerate(REPORTS):
        cells = dict(zip(re.sub("[ -]", "_", header.lower()).split(","), row.split(","), strict=True))
        times = {"interval_start": start, "interval_end": start + timedelta(minutes=minutes or 5)}
        times |= {} if minutes else {"sced_timestamp": start}
        times |= {"price_correction_time": MADE} if cells.pop("price_correction_time", None) else {}
        for name, time in times.items():
            for zone in zones.split():
                text = time.astimezone(CENTRAL if zone == "local" else UTC).isoformat()
                cells[f"{name}_{zone}"] = text if has_offsets else text[:19]
        write(tmp_path / "in" / f"{number:02}.csv", [",".join(cells.values())], ",".join(cells))
    assert "Warning" not in db.run("load", tmp_path / "in").out
    assert stored(db) == downloaded


def test_hosted_data_cut_at_midnight_utc_keeps_the_rest_of_the_day(db, tmp_path):
    for hour in (22, 23):
        line = f"2026-02-20T{hour - 1}:00:00Z,2026-02-20T{hour}:00:00Z,QA,A1,5"
        header = "interval_start_utc,interval_end_utc,qse,resource_name,regup_awarded"
        out = db.run("load", write(tmp_path / f"{hour}.csv", [line], header)).out
    assert "1 added, 0 changed, 0 removed" in out


def test_typed_parquet_loads_as_its_csv_does(db, tmp_path, downloaded):
    """An empty column is a float, here with NaN, and the last row is empty."""
    with duckdb.connect() as frames:
        for path in downloads(tmp_path):
            frame = frames.read_csv(path, date_format="%m/%d/%Y", timestamp_format="%m/%d/%Y %H:%M:%S")
            cells = [
                f'"{name}"' if cell is not None else f"'nan'::double as \"{name}\""
                for name, cell in zip(frame.columns, frame.limit(1).fetchall()[0], strict=True)
            ]
            frames.execute(f"""
                copy (select {", ".join(cells)}, 0 as __index_level_0__ from frame
                    union all by name select 1 as __index_level_0__) to '{path.with_suffix(".parquet")}'
            """)
    db.run("load", *sorted(tmp_path.glob("*.parquet")))
    assert stored(db) == downloaded


def test_a_page_is_read_by_its_labels(db, tmp_path, downloaded):
    for path in downloads(tmp_path):
        header, row = (line.split(",") for line in path.read_text().splitlines())
        fields = [{"name": f"field{index}", "label": label} for index, label in enumerate(header)]
        path.with_suffix(".json").write_text(json.dumps({"fields": fields, "data": [row]}))
    db.run("load", *sorted(tmp_path.glob("*.json")))
    assert stored(db) == downloaded


def test_the_apis_obligations_load_as_json_and_as_csv(db, tmp_path):
    page = json.loads((CASES / "api-obligations" / "page-1.json").read_text())
    header = ",".join(field["name"] for field in page["fields"])
    db.run("load", CASES / "api-obligations", write(tmp_path / "a.csv", [",".join(map(str, page["data"][0]))], header))
    found = db.rows("select determinant, value, count(*) from raw.determinants group by all order by value")
    assert found == [(f"DA{name}O", n + 1.5, 2) for n, name in enumerate(["RU", "RD", "RR", "NS", "ECR"])]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("QSE,Resource Name,RegUp Awarded", "QA,A1"),
        ("QSE,AS Type,Offer ID,Total Award", "QA,REGUP,X"),
        ("QSE,Total Self-Arranged AS RegUp", "QA"),
    ],
)
def test_an_autumn_frame_needs_its_repeated_hour(db, tmp_path, header, row):
    first = datetime(2024, 11, 3, 5, tzinfo=UTC)

    def frame(places):
        lines = [
            ",".join([*(str((first + timedelta(hours=n)).astimezone(CENTRAL)) for n in (p, p + 1)), row, str(p + 2)])
            for p in places
        ]
        return write(tmp_path / "frame.csv", lines, f"Interval Start,Interval End,{header}")

    for places in ([-1, 0, 1, *range(3, 26), 25, 26], [18]):
        assert "no row of the repeated hour of 2024-11-03" in db.run("load", frame(places), expect=2).err
    db.run("load", frame(range(-1, 27)))
    query = "select hour_ending, repeated_hour from raw.determinants where value in (4, 26) order by value"
    assert db.rows(query) == [(2, True), (24, False)]


def test_the_damaged_frames_are_refused(db, tmp_path):
    assert "ERCOT's own file" in db.run("load", CASES / "gridstatus-autumn", expect=2).err
    header, *lines = (CASES / "gridstatus-old-rrs" / "frame.csv").read_text().splitlines()
    filled = [line.replace(",,,,", ",0,0,0,") for line in lines]
    newer = lines[0].replace("2014-03", "2024-03").replace(",,,,1.25", ",1,0,0,1.25")
    for rows in (lines, filled, [newer, *lines]):
        refused = db.run("load", write(tmp_path / "frame.csv", rows, header), expect=2).err
        assert "lost the RRS awards of 2014-03-02" in refused
    db.run("load", write(tmp_path / "frame.csv", [lines[0].replace(",,,,1.25", ",,,,"), newer], header))


def test_the_sheet_report_info_draws_no_warning(db, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Delivery Date", "Hour Ending", "REGUP"])
    book.active.append(["02/20/2026", 1, 5])
    book.create_sheet("Report Info").append(["MCPC", "A price", "in $"])
    book.save(tmp_path / "prices.xlsx")
    assert "Warning" not in db.run("load", tmp_path / "prices.xlsx").out


def test_a_statement_is_timed_by_its_endings(db, tmp_path):
    text = (CASES / "statement-without-count" / "statement.xml").read_text()
    (tmp_path / "a.xml").write_text(
        text.replace("<Interval ", "<NumberOfIntervals>24</NumberOfIntervals><Interval ", 1)
    )
    assert 'interval 1 has the IntervalEnding "00:15"' in db.run("load", tmp_path / "a.xml", expect=2).err
    (tmp_path / "b.xml").write_text((tmp_path / "a.xml").read_text().replace("PCRUAMT", "RTASIAMT"))
    assert "RTASIAMT: its interval 1" in db.run("load", "--dry-run", tmp_path / "b.xml").out
    db.run("load", CASES / "statement-without-count")
    found = db.rows("select hour_ending, count(settlement_interval), sum(amount) from raw.billed group by 1 order by 1")
    assert found == [(hour, 4, -5) for hour in range(1, 7)]


@pytest.mark.parametrize(
    ("stated", "intervals", "extra_hours", "count"),
    [
        (None, {1: "01:00"}, 0, "24"),
        (None, {1: "24:00"}, 0, "1"),
        (None, {96: "00:00"}, 0, "96"),
        (None, {1: "01:00", 2: "00:30"}, 0, None),
        ("24", {17: "18:00"}, 0, None),
        ("96", {5: "5", 6: ""}, 0, "96"),
        (None, {2: "02:00", 3: "02:00", 25: "24:00"}, 1, "25"),
        (None, {8: "01:00", 9: "01:15", 100: "24:00"}, 1, "100"),
        (None, {n: f"{n}:00" for n in range(1, 26)}, 1, "25"),
        (None, {n: f"{n}:00" for n in range(1, 25)}, 1, None),
        ("25", {3: "02:00", 4: "04:00"}, 1, None),
        (None, {3: "04:00", 23: "24:00"}, -1, "23"),
        ("92", {8: "03:00", 9: "03:15"}, -1, "92"),
        (None, {18: "18:00"}, -1, None),
    ],
)
def test_endings_agree_with_positions(stated, intervals, extra_hours, count):
    found, fault = endings.counted(stated, tuple((str(n), ending) for n, ending in intervals.items()), extra_hours)
    assert (None if fault else found) == count


def test_ercots_other_names_load(db, tmp_path):
    series = [
        ("RTMOUTPUT", "HRTAMLTOT", {}, 24, {1: 100}),
        ("DAMOUTPUT", "DAPCRUAMTTOT", {}, 24, {1: -70}),
        ("MKTINPUT", "ADJRTDAS", {"q": "QA"}, 96, {1: 5}),
    ]
    codes = ["RTAURUAMTQSETOT", "NETARTRRAMT", "ADJRTDAS", "RTAURUAMT", "DAESBILLAMT", "LARUCBILLAMT", "DACRRRAMT"]
    out = db.run(
        "load",
        ercot_xml.extract(tmp_path / "extract", "2026-02-20", series),
        ercot_xml.statement(tmp_path / "a.xml", "QA", "07/15/2025", "RTM", dict.fromkeys(codes, (24, {1: 5}))),
        write_days(tmp_path / "own.csv", {"2026-02-21": "HRTAMLTOT 200"}),
    ).out
    assert re.findall(r"Warning: \S+ (\w+ \w+)", out) == ["has ADJRTDAS"] * 2
    found = db.rows("select determinant, value from raw.determinants order by value")
    assert found == [("DAPCRUAMTTOT", -70), ("HLOADTOT", 100), ("HLOADTOT", 200)]
    assert db.column("select charge_type from raw.billed order by 1") == ["NETARTRRAMT", "RTAURUAMTQSETOT"]


def test_the_hosted_case_settles_and_the_total_has_as_only_payments(db, tmp_path):
    offer = write_days(tmp_path / "own.csv", {"2026-02-20": "DARUOAWD q=QB 5"})
    db.run("settle", CASES / "hosted-gridstatus", offer)
    assert db.amounts("2026-02-20")["QALPHA", "RTRUIMBAMT"] == "-299.14"
    assert db.value("select value from marts.fct_determinants where determinant = 'DAPCRUAMTTOT'") == Decimal(-60)

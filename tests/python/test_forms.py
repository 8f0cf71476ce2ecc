"""Any valid table, in any form that people save, loads to the same rows. Tables and forms are drawn by seed."""

import csv
import gzip
import io
import random
import zipfile
from datetime import date, datetime, timedelta
from decimal import Decimal

import duckdb
import openpyxl
import pytest

from ercot_settle.reading.checks import temporary
from reference_samples import hours_of
from support import HEADER, SAMPLES_HEADER, Database, rows_of, write

NAMES = ["QA", "Q B", "PEÑA", "O'NEIL", 'A"B', "A,B;C", "=1+1", "007", "NULL", "{X}", "%S"]
KEYS = {"MCPCRU": "m", "PCRRR": "qrm", "DASANSQ": "q", "RTAML": "iq"}
SELECT = f"select {HEADER} from raw.determinants where load_id = (select max(load_id) from raw.loads)"


def table(rng):
    rows = {}
    for day in ["2024-11-03", "2025-03-09", "2025-01-02", "2025-12-01"]:
        for hour, repeated in hours_of(day):
            name = rng.choice(list(KEYS))
            drawn = {
                "i": rng.randint(1, 4),
                "q": rng.choice(NAMES),
                "r": rng.choice(NAMES),
                "m": rng.choice(["DAM", "SASM1"]),
            }
            i, q, r, m = (drawn[key] if key in KEYS[name] else None for key in "iqrm")
            value = Decimal(rng.randint(-(10**6), 10**7)).scaleb(-rng.choice([2, 4, 6]))
            rows[date.fromisoformat(day), hour, repeated, i, name, q, r, None, m] = abs(value) if r else value
    return [(*key, value) for key, value in rows.items()]


def cells(rng, rows, form, has_commas):
    """The header and rows in one way of writing each thing."""
    is_typed = form == "xlsx" and rng.random() < 0.7
    day_format = rng.choice(
        ["{:%Y-%m-%d}", "{:%m/%d/%Y}", "{0.month}/{0.day}/{0:%y}", "{:%Y-%m-%d} 00:00:00", "{:%m/%d/%Y} 12:00 AM"]
    )
    is_serial = rng.random() < 0.15
    hour_format = rng.choice(["{}", "{:02}", "{:02}:00", "{}:00"])
    yes, no = rng.choice([("Y", "N"), ("true", "false"), ("TRUE", ""), ("1", "0"), ("yes", "No")])
    repeat = rng.choice(["flag", "flag", "mark", "count"])
    number_format = rng.choice(["{:f}", "{:,f}", "${:,f}"])
    in_brackets = rng.random() < 0.5

    def number(value):
        text = number_format.format(abs(value))
        text = text.translate(str.maketrans(".,", ",.")) if has_commas else text
        return text if value >= 0 else f"({text})" if in_brackets else f"-{text}"

    def name(text):
        spaced = text and text.replace(" ", rng.choice(" \xa0"))
        return text and rng.choice(["{}", " {} ", "{}\xa0"]).format(rng.choice([str.lower, str.title, str])(spaced))

    body = []
    for day, hour, repeated, i, *names, value in rows:
        if repeat == "count" and day == date(2024, 11, 3):
            hour += hour > 2 or repeated
        label = hour_format.format(hour) + (" DST" if repeated and repeat == "mark" else "")
        body.append(
            [
                day if is_typed else (day - date(1899, 12, 30)).days if is_serial else day_format.format(day),
                timedelta(hours=hour) if is_typed and repeat == "flag" else label,
                (repeated if is_typed else yes if repeated else no) if repeat == "flag" else None,
                i,
                *map(name, names),
                value if is_typed else number(value),
            ]
        )
    header = [rng.choice([str, str.upper, lambda h: f" {h.replace('_', ' ').title()}"])(h) for h in HEADER.split(",")]
    order = rng.sample(range(10), 10)
    rng.shuffle(body)
    return [[row[column] for column in order] for row in [header, *body]]


def with_clutter(rng, grid):
    gap = rng.randint(0, 10)
    grid = [[*row[:gap], None, *row[gap:]] for row in grid] if rng.random() < 0.4 else grid
    for _ in range(rng.randint(0, 3)):
        grid.insert(rng.randint(1, len(grid)), rng.choice([[], [None] * 10]))
    return rng.choice([[], [["Invented determinants, 2025"], []]]) + grid


def saved(rng, rows, path):
    form = rng.choice(["csv", "csv", "csv", "xlsx", "parquet"])
    delimiter = rng.choice(",;\t")
    grid = cells(rng, rows, form, has_commas=form == "csv" and delimiter != "," and rng.random() < 0.6)
    if form == "xlsx":
        book = openpyxl.Workbook()
        sheet = book.create_sheet("Data")
        for row in with_clutter(rng, grid):
            sheet.append(row)
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
        book.save(path)
        return
    text = io.StringIO()
    quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=rng.choice(["\n", "\r\n", "\r"]))
    if form == "parquet":
        csv.writer(text).writerows(grid)
        path.write_text(text.getvalue())
        duckdb.sql(
            f"copy (from read_csv('{path}', all_varchar = true, header = true)) to '{path}.new' (format parquet)"
        )
        path.with_suffix(".new").replace(path)
        return
    writer.writerows(with_clutter(rng, grid))
    path.write_bytes(text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])))
    packing = rng.choice(["", "", "gzip", "zip"])
    content = path.read_bytes()
    if packing == "gzip":
        path.write_bytes(gzip.compress(content))
    if packing == "zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("data.csv", content)


@pytest.mark.parametrize("seed", range(25))
def test_a_table_loads_to_the_same_rows_in_any_form(db, tmp_path, seed):
    rng = random.Random(seed)
    rows = table(rng)
    saved(rng, rows, tmp_path / "table")
    db.run("load", tmp_path / "table")
    assert sorted(db.rows(SELECT), key=repr) == sorted([(*row[:-1], round(row[-1], 12)) for row in rows], key=repr)


def test_times_with_a_flag_or_an_offset_are_the_same_instants(db, tmp_path):
    times = [
        "2024-11-03 01:30:00,N",
        "11/03/2024 01:30:00 AM,Y",
        "2024-11-03T01:45:00-06:00,",
        "2024-11-04T05:59:59.25Z,",
    ]
    db.run("load", write(tmp_path / "s.csv", [f"{time},NPF,QA,L1,1" for time in times], SAMPLES_HEADER))
    assert db.rows("select distinct operating_day from raw.samples") == [(date(2024, 11, 3),)]
    assert db.column("select sampled_at_utc from raw.samples order by line") == [
        datetime.fromisoformat(f"2024-11-{time}") for time in ["03 06:30", "03 07:30", "03 07:45", "04 05:59:59.25"]
    ]


@pytest.mark.parametrize("time", ["45609.5936921296", "13 Nov 2024 14:14:55", "11/13/24 2:14:55 PM"])
def test_a_time_as_a_spreadsheet_writes_it(db, tmp_path, time):
    db.run("load", write(tmp_path / "s.csv", [f"{time},,NPF,QA,L1,1"], SAMPLES_HEADER))
    assert db.column("select sampled_at_utc::varchar from raw.samples") == ["2024-11-13 20:14:55"]


def test_extra_places_are_rounded_and_duplicates_count_once_and_the_load_says_so(db, tmp_path):
    lines = rows_of("2025-01-30", "MCPCRU 1.0000005; HLRS q=QA 0.3333333333335; MCPCRD 2; MCPCRD 2.00")
    out = db.run("load", write(tmp_path / "a.csv", lines)).out
    assert db.column("select value::varchar from raw.determinants order by line") == [
        "1.000001000000",
        "0.333333333334",
        "2.000000000000",
    ]
    assert "2 values had too many decimal places: rounded, first on line 2." in out
    assert "1 exact duplicate counted once." in out


def test_lines_are_counted_through_titles_and_empty_rows_of_a_large_file(db, tmp_path):
    lines = [f"2025-01-30,1,N,,DARUO,Q{n},,,,{n % 97}" if n % 1000 else "" for n in range(3, 300_000)]
    db.run("load", write(tmp_path / "a.csv", lines, f"A title\n{HEADER}"))
    assert db.rows("select count(*), count(*) filter (qse = 'Q' || line) from raw.determinants") == [(299_698, 299_698)]


def test_odd_paths_and_member_names_stay_text(tmp_path):
    folder = tmp_path / "it's [a] *folder*; x=1"
    db = Database(folder / "2025.01 'é'.db")
    content = write(folder / "plain" / "a.csv", rows_of("2025-01-30", "MCPCRU 1")).read_text()
    with zipfile.ZipFile(folder / "a.zip", "w") as archive:
        archive.writestr("../../escaped.csv", content.replace("RU", "RD"))
        archive.writestr(f"{tmp_path}/absolute.csv", content.replace("RU", "RR"))
        archive.writestr("readme.txt", "hello")
    out = db.run("load", folder).out
    assert sorted(db.column("select determinant from raw.determinants")) == ["MCPCRD", "MCPCRR", "MCPCRU"]
    assert "a.zip!readme.txt: it has no header of a known layout" in out
    assert db.path.name not in out
    assert list(tmp_path.iterdir()) == [folder]


def test_content_loaded_before_is_skipped_with_its_standing(db, tmp_path):
    texts = ["MCPCRU 1", "MCPCRU 2; MCPCRD 2", "MCPCRD 3", "MCPCNS 4"]
    paths = [write(tmp_path / f"{n}.csv", rows_of("2025-01-30", text)) for n, text in enumerate(texts)]
    assert "2 values: 1 added, 1 changed, 0 removed" in db.run("load", *paths).out
    db.run("unload", 4)
    assert "withdrawn already" in db.run("unload", 4, expect=2).err
    standings = [line.partition("which is ")[2] for line in db.run("load", *paths).out.splitlines()]
    assert standings == ["superseded.", "partly superseded.", "in force.", "withdrawn."]
    assert "Load 6" in db.run("load", "--reload", paths[0]).out


def test_a_resources_file_is_superseded_by_one_that_covers_its_days(db, tmp_path):
    files = [["A,QA,2025-01-01,2025-01-31"], ["A,QB,,", "B,QB,2025-01-01,"], ["B,QC,2024-01-01,", "A,QC,2025-01-01,"]]
    paths = [write(tmp_path / f"{n}.csv", lines, "resource,qse,first_day,last_day") for n, lines in enumerate(files)]
    db.run("load", *paths)
    standings = [line.partition("which is ")[2] for line in db.run("load", *paths).out.splitlines()]
    assert standings == ["superseded.", "partly superseded.", "in force."]


def test_files_of_one_command_do_not_replace_each_other(db, tmp_path):
    db.run("load", write(tmp_path / "0.csv", rows_of("2025-01-30", "DARUO q=QA h=1 1; DARUO q=QB h=1 1")))
    halves = [write(tmp_path / f"{h}.csv", rows_of("2025-01-30", f"DARUO q=QA h={h} 1")) for h in (2, 3)]
    db.run("load", "--replace", *halves)
    assert db.rows("select added, changed, removed from raw.loads order by load_id") == [
        (2, 0, 0),
        (1, 0, 1),
        (1, 0, 0),
    ]


def test_the_rows_of_earlier_files_do_not_stay_in_memory_until_the_command_ends():
    used = []
    with duckdb.connect() as db:
        db.begin()
        for _ in range(5):
            temporary.replace(db, "incoming", "select range as line, range::varchar as qse from range(1000000)")
            used.append(db.execute("select sum(memory_usage_bytes) from duckdb_memory()").fetchone()[0])
    assert used[-1] < 2 * used[0]

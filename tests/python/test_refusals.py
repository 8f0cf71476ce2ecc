"""Bad input is refused whole, with its place and a remedy."""

import gzip
import io
import zipfile

import duckdb
import openpyxl
import pytest

from ercot_settle.reading.formats import limits
from support import HEADER, SAMPLES_HEADER, Database, command, rows_of, write

DAY, SPRING, AUTUMN = "2025-01-30", "2025-03-09", "2024-11-03"
GOOD = rows_of(DAY, "MCPCRU 1")
PRICES = "Delivery Date,Hour Ending,Repeated Hour Flag,REGDN,REGUP ,RRS,NSPIN,ECRS"
AWARDS = "Delivery Date,Hour Ending,Resource Name,RegUp Awarded"

# the header, the lines, and what the refusal must say
TABLES = {
    "unknown name": (HEADER, rows_of(DAY, "MCPRU 1"), ["line 2", "column determinant", '"MCPRU"', "mean MCPCRU?"]),
    "other market's name": (HEADER, rows_of("2005-01-01", "PCRUR q=A r=B 1"), ["zonal market"]),
    "computed name": (HEADER, rows_of(DAY, "RUQ q=A 1"), ["is computed"]),
    "missing key": (HEADER, rows_of(DAY, "PCRUR q=A 1"), ["column resource is empty", "needs one"]),
    "surplus key": (HEADER, rows_of(DAY, "MCPCRU q=A 1"), ['column qse is "A"', "Leave it empty"]),
    "missing interval": (HEADER, rows_of(DAY, "RTAML q=A 1"), ["settlement_interval is empty"]),
    "missing hour": (HEADER, rows_of(DAY, "MCPCRU h= 1"), ["hour_ending is empty"]),
    "unknown market": (HEADER, rows_of(DAY, "MCPCRU m=RT 1"), ["starts with SASM"]),
    "reconfiguration day-ahead": (HEADER, rows_of(DAY, "RRUFQ q=A 1"), ["RSASM"]),
    "skipped hour": (HEADER, rows_of(SPRING, "MCPCRU h=3 1"), ["no hour ending 3"]),
    "skipped hour before 2007": (HEADER, rows_of("2006-04-02", "MCPCRU h=3 1"), ["no hour ending 3"]),
    "repeat on a plain day": (HEADER, rows_of(DAY, "MCPCRU h=2Y 1"), ["repeated_hour"]),
    "hour 25 on a plain day": (HEADER, rows_of(DAY, "MCPCRU h=25 1"), ["no hour 25"]),
    "hour 0": (HEADER, rows_of(DAY, "MCPCRU h=0 1"), ["1 to 24"]),
    "half an hour": (HEADER, rows_of(DAY, "MCPCRU h=1.5 1"), ['"1.5"']),
    "hour 25 and a repeat": (HEADER, rows_of(AUTUMN, "MCPCRU h=25 1; MCPCRU h=2Y 1"), ["both an hour 25"]),
    "day first": (HEADER, rows_of("30/01/2025", "MCPCRU 1"), ["month first"]),
    "no such day": (HEADER, rows_of("2025-02-30", "MCPCRU 1"), ['"2025-02-30"']),
    "a time of day": (HEADER, rows_of("2025-01-30 05:00", "MCPCRU 1"), ["give a date"]),
    **{
        f"value {value}": (HEADER, [f"{DAY},1,N,,MCPCRU,,,,,{value}"], ["column value", "finite number"])
        for value in ["NaN", "inf", "", "1_000", "0x10", "1.2.3", '"1,23"', "--5", "(-5)", "5%"]
    },
    "too large": (HEADER, rows_of(DAY, "MCPCRU 100000.01"), ["limit of 100000"]),
    "far too large": (HEADER, rows_of(DAY, "MCPCRU 1e300"), ["limit of 100000"]),
    "long name": (HEADER, rows_of(DAY, f"DARUO q={'Q' * 257} 1"), ["limit of 256"]),
    "long line": (HEADER, rows_of(DAY, f"DARUO q={'Q' * 3 * limits.LINE_BYTES} 1"), ["line 2 is longer"]),
    "two values": (
        HEADER,
        [*GOOD, "", *rows_of(DAY, "MCPCRU m=dam 2")],
        ['line 4, column value is "2", but line 2 has "1"'],
    ),
    "short row": (PRICES, ["01/01/2025,01:00,N,1,1,1,1,1", "01/01/2025,02:00,N,1,1"], ["line 3", "cut short"]),
    "long row": (HEADER, [f"{DAY},1,N,,MCPCRU,,,,,1,234.5"], ["line 2", "quotes"]),
    "total row": (PRICES, ["01/01/2025,01:00,N,1,1,1,1,1", "Total,,,1,1,1,1,1"], ["line 3", '"Total"']),
    "error cell": (PRICES, ["01/01/2025,01:00,N,1,#N/A,1,1,1"], ["column REGUP", '"#N/A"']),
    "open quote": (HEADER, [f'{DAY},1,N,,MCPCRU,,,,,"1'], ["quote"]),
    "misspelt column": (HEADER.replace("market", "markte"), GOOD, ["Rename it to market"]),
    "no value column": (HEADER.replace("value", "amount"), GOOD, ["no column value"]),
    "column twice": (HEADER + ",Value", [GOOD[0] + ",2"], ["twice"]),
    "either mark": (HEADER.replace(",", ";"), [f"{DAY};1;N;;MCPCRU;;;;;1.234"], ["ambiguous", '"1.234" on line 2']),
    "both marks": (PRICES.replace(",", ";"), ["01/01/2025;1;N;1,5;1.5;1;1;1"], ["decimal comma"]),
    "unknown award": (AWARDS + ",RRSXYZ Awarded", [], ['"RRSXYZ Awarded" is not known']),
    "24 of 25 hours": (AWARDS, [f"11/03/2024,{hour},G1,1" for hour in range(1, 25)], ["ambiguous"]),
    "unknown layout": ("a,b", ["1,2"], ["NP4-181-ER", "operating_day"]),
    "skipped time": (SAMPLES_HEADER, [f"{SPRING} 02:30:00,N,NPF,A,B,1"], ["line 2", "does not exist"]),
    "ambiguous time": (SAMPLES_HEADER, [f"{AUTUMN} 01:30:00,,NPF,A,B,1"], ["line 2", "ambiguous"]),
    "not a sample": (SAMPLES_HEADER, [f"{DAY} 01:30:00,,DARUO,A,,1"], ["determinants layout"]),
    "half deployed": (SAMPLES_HEADER, [f"{DAY} 01:30:00,,DEPLOYED,A,B,0.5"], ["1 or 0"]),
    "two owners": (
        "resource,qse,first_day,last_day",
        ["L1,QA,,2025-01-31", "L1,QB,2025-01-31,"],
        ["line 3", "same days"],
    ),
}


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def nested(content, depth):
    return nested(zipped({"inner": content}), depth - 1) if depth else content


def workbook(value):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(PRICES.split(","))
    book.active.append(["01/01/2025", 1, "N", value])
    book.save(buffer)
    return buffer.getvalue()


def flipped(content, at):
    return content[:at] + bytes([content[at] ^ 0xFF]) + content[at + 1 :]


TEXT = "\n".join([HEADER, *(f"{DAY},{hour},N,,MCPCRU,,,,,{hour * 7}" for hour in range(1, 25))]).encode()
FILES = {
    "zip cut short": (lambda: zipped({"a.csv": TEXT})[:-30], "damaged or cut short"),
    "zip with a flipped byte": (lambda: flipped(zipped({"a.csv": TEXT, "b.csv": TEXT}), 90), "damaged or cut short"),
    "gzip cut short": (lambda: gzip.compress(TEXT)[:-12], "damaged or cut short"),
    "workbook cut short": (lambda: workbook(1)[:-99], "damaged or cut short"),
    "formula without a result": (lambda: workbook("=1+1"), "cell D2 has a formula"),
    "Parquet cut short": (lambda: b"PAR1" + TEXT, "damaged or cut short"),
    "zips too deep": (lambda: nested(TEXT, limits.ZIP_DEPTH + 1), "deeper than the limit"),
    "zip bomb": (lambda: zipped({"a.csv": bytes(limits.RATIO_FREE_BYTES + 1)}), "too large unpacked"),
    "gzip bomb": (lambda: gzip.compress(bytes(limits.RATIO_FREE_BYTES + 1)), "too large unpacked"),
    "zero bytes": (lambda: TEXT + bytes(9), "zero byte"),
    "entities": (lambda: b'<!DOCTYPE s [<!ENTITY a "b">]><Statement>&a;</Statement>', "DTD"),
    "XML cut short": (lambda: b"<Statement><AccountSection>", "cut short"),
}


@pytest.fixture(scope="module")
def refusal(folder):
    db = Database(folder / "refusals.duckdb")
    good = write(folder / "good.csv", rows_of(DAY, "MCPCRD 1"))

    def refuse(*paths):
        message = db.run("load", good, *paths, expect=2).err
        assert db.rows("select (select count(*) from raw.loads), (select count(*) from raw.determinants)") == [(0, 0)]
        return message

    return refuse


@pytest.mark.parametrize("name", TABLES)
def test_a_bad_table_is_refused(refusal, tmp_path, name):
    header, lines, words = TABLES[name]
    message = refusal(write(tmp_path / "bad.csv", lines, header))
    assert all(word in message for word in ["bad.csv", *words]), message


@pytest.mark.parametrize("name", FILES)
def test_a_bad_file_is_refused(refusal, tmp_path, name):
    make, words = FILES[name]
    (tmp_path / "bad").write_bytes(make())
    assert words in refusal(tmp_path / "bad")


def test_twenty_faults_are_shown_and_the_rest_counted(refusal, tmp_path):
    paths = [write(tmp_path / f"{n}.csv", [f"{DAY},{h},N,,MCPCRU,,,,,x{n}" for h in range(1, 16)]) for n in (1, 2)]
    lines = refusal(*paths).splitlines()
    assert len(lines) == 22
    assert "2.csv, line 6," in lines[19]
    assert lines[20] == "... and 10 more faults."


def test_a_typed_file_is_checked_too(refusal, tmp_path):
    duckdb.sql(f"""
        copy (select date '{DAY}' as operating_day, 1 as hour_ending, 'MCPCRU' as determinant, 'nan'::double as value)
        to '{tmp_path}/bad.parquet'
    """)
    assert 'line 1, column value is "nan"' in refusal(tmp_path / "bad.parquet")


@pytest.mark.parametrize(
    "arguments",
    [
        ["load", "no-such-file.csv"],
        ["unload", "1"],
        ["settle", "--again", "2025-02-01..2025-01-01"],
        ["settle", "--rulebook", "nodal_1999"],
        ["statement", "--qse", "QA", "--day", DAY],
        ["explain", "--qse", "QA", "--day", DAY, "--hour", "1", "--charge", "NOSUCH"],
        ["reconcile", "--tolerance", "-1"],
        ["whatif"],
        ["extract", "--public", "--out", "a.doc"],
        ["report", "--out", "a.pdf"],
        ["simulate", "--out", "unused", "--from", "2005-01-01"],
    ],
    ids=" ".join,
)
def test_a_mistake_in_usage_is_refused_and_creates_nothing(db, arguments):
    assert command(*arguments, "--db", db.path, expect=2).err
    assert arguments[0] == "load" or not db.path.exists()


def test_a_file_that_is_no_database_is_left_alone(tmp_path):
    db = Database(write(tmp_path / "data.csv", GOOD))
    assert "not a DuckDB database" in db.run("settle", expect=2).err
    assert db.path.read_text().startswith(HEADER)

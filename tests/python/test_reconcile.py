"""A QSE checks ERCOT's bills, on a day with three planted errors."""

from decimal import Decimal

import openpyxl
import pytest
import xmlschema

import ercot_xml
from ercot_settle.project import in_force
from support import ROOT, SHARED, Database, needs_shared, read_csv, rows_of, write

EXAMPLE = ROOT / "tests" / "cases" / "dispute"
QSE, DAY = "MESA_STORAGE", "2025-07-15"
BILLED = "operating_day,hour_ending,settlement_interval,qse,charge_type,amount,statement,issued"
IN_FORCE = f"from ({in_force.query('determinants', in_force.now('from raw.coverage'))})"
SERIES = [
    ("MKTINPUT", "PCRUR_SASM", {"q": QSE, "r": "MESA_BESS2", "m": "SASM1"}, 24, {19: 7}),
    ("MKTINPUT", "RTRSVPOR", {}, 96, {70: 24}),
    ("MKTINPUT", "RTMG", {"q": QSE}, 96, {1: 5}),
    ("RTMOUTPUT", "RTPCRUAMT_SASM", {"q": QSE, "m": "SASM1", "channel": 2}, 24, {19: -630}),
    ("RTMOUTPUT", "RTPCRUAMT_SASM", {"q": QSE, "m": "SASM1", "channel": 1}, 24, {19: -1}),
    ("RTMOUTPUT", "RUFQAMT", {"q": QSE, "channel": 2}, 24, {18: 150}),
    ("DAMOUTPUT", "DARUAMT", {"q": QSE}, 24, {17: 9}),
]


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "qse.duckdb")
    odd = write(folder / "odd.csv", rows_of(DAY, "PCRUR q==1+1 r=@X 1; DARDAMT q=QLOADED 5"))
    db.run("settle", EXAMPLE / "own", odd, "--scope", "qse")
    return db


@pytest.fixture
def db(settled, tmp_path):
    return settled.copy(tmp_path / "copy.duckdb")


def statuses(db):
    query = "select (charge_type, hour_ending), status from marts.fct_variances where status <> 'match'"
    return dict(db.rows(query))


def test_the_example_has_three_errors_and_one_differing_input(db, settled, tmp_path):
    out = db.run("reconcile", EXAMPLE / "ercot", "--out", tmp_path / "dispute.xlsx", expect=4).out
    assert statuses(db) == {
        ("RTPCRUAMT", 19): "only_ours",
        ("PCRUAMT", 19): "differs",
        ("RUFQAMTQSETOT", 18): "differs",
        ("RTASIAMT", 18): "not_computed",
    }
    assert "Passed over 1 row" in out
    assert "Not settled" not in out
    book = openpyxl.load_workbook(tmp_path / "dispute.xlsx")
    assert [row[-2] for row in book["Differences"].values] == ["variance", 540, 307.5, 90]
    assert [row[4:11] for row in book["Inputs that differ"].values][1:] == [
        ("PCRUR", QSE, "MESA_BESS1", None, "DAM", 45, 40)
    ]
    assert db.day(DAY) == ("current", 1)
    assert db.charges() == settled.charges()


def test_only_the_statements_billed_are_compared_at_their_own_grain(db, tmp_path):
    lines = [f"{DAY},,,{QSE},PCRUAMT,-4299.76,,", f"{DAY},,,{QSE},PCRRAMT,-5740,,", f"{DAY},17,,QLOADED,DARDAMT,6,,"]
    db.run("reconcile", write(tmp_path / "daily.csv", lines, BILLED))
    assert statuses(db) == {("DARDAMT", 17): "not_computed"}
    assert "-0.01" in db.run("reconcile", "--tolerance", "0", expect=4).out
    assert "No billed amounts" in db.run("reconcile", "--from", "2025-08-01", expect=2).err


def test_the_latest_issued_version_is_compared_whole(db, tmp_path):
    final = [f"{DAY},18,,{QSE},RUFQAMT,150,RTM,2025-09-01", f"{DAY},19,,{QSE},RTPCRUAMT,-540,RTM,2025-09-01"]
    initial = [f"{DAY},18,,{QSE},RUFQAMT,1,RTM,2025-07-20", f"{DAY},3,,{QSE},RDFQAMT,1,RTM,2025-07-20"]
    db.run("reconcile", write(tmp_path / "final.csv", final, BILLED))
    db.run("reconcile", write(tmp_path / "initial.csv", initial, BILLED))
    skipped = db.run("load", tmp_path / "final.csv", tmp_path / "initial.csv").out.splitlines()
    assert [line.partition("which is ")[2] for line in skipped] == ["in force.", "superseded."]
    db.run("unload", db.value("select load_id from raw.loads where file_name like '%final.csv'"))
    assert statuses(db) == {("RUFQAMT", 18): "differs", ("RDFQAMT", 3): "only_billed", ("RTPCRUAMT", 19): "only_ours"}


@pytest.mark.parametrize("ending", [".xml", ".csv"])
def test_an_extract_gives_inputs_and_the_amounts_of_its_highest_channel(db, tmp_path, ending):
    out = db.run("reconcile", ercot_xml.extract(tmp_path / "extract", DAY, SERIES, ending), expect=4).out
    assert "RTMG" in out
    loaded = "select determinant, hour_ending, settlement_interval, market, value from raw.determinants where fills_gap"
    assert sorted(db.rows(loaded)) == [("RTRSVPOR", 18, 2, None, 24)]
    assert db.rows(loaded.replace("raw.determinants", "raw.compared_inputs")) == [("PCRUR", 19, None, "SASM1", 7)]
    billed = (
        "select charge_type, billed_amount, status from marts.fct_variances where billed_amount is not null "
        "order by all"
    )
    assert db.rows(billed) == [("DARUAMT", 9, "only_billed"), ("RTPCRUAMT", -630, "differs"), ("RUFQAMT", 150, "match")]


def test_only_public_values_shares_and_obligations_fill_gaps_and_both_kinds_are_listed(db, settled, tmp_path):
    series = [
        ("MKTINPUT", "RUTRSQ", {"q": QSE}, 24, {18: 20, 19: 0}),
        ("MKTINPUT", "RUINFQ", {"q": QSE}, 24, {18: 3}),
        ("DAMOUTPUT", "PCRU", {"q": QSE}, 24, {19: 45}),  # as we computed it
        ("MKTINPUT", "DARDO", {"q": QSE}, 24, {3: 1}),
        ("RTMOUTPUT", "RTPCRDTOT", {}, 24, {3: 8}),
    ]
    db.run("reconcile", ercot_xml.extract(tmp_path / "extract", DAY, series), "--out", tmp_path / "r.xlsx", expect=4)
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert [row[1] for row in book["Gaps filled"].values][1:] == ["DARDO", "RTPCRDTOT"]
    differing = [(row[4], *row[9:11]) for row in book["Inputs that differ"].values][1:]
    assert differing == [("RUINFQ", None, 3), ("RUTRSQ", None, 20)]
    db.run("settle")
    assert (db.day(DAY), db.charges()) == (("current", 2), settled.charges())
    assert "RUTRSQ" in db.run("reconcile", expect=4).out


def test_our_own_outputs_are_never_read_as_ercots_bill(db, tmp_path):
    folder = write(tmp_path / "dl" / "bill.csv", [f"{DAY},18,,{QSE},RUFQAMT,650,RTM,"], BILLED).parent
    for ending in (".xlsx", ".csv", ".parquet"):
        db.run("reconcile", folder, "--out", folder / f"dispute{ending}", expect=4)
        db.run("statement", "--qse", QSE, "--month", DAY[:7], "--out", folder / f"close{ending}")
        db.run("statement", "--qse", QSE, "--day", DAY, "--out", folder / f"day{ending}")
    db.run("report", "--out", folder / "report.html")
    db.run("export", "--out", folder / "export")
    out = db.run("reconcile", folder, expect=4).out
    assert db.value("select count(*) from raw.billed") == 1
    assert "500.00" in out
    assert "Warning" not in out
    assert [line for line in out.splitlines() if "no header" in line and "_export.json" not in line] == []


@pytest.mark.parametrize("channels", [(1, 2), (2, 1)])
def test_the_inputs_of_the_highest_channel_hold_in_any_order(tmp_path, channels):
    db = Database(tmp_path / "extracts.duckdb")
    for channel in channels:
        series = [("MKTINPUT", "RUFQ", {"q": QSE, "channel": channel}, 24, {18: 10 + channel})]
        out = db.run("load", "--reload", ercot_xml.extract(tmp_path / str(channel), DAY, series)).out
    assert "Warning" not in out
    assert db.rows(f"select value {IN_FORCE} where determinant = 'RUFQ' and value > 0") == [(12,)]
    db.run("unload", db.value("select max(load_id) from raw.extract_series where channel = 2"))
    assert db.rows(f"select value {IN_FORCE} where determinant = 'RUFQ' and value > 0") == [(11,)]


@pytest.mark.parametrize("order", ["12", "21"])
def test_an_input_that_a_higher_channel_leaves_out_is_gone(tmp_path, order):
    db = Database(tmp_path / "extracts.duckdb")

    def series(qse, channel, values):
        return ("MKTINPUT", "RUFQ", {"q": qse, "channel": channel}, 24, values)

    ercot_xml.extract(tmp_path / "1", DAY, [series("QA", 1, {18: 5, 19: 6}), series("QB", 1, {18: 1})])
    ercot_xml.extract(tmp_path / "2", DAY, [series("QA", 2, {18: 7})])
    for channel in order:
        assert "Warning" not in db.run("load", tmp_path / channel).out
    assert db.rows(
        f"select qse, hour_ending, value {IN_FORCE} where determinant = 'RUFQ' and value > 0 order by all"
    ) == [
        ("QA", 18, 7),
        ("QB", 18, 1),
    ]


@pytest.mark.parametrize(("seconds", "said"), [('"3,600"', "1 value"), ("3 600", "1 value"), ("hourly", "its SPI")])
def test_the_length_of_an_interval_as_a_spreadsheet_writes_it(db, tmp_path, seconds, said):
    path = ercot_xml.extract(tmp_path / "extract", DAY, SERIES[:1], ".csv") / "MKTINPUTINTERVAL.csv"
    path.write_text(path.read_text().replace(",3600,", f",{seconds},"))
    result = db.run("load", path.parent, expect=2 if seconds == "hourly" else 0)
    assert said in (result.err or result.out.splitlines()[-2])


def test_an_extract_with_prices_and_private_inputs_is_a_whole_load(db, tmp_path):
    series = [("MKTINPUT", "MCPCRU", {}, 24, {17: 1}), ("MKTINPUT", "RUFQ", {"q": QSE}, 24, {18: 1})]
    before = db.charges()
    db.run("settle", ercot_xml.extract(tmp_path / "extract", DAY, series))
    assert (db.day(DAY)[0], db.charges()) == ("current", before)


def test_an_extract_without_its_codes_is_refused(db, tmp_path):
    folder = ercot_xml.extract(tmp_path / "extract", DAY, SERIES)
    (folder / "BILLDETERMINANT.xml").unlink()
    assert "Load BILLDETERMINANT" in db.run("load", folder, expect=2).err


def test_positions_follow_the_changes_of_the_clocks(db, tmp_path):
    autumn = {"RTRUAMT": (25, {3: "0.10", 25: "0.20"}), "LARTRUAMT": (100, {12: "1e1"})}
    db.run("load", ercot_xml.statement(tmp_path / "a.xml", "123456789", "11/01/2026", "RTM", autumn), "--account", "qa")
    query = "select qse, hour_ending, repeated_hour, settlement_interval, amount from raw.billed order by line"
    assert db.rows(query) == [
        ("QA", 2, True, None, Decimal("0.10")),
        ("QA", 24, False, None, Decimal("0.20")),
        ("QA", 2, True, 4, 10),
    ]
    spring = ercot_xml.statement(tmp_path / "b.xml", QSE, "03/08/2026", "RTM", {"RTRUAMT": (24, {1: 1})})
    assert "it has 24 intervals, but 2026-03-08 has 23 hours" in db.run("load", spring, expect=2).err


@needs_shared
def test_the_invented_files_follow_ercots_schemas(tmp_path):
    schemas = SHARED / "ercot" / "schemas"
    for path in (EXAMPLE / "ercot").glob("*.xml"):
        assert xmlschema.XMLSchema(schemas / "Statements.xsd").is_valid(path)
    values, codes = (xmlschema.XMLSchema(schemas / name) for name in ("Settlements.xsd", "PRDE_Extract.xsd"))
    for path in ercot_xml.extract(tmp_path, DAY, SERIES).iterdir():
        assert not list((values if "PUT" in path.name else codes).iter_errors(path)), path.name


def test_a_name_like_a_formula_stays_text_and_amounts_are_numbers(db, tmp_path):
    for name in ("s.xlsx", "s.csv"):
        db.run("statement", "--qse", "=1+1", "--day", DAY, "--out", tmp_path / name)
    header, row = openpyxl.load_workbook(tmp_path / "s.xlsx")["Detail"].rows
    cells = {name.value: cell for name, cell in zip(header, row, strict=True)}
    assert (cells["qse"].value, cells["qse"].data_type) == ("=1+1", "s")
    assert (cells["amount"].value, cells["amount"].data_type) == (-10.05, "n")
    assert [(row["qse"], row["hour_ending"], row["amount"]) for row in read_csv(tmp_path / "s.csv")] == [
        ("'=1+1", "17", "-10.05")
    ]
    assert QSE in db.run("statement", "--qse", "MESA", "--day", DAY, expect=2).err


def test_whatif_shows_a_difference_and_leaves_the_database_as_it_was(db, tmp_path):
    before = db.path.read_bytes()
    dearer = write(tmp_path / "price.csv", rows_of(DAY, "MCPCRU h=19 m=SASM1 100"))
    db.run("whatif", dearer, "--rulebook", "nodal_2023", "--out", tmp_path / "whatif.csv")
    # Before NPRR1149 the failure of 5 MW cost the $24 of the day-ahead market, and not $30.
    assert [list(row.values()) for row in read_csv(tmp_path / "whatif.csv")] == [
        [QSE, "RTPCRUAMT", "-540.00", "-600.00", "-60.00"],
        [QSE, "RUFQAMT", "150.00", "120.00", "-30.00"],
    ]
    assert db.path.read_bytes() == before

"""The billing cycle: dates, versions, disputes, invoices and the close, on the battery of the manual."""

from datetime import date
from decimal import Decimal

import openpyxl
import pytest
import xmlschema

import ercot_xml
from support import ROOT, SHARED, Database, needs_shared, read_csv, write, write_days

EXAMPLE = ROOT / "examples" / "dispute"
QSE, DAY, US_DAY = "MESA_STORAGE", "2026-01-13", "01/13/2026"
BILLED = "operating_day,hour_ending,qse,charge_type,amount,statement,issued,channel"
FILINGS = "qse,charge_type,first_day,filed_on,status,resolution"
# A retailer with a tenth of the load. Its second day has no totals yet.
RETAILER = {
    "2025-03-04": "RTAML q=QR i=* 10; LOADTOT i=* 100; DARUO q=QR 5; DARUPR 8; DARUQTOT 100; PCRUAMTTOT -800;"
    "RUQTOT 100; RUCOSTTOT 800;",
    "2025-03-05": "MCPCRU 12.5; DARUO q=QR 5; DASARUQ q=QR 1",
}


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "billing.duckdb")
    db.run("settle", EXAMPLE / "own", write_days(folder / "retailer.csv", RETAILER), "--scope", "qse")
    return db


@pytest.fixture
def db(settled, tmp_path):
    return settled.copy(tmp_path / "copy.duckdb")


@pytest.fixture
def bill(db, tmp_path):
    """Loads a version of a statement of the day, with one charge. We compute -720.00 and -2380.00."""

    def load(market, amount, issued, channel, code=None):
        code = code or {"DAM": "PCRUAMT", "RTM": "RTRUIMBAMT"}[market]
        line = f"{DAY},,{QSE},{code},{amount},{market},{issued},{channel}"
        db.run("load", write(tmp_path / f"{market}{channel}.csv", [line], BILLED))

    return load


def dates(db, day):
    found = db.rows("select event, date::varchar, source from marts.dim_billing_dates where operating_day = ?", day)
    return {event: (date, source) for event, date, source in found}


def disputes(db):
    return db.rows("select status, amount, disputable_amount, deadline::varchar from marts.fct_disputes order by all")


def bill_days(db, tmp_path, days):
    db.run("load", write(tmp_path / "days.csv", [f"{day},,{QSE},PCRUAMT,1,DAM,," for day in set(days)], BILLED))


@needs_shared
def test_every_date_that_ercot_printed(db, tmp_path):
    printed = {
        (row["operating_day"], row["event"], row["date"]) for row in read_csv(SHARED / "ercot" / "settlement-dates.csv")
    }
    bill_days(db, tmp_path, [day for day, *_ in printed])
    assert (
        printed - set(db.rows("select operating_day::varchar, event, date::varchar from marts.dim_billing_dates"))
        == set()
    )


@pytest.mark.parametrize(
    ("day", "event", "expected"),
    [
        ("2025-11-25", "dam", "2025-12-01"),  # Thanksgiving and the Friday after it
        ("2025-11-26", "rtm_initial", "2025-12-03"),  # The third Business Day is later than five days.
        ("2025-10-07", "dam_due", "2025-10-14"),  # Banks close on the second Monday of October.
        ("2021-12-29", "dam", "2022-01-03"),  # New Year's Day is a Saturday.
        ("2026-01-13", "rtm_initial", "2026-01-20"),
        ("2026-01-13", "rtm_true_up", "2026-07-13"),
        ("2026-01-13", "rtm_dispute", "2026-06-11"),  # 21 Business Days before, without July 3
    ],
)
def test_dates_around_holidays(db, tmp_path, day, event, expected):
    bill_days(db, tmp_path, [day])
    assert dates(db, day)[event] == (expected, "computed")


@pytest.mark.parametrize("ending", [".xml", ".csv"])
def test_ercots_calendar_wins_and_an_invoice_wins_over_it(db, tmp_path, ending):
    rows = [
        {"SETTLEMENTTYPE": "RTM_INITIAL", "OPERATINGDATE": US_DAY, "POSTDATE": "2026-01-22T00:00:00"},
        {"SETTLEMENTTYPE": "CRR_AUCTION", "OPERATINGDATE": "JAN 2026", "POSTDATE": "2026-01-02T00:00:00"},
    ]
    path = tmp_path / f"calendar{ending}"
    if ending == ".xml":
        ercot_xml.calendar(path, rows)
    else:
        write(path, [",".join(row.values()) for row in rows], ",".join(rows[0]))
    assert "CRR_AUCTION" in db.run("load", path).out
    found = dates(db, DAY)
    assert (found["rtm_initial"], found["rtm_initial_due"]) == (("2026-01-22", "calendar"), ("2026-01-26", "computed"))
    db.run("load", EXAMPLE / "initial" / "invoice.xml")
    assert dates(db, DAY)["rtm_initial_due"] == ("2026-01-22", "invoice")


@needs_shared
def test_the_example_follows_ercots_schemas():
    for path in EXAMPLE.rglob("*.xml"):
        schema = "Settlement_Invoice.xsd" if path.stem == "invoice" else "Statements.xsd"
        assert not list(xmlschema.XMLSchema(SHARED / "ercot" / "schemas" / schema).iter_errors(path)), path


def test_versions_in_any_order_with_their_totals_and_the_invoice_that_ties(db):
    assert "Warning" not in db.run("load", EXAMPLE / "final", EXAMPLE / "initial").out
    columns = "kind, issued_on::varchar, billed_total, our_total, billed_change, unchecked_total, net_amount"
    assert db.rows(f"select {columns} from marts.fct_statements where operating_day = '{DAY}' order by issued_on") == [
        ("dam", "2026-01-15", -720, -720, -720, 0, -720),
        ("rtm_initial", "2026-01-20", -220, -2380, -220, Decimal("-410.50"), Decimal("-630.50")),
        ("rtm_final", "2026-03-09", -2380, -2380, -2160, Decimal("-410.50"), -2160),
    ]
    assert db.column("select status from marts.fct_invoice_lines") == ["ties"] * 3
    assert b"INVENTED-BANK" not in db.path.read_bytes()


def test_an_invoice_is_no_statement_and_a_line_that_differs_is_listed(db, tmp_path):
    lines = [("RTM", "INITIAL", US_DAY, 1, "-600.00"), ("RTM", "INITIAL", "01/14/2026", 1, "-1.00")]
    db.run("load", ercot_xml.invoice(tmp_path / "i.xml", QSE, 7, ["01/20/2026", "01/22/2026", "01/23/2026"], lines))
    assert db.rows("from marts.fct_statements") == []
    db.run("reconcile", EXAMPLE / "initial" / f"{DAY}-rtm.xml", expect=4)
    assert db.rows("select status, difference from marts.fct_invoice_lines order by line") == [
        ("differs", Decimal("30.50")),
        ("no_statement", None),
    ]


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (f"final/{DAY}-rtm.xml", "<StatementTotal>-2790.50", "<StatementTotal>-2790.51", "StatementTotal is -2,790.51"),
        (f"final/{DAY}-rtm.xml", "<NetAmount>-2160.00", "<NetAmount>0", "NetAmount is 0.00"),
        (f"final/{DAY}-rtm.xml", "<IntervalValue>-960.00", "<IntervalValue>-96.00", "the Amount of RTRUIMBAMT"),
        ("initial/invoice.xml", "<Subtotal>-630.50", "<Subtotal>1", "the Subtotal on line"),
    ],
)
def test_a_file_that_does_not_foot_loads_with_a_warning(db, tmp_path, name, old, new, said):
    (tmp_path / "f.xml").write_text((EXAMPLE / name).read_text().replace(old, new))
    assert f"does not foot: {said}" in db.run("load", tmp_path / "f.xml").out


@pytest.mark.parametrize(
    ("name", "damage", "said"),
    [
        ("initial/invoice.xml", lambda text: text[:-200], "damaged or cut short"),
        ("initial/invoice.xml", lambda text: text.replace("STL1", ""), "has no InvoiceID"),
        ("initial/invoice.xml", lambda text: text.replace(">-630.50</St", ">n/a</St"), "StatementAmount"),
        ("initial/invoice.xml", lambda text: text.replace("01/22/2026", "soon"), "InvoiceDueDate"),
        (f"initial/{DAY}-rtm.xml", lambda text: text[:-60], "damaged or cut short"),
        (f"initial/{DAY}-rtm.xml", lambda text: "<Orders><Order>1</Order></Orders>", "no header of a known layout"),
        (f"final/{DAY}-rtm.xml", lambda text: text.replace(">-2160.00</Bill", ">?</Bill"), "BillAmount"),
        ("filed.csv", lambda text: text.replace("Open", "Won"), "give one of Not Started"),
        ("filed.csv", lambda text: text.replace("RTRUIMBAMT", "ENERGY"), "give the charge type"),
    ],
)
def test_a_damaged_or_foreign_file_is_refused_and_nothing_is_loaded(db, settled, tmp_path, name, damage, said):
    (tmp_path / "bad").write_text(damage((EXAMPLE / name).read_text()))
    assert said in db.run("reconcile", EXAMPLE / "final", tmp_path / "bad", expect=2).err
    assert db.rows("from raw.loads") == settled.rows("from raw.loads")


def test_what_is_due_unsettled_or_within_the_tolerance_is_counted(db, bill, tmp_path):
    bill("DAM", "-719.60", "2026-01-15", 1)
    out = db.run("reconcile", "--tolerance", "1", "--today", "2026-01-16").out
    assert "The tolerance hides 1 difference, which net to $0.40." in out
    assert f"{QSE}  dam   2026-01-12, 2026-01-14" in out
    assert "rtm_initial" not in out
    bill_days(db, tmp_path, ["2026-02-01"])
    out = db.run("reconcile", "--tolerance", "1", expect=4).out
    assert "0 different" in out
    assert "Not settled here, and so not compared: 1 billed amount of $1.00 on 2026-02-01." in out


def test_a_difference_that_no_input_explains_is_its_own_cause(db, bill, tmp_path):
    db.run("load", EXAMPLE / "own")
    db.run("reconcile", EXAMPLE / "initial", expect=4)
    bill("DAM", -700, "2026-01-30", 2)
    db.run("reconcile", "--out", tmp_path / "r.xlsx", expect=4)
    assert [(*row[:2], row[-1]) for row in openpyxl.load_workbook(tmp_path / "r.xlsx")["Causes"].values][1:] == [
        ("RTRUAWD of MESA_BESS1", "RTRUIMBAMT", 2940),
        ("not known: ERCOT's extract would tell", "PCRUAMT", 20),
    ]


def test_a_dispute_expires_and_a_resettlement_reopens_only_its_change(db, bill):
    bill("DAM", -700, "2026-01-15", 1)
    assert disputes(db) == [("open", 20, 20, "2026-01-30")]
    assert "1 dispute can be filed" in db.run("disputes", "--today", "2026-01-30").out
    out = db.run("disputes", "--today", "2026-01-31").out
    assert ("0 disputes can be filed" in out, "Expired" in out) == (True, True)
    bill("DAM", -695, "2026-03-02", 2)
    assert disputes(db) == [("open", 25, 5, "2026-03-16")]


def test_an_error_that_stands_on_the_true_up_keeps_its_old_deadline(db, bill):
    bill("RTM", -2000, "2026-01-20", 1)
    bill("RTM", -2000, "2026-03-09", 2)
    bill("RTM", -2000, "2026-07-13", 3)
    assert disputes(db) == [("open", 380, 380, "2026-06-11")]


def test_a_filing_and_its_answer_are_loads(db, bill, tmp_path):
    bill("RTM", -2000, "2026-01-20", 1)
    for answer, status in (("open,", "filed"), ("Closed,granted", "answered")):
        db.run("load", write(tmp_path / "f.csv", [f"{QSE},RTRUIMBAMT,{DAY},2026-01-26,{answer}"], FILINGS))
        assert db.column("select status from marts.fct_disputes") == [status]
    bill("RTM", -380, "2026-03-09", 2, "RTRUIMBBILLAMT")
    assert db.rows("select status, recovered_amount from marts.fct_disputes") == [("recovered", 380)]


def test_the_workbook_has_the_forms_fields_and_is_never_input(db, tmp_path):
    db.run("reconcile", EXAMPLE / "initial", expect=4)
    folder = tmp_path / "out"
    folder.mkdir()
    for ending in (".xlsx", ".csv"):
        db.run("disputes", "--today", "2026-01-23", "--out", folder / f"disputes{ending}")
        db.run("statement", "--qse", QSE, "--day", DAY, "--versions", "--out", folder / f"versions{ending}")
    book = openpyxl.load_workbook(folder / "disputes.xlsx")
    form = dict(zip(*book["Disputes"].values, strict=True))
    assert (form["operating_days"], form["amount"], form["type"]) == (f"{DAY}, 2026-01-14", 2940, "Settlement Disputes")
    assert "RTRUAWD of MESA_BESS1" in form["long_description"]
    assert book["Evidence"].max_row == 5
    assert all("our own output is never input" in line for line in db.run("load", folder).out.splitlines())


def test_the_close_splits_billed_from_accrued_and_dates_the_cash(db, bill, tmp_path):
    bill("DAM", -700, "2026-01-15", 1)
    db.run("statement", "--qse", QSE, "--month", "2026-01", "--today", "2026-01-20", "--out", tmp_path / "m.xlsx")
    book = openpyxl.load_workbook(tmp_path / "m.xlsx")
    sums = {name: sum(cells) for name, *cells in zip(*book["Billing"].values, strict=True) if name.endswith("_amount")}
    named = {name.removesuffix("_amount"): amount for name, amount in sums.items() if amount}
    assert named == {"our": -5175, "billed": -700, "accrued": -4455, "to_file": 20}
    assert [(row[0].date(), *row[1:]) for row in list(book["Cash"].values)[1:]] == [
        (date(2026, 1, 20), 0, -480),
        (date(2026, 1, 21), -700, 0),
        (date(2026, 1, 22), 0, -600),
        (date(2026, 1, 23), 0, -3375),
    ]


def test_a_retailers_own_load_gives_its_share_and_an_estimate_enters_no_run(db):
    assert db.column("select value from marts.fct_determinants where determinant = 'HLRS'") == [Decimal("0.1")]
    out = db.run("statement", "--qse", "QR", "--month", "2025-03", "--estimate").out
    assert "DARUAMT (estimate)      1       50.00" in out
    assert "The real-time adjustments are not estimated." in out
    assert db.amounts("2025-03-05") == {}

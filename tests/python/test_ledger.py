"""No dollar of a bill is lost: versions as a chain, claims, invoices both ways, and a close that can be repeated."""

import random
from datetime import timedelta

import pytest

import ercot_xml
import reference_ledger
from reference_ledger import Filing, Version
from support import ROOT, Database, days_after, write, write_days

CASES = ROOT / "tests" / "cases" / "faults" / "bills"
CLAIMS = """
    select day(operating_day), amount, filed_amount, to_file_amount, recovered_amount, deadline::varchar
    from marts.fct_disputes order by all
"""
FILINGS = "qse,charge_type,first_day,last_day,filed_on,dispute_id,status,resolution,amount,answered_on"
CLOSE = ("statement", "--qse", "QLONE", "--month", "2026-01")
PARTS = "to_file expired waiting granted denied overpaid within_tolerance not_computed not_settled not_comparable"


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "own.duckdb")
    db.run("settle", CASES / "own", "--scope", "qse")
    return db


@pytest.fixture
def db(settled, tmp_path):
    return settled.copy(tmp_path / "copy.duckdb")


def file(db, tmp_path, *rows):
    return db.run("load", write(tmp_path / "filed.csv", [f"QLONE,RTRUIMBAMT,{row}" for row in rows], FILINGS)).out


def test_an_old_filing_hides_no_new_error(db):
    case = CASES / "old-filing-hides-new-error"
    db.run("load", case / "initial", case / "final", case / "filed.csv")
    assert (
        "2026-06-11  QLONE  RTRUIMBAMT  2026-01  2026-01-13    900.00"
        in db.run("disputes", "--today", "2026-03-12").out
    )
    db.run("load", case / "trueup")
    assert db.rows(CLAIMS) == [
        (12, 300, 0, 300, 0, "2026-07-27"),
        (13, 900, 0, 900, 0, "2026-06-11"),
        (14, 500, 300, 200, 0, "2026-07-27"),
    ]


def test_a_rejected_filing_covers_nothing_and_an_overpayment_nets_with_nothing(db):
    db.run("load", CASES / "rejected-and-partly-repaid")
    assert [row[:5] for row in db.rows(CLAIMS)] == [(12, 200, 0, 200, 300), (13, 300, 0, 300, 0), (14, -350, 0, 0, 0)]


def test_nothing_is_inferred_across_a_missing_version(db):
    out = db.run("reconcile", CASES / "missing-version", "--today", "2026-07-15", expect=4).out
    assert "cannot be compared: 2026-01-13" in out
    assert ["QLONE", "rtm_final", "2026-01-13", "missing"] in [line.split() for line in out.splitlines()]
    assert db.rows(CLAIMS) == [(12, 500, 0, 0, 0, "2026-06-11")]
    assert db.column("select billed_amount from marts.fct_cash where kind = 'rtm_true_up'") == [0, 0, 0]


def test_what_was_never_paid_is_not_recovered(db):
    assert "misprints the version before" in db.run("reconcile", CASES / "recovered-but-never-paid", expect=4).out
    assert db.rows(CLAIMS) == [(12, 700, 0, 700, 0, "2026-06-11")]


def test_a_statement_on_no_invoice_or_on_two_is_a_difference(db):
    db.run("reconcile", CASES / "invoice-omits-or-repeats", expect=4)
    lines = db.rows("select day(operating_day), status from marts.fct_invoice_lines order by all")
    assert lines == [(12, "repeated"), (12, "repeated"), (13, "ties"), (14, "not_invoiced")]


def test_a_cause_is_an_input_that_a_channel_drops_or_else_what_an_extract_would_tell(db):
    case = CASES / "extract-drops-input"
    assert "ERCOT's extract would tell" in db.run("reconcile", case / "final" / "2026-01-12.xml", expect=4).out
    assert "RTRUAWD of BIRCH_ESR1" in db.run("reconcile", case, expect=4).out


def test_an_amount_is_spread_over_its_days_and_a_second_filing_takes_the_rest(db, tmp_path):
    db.run("load", CASES / "old-filing-hides-new-error" / "initial")
    file(db, tmp_path, "2026-01-12,2026-01-14,2026-01-26,D-1,Closed,Denied,400,2026-02-02")
    assert [row[:4] for row in db.rows(CLAIMS)] == [(12, 300, 300, 0), (14, 300, 100, 200)]
    assert "2026-03-19  QLONE" in db.run("disputes", "--today", "2026-02-03").out.partition("ADR by")[2]
    file(db, tmp_path, "2026-01-12,2026-01-14,2026-02-03,D-2,Open,,200,")
    assert [row[:4] for row in db.rows(CLAIMS)] == [(12, 300, 300, 0), (14, 300, 300, 0)]


def test_an_answer_without_an_amount_keeps_the_one_that_was_filed(db, tmp_path):
    db.run("load", CASES / "old-filing-hides-new-error" / "initial")
    for answer in ("Open,,100", "Closed,Denied,"):
        file(db, tmp_path, f"2026-01-12,,2026-01-26,D-1,{answer},")
        assert db.rows(CLAIMS)[0][:4] == (12, 300, 100, 200)


def states(db):
    return db.rows(
        "select sum(to_file_amount), sum(waiting_amount), sum(granted_amount), sum(denied_amount) from marts.fct_close"
    )[0]


@pytest.mark.parametrize("filed", ["600", ""])
def test_what_a_grant_excepts_is_denied_and_what_it_repays_counts_once(db, tmp_path, filed):
    case = CASES / "old-filing-hides-new-error"
    db.run("load", case / "initial")
    file(db, tmp_path, f"2026-01-12,2026-01-14,2026-01-26,D-1,Open,,{filed},")
    answer = "2026-01-12,2026-01-14,2026-01-26,D-1,Closed,Granted with Exceptions,400,2026-02-02"
    assert "Warning" not in file(db, tmp_path, answer)
    assert states(db) == (0, 0, 400, 200)
    denied = db.run("disputes", "--today", "2026-02-03").out.partition("ADR by")[2]
    assert "2026-03-19  QLONE  RTRUIMBAMT  2026-01  2026-01-14    200.00" in denied
    repaid = ["2026-01-14,QLONE,RTRUIMBBILLAMT,-300,RTM,2026-03-10,2"]
    db.run(
        "load", write(tmp_path / "final.csv", repaid, "operating_day,qse,charge_type,amount,statement,issued,channel")
    )
    assert states(db) == (0, 0, 100, 200)


def test_exceptions_without_the_amount_that_was_granted_are_a_warning(db, tmp_path):
    out = file(db, tmp_path, "2026-01-12,,2026-01-26,D-1,Closed,Granted with Exceptions,,")
    assert "all of this filing counts as granted" in out


def test_a_tracker_may_be_stale_newest_first_or_updated_a_row_at_a_time(db, tmp_path):
    db.run("load", CASES / "old-filing-hides-new-error" / "initial")
    first, second = (f"2026-01-{day},,2026-01-26,D-1," for day in (12, 14))
    file(db, tmp_path, first + "Open,,,", second + "Open,,,")
    file(db, tmp_path, first + "Closed,Denied,,2026-02-02", first + "Open,,,")
    assert states(db) == (0, 300, 0, 300)
    file(db, tmp_path, second + "Closed,Granted,,")
    file(db, tmp_path, second + "Open,,,", first + "Not Started,,,")
    assert states(db) == (0, 0, 300, 300)


def test_a_filing_that_covers_nothing_is_listed(db, tmp_path):
    db.run("load", CASES / "old-filing-hides-new-error" / "initial")
    file(db, tmp_path, "2026-01-12,,2026-01-26,D-1,Open,,,", "2026-01-13,,2026-01-26,D-2,Open,,,")
    idle = db.run("disputes", "--today", "2026-02-03").out.partition("cover nothing")[2]
    assert ("D-1" in idle, "D-2" in idle) == (False, True)


def test_a_resettlement_does_not_cut_short_the_deadline_of_the_true_up(db, tmp_path):
    case = CASES / "old-filing-hides-new-error"
    rows = ["2026-01-12,QLONE,RTRUIMBBILLAMT,100,RTM,2026-07-15,4"]
    later = write(tmp_path / "later.csv", rows, "operating_day,qse,charge_type,amount,statement,issued,channel")
    db.run("load", case / "initial", case / "final", case / "trueup", later)
    assert db.rows(CLAIMS)[0] == (12, 400, 0, 400, 0, "2026-07-27")


def test_a_bill_without_a_date_comes_before_a_final_that_is_loaded_after_it(db, tmp_path):
    undated = write(
        tmp_path / "bill.csv", ["2026-01-12,QLONE,RTRUIMBAMT,-3700"], "operating_day,qse,charge_type,amount"
    )
    db.run("load", undated)
    db.run("load", CASES / "old-filing-hides-new-error" / "final" / "2026-01-12.xml")
    assert [row[:5] for row in db.rows(CLAIMS)] == [(12, 0, 0, 0, 300)]
    assert "counts as the latest version of 2026-01-12" in db.run("load", "--reload", undated).out


def test_a_bill_amount_counts_once_and_a_version_of_energy_alone_changes_nothing(db, tmp_path):
    case = CASES / "old-filing-hides-new-error"
    rows = ["2026-01-13,QLONE,RTRUIMBBILLAMT,900,RTM,2026-03-09,", "2026-01-14,QLONE,RTEIBILLAMT,5,RTM,2026-03-10,2"]
    rows.append("2026-01-14,QLONE,RTRUIMBBILLAMT,75,RTM,2026-07-13,3")
    table = write(tmp_path / "changes.csv", rows, "operating_day,qse,charge_type,amount,statement,issued,channel")
    db.run("load", case / "initial", case / "final" / "2026-01-13.xml", table)
    assert [row[:4] for row in db.rows(CLAIMS)][1:] == [(13, 900, 0, 900), (14, 375, 0, 75)]


def test_a_filing_that_is_late_or_of_two_months_loads_with_a_warning(db, tmp_path):
    out = file(db, tmp_path, "2026-01-12,,2026-06-12,,,,,", "2026-01-31,2026-02-02,2026-02-20,,,,,")
    assert "line 2: filed on 2026-06-12, but the last day for 2026-01-12 was 2026-06-11" in out
    assert "line 3: this filing has days of two months" in out
    assert out.count("Warning") == 2


def test_a_closed_month_prints_the_same_later(db):
    case = CASES / "old-filing-hides-new-error"
    db.run("load", case / "initial")
    db.execute(
        "update raw.loads set loaded_at = '2026-02-01'; update run_history.day_log set recorded_at = '2026-02-01'"
    )
    closed = db.run(*CLOSE, "--as-of", "2026-02-05").out
    db.run("load", case / "final", case / "filed.csv")
    db.run("unload", 3)
    assert db.run(*CLOSE, "--as-of", "2026-02-05").out == closed != db.run(*CLOSE).out
    assert ["to", "file", "0.00", "600.00", "600.00"] in [line.split() for line in closed.splitlines()]
    early = db.run(*CLOSE, "--as-of", "2026-01-31").out
    assert ("No run of this month was published by 2026-01-31" in early, "0.00" in early) == (True, False)


def test_many_statements_load_together_and_a_damaged_one_is_named(db, tmp_path):
    for day in range(1, 21):
        amount = "x" if day == 13 else day
        path = ercot_xml.statement(
            tmp_path / "in" / f"{day}.xml", "QLONE", f"04/{day:02}/2026", "DAM", {"PCRUAMT": (24, {1: day})}
        )
        path.write_text(path.read_text().replace(f"<IntervalValue>{day}<", f"<IntervalValue>{amount}<"))
    assert "13.xml, line " in db.run("load", tmp_path / "in", expect=2).err
    (tmp_path / "in" / "13.xml").unlink()
    db.run("load", tmp_path / "in")
    stored = "select parse_filename(file_name, true)::int, amount from raw.billed inner join raw.loads using (load_id)"
    assert sorted(db.rows(stored)) == [(day, day) for day in range(1, 21) if day != 13]


def drawn_history(draw, dates):
    versions = []
    for place, (kind, issued_on) in enumerate(dates[: draw.randint(1, len(dates))]):
        amount = -4000 + draw.choice([0, 0, 100, 300, 700, -200])
        version = Version(issued_on, amount, place >= 2, draw.random() < 0.75)
        if draw.random() < 0.7:
            version.printed = {earlier: versions[earlier].amount for earlier in range(place)}
            if place and draw.random() < 0.25:
                version.printed[place - 1] -= 250
            version.bill_amount = amount - version.printed.get(place - 1, 0)
        version.kind = kind
        versions.append(version)
    versions[-1].is_loaded = True
    days = draw.sample(range(0, 230, 7), draw.randint(0, 3))
    answers = ["Open,", "Closed,Granted", "Closed,Denied", "Rejected,", "Withdrawn,", "ADR,Denied"]
    return versions, [
        (dates[0][1] + timedelta(days=later), draw.choice(answers), draw.choice([None, None, 150])) for later in days
    ]


def statement_xml(path, day, place, version):
    details = [{"SaveChannel": earlier + 1, "Amount": amount} for earlier, amount in version.printed.items()]
    bill = {} if version.bill_amount is None else {"BillAmount": version.bill_amount}
    details.append({"SaveChannel": place + 1, "Amount": version.amount} | bill)
    head = {"MarketType": "RTM", "OperatingDay": day, "BatchDate": version.issued_on, "StatementType": version.kind}
    head |= {"Channel": place + 1, "AccountID": "QA"}
    inner = "".join(ercot_xml.element("BillingDetails", cells) for cells in details)
    charge = ercot_xml.element("ChargeType", {"AmountCode": "RTRUIMBAMT"}, inner)
    path.write_text(f"<Statement>{ercot_xml.element('AccountSection', head)}{charge}</Statement>")
    return path


def test_random_histories_agree_with_the_reference(tmp_path):
    draw, db = random.Random(22), Database(tmp_path / "random.duckdb")
    days = [days_after("2026-03-09", later) for later in range(120)]
    inputs = "RTMCPCRU i=* 100; RTRUAWD q=QA r=A1 i=* 40"
    db.run("settle", write_days(tmp_path / "own.csv", dict.fromkeys(days, inputs)), "--scope", "qse")
    schedule = {
        row[:2]: row[2] for row in db.rows("select operating_day::varchar, event, date from marts.dim_billing_dates")
    }
    paths, claims, cash = [], {}, {}
    for day in days:
        dates = [(kind, schedule[day, f"rtm_{kind}"]) for kind in ("initial", "final", "true_up")]
        versions, filed = drawn_history(draw, [*dates, ("resettlement", dates[-1][1] + timedelta(days=28))])
        paths += [
            statement_xml(tmp_path / f"{day}-{n}.xml", day, n, one) for n, one in enumerate(versions) if one.is_loaded
        ]
        lines = [f"QA,RTRUIMBAMT,{day},,{on},,{answer},{amount or ''}," for on, answer, amount in filed]
        claims[day] = (
            reference_ledger.claim(versions, -4000, [Filing(on, a.split(",")[0], n) for on, a, n in filed]),
            lines,
        )
        cash |= {(day, step): amount for step, amount in enumerate(reference_ledger.cash(versions), start=1)}
    paths.append(write(tmp_path / "filed.csv", [line for _, lines in claims.values() for line in lines], FILINGS))
    draw.shuffle(paths)
    for start in range(3):
        db.run("load", *paths[start::3])

    found = db.rows(
        "select operating_day::varchar, amount, filed_amount, to_file_amount, recovered_amount from marts.fct_disputes"
    )
    assert {row[0]: row[1:] for row in found} == {day: claim for day, (claim, _) in claims.items() if claim}
    assert {
        row[:2]: row[2] for row in db.rows("select operating_day::varchar, step, billed_amount from marts.fct_cash")
    } == cash
    named = " + ".join(f"{part}_amount" for part in PARTS.split())
    assert db.rows(f"from marts.fct_close where our_amount + {named} <> billed_amount + accrued_amount") == []
    assert {None, 0} < {row[3] for row in found}

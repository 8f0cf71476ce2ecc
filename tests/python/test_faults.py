"""Inputs as users bring them, from which a wrong amount could be published in silence.

Each case is moved to a day of its own, so that one build settles them all.
"""

import json
from datetime import date

import pytest

from support import ROOT, Database, days_after, rows_of, write

CASES = ROOT / "tests" / "cases" / "faults"
# The sums of the QSE QA.
RIGHT = {
    "offers-as-prices": {"PCRUAMT": "-50.00"},
    "price-correction": {"PCRUAMT": "-70.00"},
    "deployment-adders": {"PCRUAMT": "-1000.00"},
    "blank-awards": {"PCRUAMT": "-50.00", "RTRUIMBAMT": "400.00"},
    "resource-not-in-sced": {"PCRUAMT": "-300.00", "RTRUIMBAMT": "160.00"},
    "quarter-prices-only": {"PCRUAMT": "-50.00", "RTRUIMBAMT": "-800.00"},
    "api-pages": {"PCRUAMT": "-200.00"},
    "repeat-flag": {"PCRUAMT": "-50.00"},
    "gridstatus-frames": {"PCRUAMT": "-50.00", "RTRUIMBAMT": "48.00"},
    "extract-as-delivered": {"PCRUAMT": "-50.00"},
    "unrounded-telemetry": {"PCRUAMT": "-1000.00", "RUFQAMT": "500.00"},
}
SCED = "SCED Time Stamp,Repeated Hour Flag,QSE,Resource Name,AS Awards REGUP"
RUNS = "SCEDTimestamp,RepeatedHourFlag,ASType,MCPC"
CORRECTION = "DeliveryDate,DeliveryHour,ASType,MCPCOriginal,MCPCCorrected,PriceCorrectionTime,DSTFlag"
DAILY = "DeliveryDate,HourEnding,AncillaryType,MCPC,DSTFlag"
AWARD = "PCRUR h=18 q=QA r=A1 10"
TWICE, OWN_WINS, SASM, PAGES, NO_ADDERS = "2025-09-01", "2025-09-02", "2025-09-03", "2025-09-04", "2026-02-20"
EVE, UNREPORTED, RUN_CORRECTED = "2026-02-23", "2026-02-24", "2026-02-27"


def day_of(case):
    stated = "".join(path.read_text() for path in (CASES / case).iterdir())
    first = "2026-01-26" if "2026" in stated else "2025-07-15"
    return "2025-11-02" if case == "repeat-flag" else days_after(first, 3 * list(RIGHT).index(case) - 12)


def moved(case, day, folder):
    for path in (CASES / case).iterdir():
        text = path.read_text()
        for old in (date(2025, 7, 15), date(2026, 1, 26)):
            for form in ("%Y-%m-%d", "%m/%d/%Y"):
                text = text.replace(old.strftime(form), date.fromisoformat(day).strftime(form))
        (folder / case).mkdir(parents=True, exist_ok=True)
        (folder / case / path.name).write_text(text)
    return folder / case


def page(path, number, count, rows):
    names = ["deliveryDate", "hourEnding", "qseName", "resourceName", "REGUPAwarded", "REGUPMCPC"]
    meta = {"totalPages": count, "currentPage": number}
    path.write_text(json.dumps({"_meta": meta, "fields": [{"name": name} for name in names], "data": rows}))
    return path


def more_cases(folder):
    """Other inputs of the same kinds, in the order in which they are loaded."""
    files = [
        (CORRECTION, [f"{TWICE},18,REGUP,7,9,09/09/2025 10:00:00,N", f"{TWICE},18,REGUP,5,6,09/02/2025 10:00:00,N"]),
        (CORRECTION, [f"{day},18,REGUP,5,7,09/03/2025 10:00:00,N" for day in (TWICE, OWN_WINS)]),
        (None, [*rows_of(TWICE, AWARD), *rows_of(OWN_WINS, f"{AWARD}; MCPCRU h=18 8")]),
        (DAILY, [f"{day},18:00,REGUP,5,N" for day in (TWICE, OWN_WINS)]),
        (CORRECTION + ",SASMId", [f"{SASM},18,REGUP,20,30,09/05/2025 10:00:00,N,09/03/2025 14:45:05"]),
        (
            "DeliveryDate,HourEnding,SASMID,ASType,MCPC",
            [f"{SASM},{h}:00,2025-09-03T14:45:05,REGUP,20" for h in (18, 19)],
        ),
        (
            "SASM ID,Delivery Date,Hour Ending,QSE,Resource Name,REGUP Awarded",
            [f"09/03/2025 02:45:05 PM,{SASM},{hour},QA,A1,1" for hour in (18, 19)],
        ),
        (None, rows_of(UNREPORTED, "MCPCRU h=1 5; PCRUR h=1 q=QA r=A1 10; PCRUR h=1 q=QA r=A2 50")),
        (RUNS, [f"{EVE} 23:55:00,N,REGUP,40", *(f"{UNREPORTED} {time},N,REGUP,40" for time in ("00:01", "01:00"))]),
        (SCED, [f"{EVE} 23:55:00,N,QA,A1,10", f"{EVE} 23:55:00,N,QA,A2,50", f"{UNREPORTED} 00:01:00,N,QA,A1,10"]),
        (
            "SCEDTimestamp,ASType,CappedMCPCOriginal,CappedMCPCCorrected,UncappedMCPCCorrected,PriceCorrectionTime",
            [f"{RUN_CORRECTED} 17:00:00,REGUP,40,12,99,03/01/2026 10:00:00"],
        ),
        (
            "DeliveryDate,DeliveryHour,DeliveryInterval,ASType,MCPCOriginal,MCPCCorrected,PriceCorrectionTime",
            [f"{RUN_CORRECTED},18,{i},REGUP,40,12,03/01/2026 10:00:00" for i in "1234"],
        ),
        (RUNS, [f"{RUN_CORRECTED} 17:00:00,N,REGUP,40"]),
        (SCED, [f"{RUN_CORRECTED} 17:00:00,N,QA,A1,4"]),
        ("DeliveryDate,DeliveryHour,DeliveryInterval,ASType,MCPC", [f"{RUN_CORRECTED},18,1,REGUP,40"]),
        (None, rows_of(RUN_CORRECTED, f"{AWARD}; MCPCRU h=18 5")),
    ]
    paths = [write(folder / f"{n}.csv", lines, *filter(None, [header])) for n, (header, lines) in enumerate(files)]
    (moved("deployment-adders", NO_ADDERS, folder) / "3-NP6-323-CD.csv").unlink()
    first = page(folder / "first.json", 1, 1, [[PAGES, hour, "QA", "A1", 10, 5] for hour in (1, 2, 3)])
    again = page(folder / "again.json", 2, 3, [[PAGES, 2, "QA", "A1", None, 5], [PAGES, 3, "QA", "A1", 1, 5]])
    return [*paths, folder / "deployment-adders", first, again]


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "faults.duckdb")
    cases = [moved(case, day_of(case), folder / "cases") for case in RIGHT]
    db.out = db.run("settle", *cases, *more_cases(folder / "more")).out
    return db


def sums(db, day):
    return {charge: amount for (_, charge), amount in db.amounts(day).items()}


@pytest.mark.parametrize("case", RIGHT)
def test_a_case_is_right(settled, case):
    assert sums(settled, day_of(case)) == RIGHT[case]


def test_a_negative_award_is_refused(db):
    assert "PCRUR is never negative" in db.run("settle", CASES / "negative-award", expect=2).err


def test_a_report_of_offers_is_named_and_skipped(settled):
    assert "NP4-179-CD, the MW offered day-ahead, is known, but not settled from" in settled.out


def test_a_resource_that_no_report_lists_is_named_and_its_day_partial(settled):
    day = day_of("resource-not-in-sced")
    assert f"{day}: A2 has day-ahead awards that no SCED report" in settled.out.partition(" partial: ")[2].replace(
        f", {UNREPORTED}", ""
    )
    revenue = (
        "select resource, real_time_amount from marts.fct_resource_revenue where operating_day = ? and hour_ending = 18"
    )
    assert dict(settled.rows(revenue, day)) == {"A1": 160, "A2": 0}


def test_one_qse_is_told_that_a_day_is_partial_but_not_by_whose_resource(settled, tmp_path):
    db, day = settled.copy(tmp_path / "copy.duckdb"), day_of("resource-not-in-sced")
    db.run("load", write(tmp_path / "other.csv", rows_of(day, "RTAML h=18 q=QZ i=* 1; RTAML h=18 q=QY i=* 1")))
    db.run("settle")
    out = db.run("statement", "--qse", "QZ", "--day", day).out
    assert "Input of another QSE is missing" in out
    assert "A2" not in out


def test_the_last_run_of_yesterdays_report_is_no_award_of_today(settled):
    assert sums(settled, UNREPORTED) == {"PCRUAMT": "-300.00"}
    assert "resource_not_in_sced" in settled.findings(UNREPORTED, "warning")


def test_prices_that_are_missing_behind_sced_awards_are_warned_of(settled):
    assert "no_run_prices" in settled.findings(day_of("quarter-prices-only"), "warning")
    assert "adders_missing" in settled.findings(NO_ADDERS, "warning")
    assert settled.findings(day_of("deployment-adders"), "warning") == {"no_shares"}


def test_ercots_latest_correction_counts_in_any_order_and_our_own_later_load_over_it(settled):
    assert sums(settled, TWICE) == {"PCRUAMT": "-90.00"}
    assert sums(settled, OWN_WINS) == {"PCRUAMT": "-80.00"}
    assert sums(settled, SASM) == {"RTPCRUAMT": "-50.00"}
    assert sums(settled, RUN_CORRECTED) == {"PCRUAMT": "-50.00", "RTRUIMBAMT": "72.00"}


def test_a_page_replaces_only_its_hours_and_missing_pages_are_warned_of(settled):
    assert sums(settled, PAGES) == {"PCRUAMT": "-55.00"}
    assert "missing_pages" in settled.findings(PAGES, "warning")
    assert "is one of 3 pages. Pages missing: 2, from page 1." in settled.out.partition("Warning: ")[2]


def test_explain_shows_loaded_telemetry_as_it_was_rounded(settled):
    place = ("--qse", "QA", "--day", day_of("unrounded-telemetry"), "--hour", 18, "--charge", "RUFQAMT")
    assert "TELRUR[QA, A1] = 50   <- rounded from 49.96" in settled.run("explain", *place).out


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["REGUP,1"], "No file was loaded"),
        (rows_of("2024-01-01", "MCPCRU 1"), "not settled, as they have no quantities: 2024-01-01"),
    ],
    ids=["skipped", "not settled"],
)
def test_whatif_says_why_nothing_would_change(settled, tmp_path, lines, said):
    write(tmp_path / "in" / "a.csv", lines, *(["service,cost"] if said.startswith("No") else []))
    rules = ["--rulebook", "zonal_2001", "--from", TWICE, "--to", TWICE] if said.startswith("No") else []
    out = settled.run("whatif", tmp_path / "in", *rules).out
    assert "0 sums would change" in out
    assert said in out
    assert (f"applies only to days of the zonal market, and so not to {TWICE}" in out) == bool(rules)

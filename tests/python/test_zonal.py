"""What the zonal cases do not reach. Most of it turns on other days."""

from decimal import Decimal

import pytest

import reference_samples
from support import BIDS_HEADER, Database, days_after, rows_of, write, write_days

LOAD = "AML q=QA z=N i=* 25; AML q=QB z=N i=* 75;"
CAPACITY = "RUPLAN 100; CDRU q=QC 100; MCPCRU 10;"
EXPORTER = LOAD + "DCEXP q=QB z=N i=* 50;"

# Black start: 4,380 hours after the first of 2003-01-01 is hour ending 13 of 2003-07-02, as clocks went forward.
WINDOW_START, WINDOW_END, GAP = "2003-01-01", "2003-07-02", "2003-07-04"
OOM = "2004-06-01"
WAITS, WEEK_BEFORE = "2005-01-15", "2005-01-08"
AFTER_SPRING, SPRING = "2005-04-10", "2005-04-03"
FALLBACKS = ["2006-04-01", "2006-04-02", "2006-04-03", "2006-04-04"]  # Clocks went forward on the second.
BEFORE, AFTER, UNREAD = "2007-01-02", "2007-01-10", "2007-01-20"
NOTICE, THREE_WEEKS_BEFORE, PRR = "2008-02-22", "2008-02-01", "2008-03-10"
UNPRICED, OKLAUNION = "2009-01-05", "2009-01-06"


def readings(hours, mwh):
    return "".join(f"BMR q=QA h={hour} i=* {mwh};" for hour in hours)


def availability():
    days = [days_after(WINDOW_START, n) for n in range(183)]
    hours = [(day, hour) for day in days for hour, _ in reference_samples.hours_of(day)]
    return [
        line for n, (day, h) in enumerate(hours) for line in rows_of(day, f"AVAILBLK q=QC r=B1 h={h} {int(n >= 1095)}")
    ]


def first_days():
    days = {days_after(OOM, -n): "MCPCRP z=N 1;" for n in [*range(1, 11), 90, 91]}
    for resource, back in {
        "FIVE": [1, 2, 3, 4, 5, 91],
        "SIX": [1, 2, 3, 4, 5, 90],
        "TEN": range(1, 11),
        "MORE": [*range(1, 11), 90],
    }.items():
        for n in back:
            days[days_after(OOM, -n)] += f"COOMRP q=QC r={resource} z=N 1;"
        days[OOM] = days.get(OOM, "MCPCRP z=N 10;") + f"COOMRP q=QC r={resource} z=N 10;"
    return days | {
        WINDOW_END: "BSCP q=QC r=B1 h= 100",
        GAP: "BSCP q=QC r=B1 h= 100",
        WAITS: CAPACITY + LOAD,
        SPRING: "AML q=QA z=N h=2 i=* 10; AML q=QB z=N h=2 i=* 30; AML q=QA z=N h=4 i=* 30; AML q=QB z=N h=4 i=* 10",
        AFTER_SPRING: "RUPLAN h=3 100; CDRU q=QC h=3 100; MCPCRU h=3 10",
        FALLBACKS[0]: "RUPLAN h=2 5; RUPLAN h=3 5",
        FALLBACKS[1]: "RUPLAN h=2 0",
        FALLBACKS[2]: "RUPLAN h=3 0; CARU q=QC h=3 m=AP1 10; MCPCRU h=3 m=AP1 1",
        days_after(BEFORE, -1): readings([24], 6),
        BEFORE: "MCPCNS h=1 4; DQ q=QA h=1 i=* 50;" + readings([1], 1) + readings([3, 4, 5, 6], 9),
        AFTER: "MCPCNS h=23 4; DQ q=QA h=23 i=* 50;" + readings([22], 9) + readings([23], 1),
        days_after(AFTER, 1): readings([1, 2, 4], 2) + readings([3], 5),
        UNREAD: "MCPCNS 4; DQ q=QA i=* 50",
        THREE_WEEKS_BEFORE: "AML q=QA z=N i=* 10; AML q=QB z=N i=* 20; URR q=QA z=N i=* 30",
        days_after(PRR, -7): EXPORTER,
        PRR: CAPACITY + EXPORTER,
        UNPRICED: "STARTS q=QC r=R1 i=1 1",
        OKLAUNION: "OKLEXP q=QA i=1 5; OKLGEN i=1 4",
    }


@pytest.fixture(scope="module")
def stages(folder):
    db = Database(folder / "zonal.duckdb")
    bids = [f"{day},2,N,RU,QC,7,50," for day in FALLBACKS] + [f"{FALLBACKS[0]},3,N,RU,QC,9,50,"]
    db.run(
        "settle",
        write_days(folder / "1.csv", first_days()),
        write(folder / "availability.csv", availability()),
        write(folder / "bids.csv", bids[:3] + bids[4:], BIDS_HEADER),
        expect=3,
    )
    first = db.copy(folder / "first.duckdb")
    second = {
        WEEK_BEFORE: "AML q=QA z=N i=* 50; AML q=QB z=N i=* 50",
        SPRING: "AML q=QA z=N h=2 i=* 99",
        THREE_WEEKS_BEFORE: "AML q=QA z=N i=* 99",
        NOTICE: CAPACITY + LOAD + "NSPLAN 300",
        FALLBACKS[3]: "RUPLAN h=3 0",
    }
    paths = [write_days(folder / "2.csv", second), write(folder / "bids2.csv", bids[3:4], BIDS_HEADER)]
    db.run("settle", *paths, "--rulebook", "zonal_prr426", "--again", PRR, expect=3)
    return first, db


def determinant(db, day, name, key="qse"):
    query = f"select {key}, value from marts.fct_determinants where operating_day = ? and determinant = ?"
    return dict(db.rows(query, day, name))


def test_availability_counts_from_the_4380th_hour(stages):
    paid = {key[1]: amount for key, amount in stages[0].charges(WINDOW_END).items()}
    # 1,095 of 4,380 hours were lost, so A = 1 - 2 * (0.85 - 0.75). An hour later one of them has left the window.
    assert [paid[12], paid[13], paid[14]] == [-100, -80, Decimal("-80.05")]
    assert "availability_gap" not in stages[0].findings(WINDOW_END, "warning")


def test_a_gap_in_availability_gives_a_factor_of_one_and_a_warning(stages):
    assert stages[0].amounts(GAP) == {("QC", "PCBS"): "-2400.00"}
    assert "availability_gap" in stages[0].findings(GAP, "warning")


def test_out_of_merit_use_has_three_bands(stages):
    query = "select resource, amount from marts.fct_charges where operating_day = ? and charge_type = 'PCOOMRP'"
    assert dict(stages[0].rows(query, OOM)) == {"FIVE": -150, "SIX": -125, "TEN": -125, "MORE": -100}


def test_a_day_is_settled_again_when_the_week_before_arrives(stages):
    first, second = stages
    assert "no_obligations" in first.findings(WAITS, "warning")
    assert second.day(WAITS) == ("current", 2)
    assert second.amounts(WAITS) == {("QC", "PCRU"): "-1000.00", ("QA", "LARU"): "500.00", ("QB", "LARU"): "500.00"}


def test_a_skipped_hour_borrows_the_one_before_and_a_correction_to_it_starts_no_run(stages):
    assert stages[1].day(SPRING) == ("current", 2)
    assert stages[1].day(AFTER_SPRING) == ("current", 1)
    assert stages[1].amounts(AFTER_SPRING)["QA", "LARU"] == "250.00"


def test_an_auction_that_accepts_nothing_takes_the_price_of_the_day_before(stages):
    # Hour ending 3 falls back on hour ending 2 of the spring day, and that on hour ending 2 of the day before.
    assert stages[0].amounts(FALLBACKS[2]) == {("QC", "PCRU"): "-70.00"}
    assert determinant(stages[1], FALLBACKS[3], "MCPCRU", "hour_ending") == {3: 7}


def test_the_baseline_takes_either_term_from_the_days_around(stages):
    assert (determinant(stages[0], BEFORE, "AIML"), determinant(stages[0], AFTER, "AIML")) == ({"QA": 24}, {"QA": 20})
    assert stages[0].amounts(BEFORE) == {("QA", "PCBUL"): "-80.00"}
    assert stages[0].findings(UNREAD, "hold") == {"missing_reading"}


def test_the_notice_reads_the_first_run_of_three_weeks_before(stages):
    assert stages[1].day(THREE_WEEKS_BEFORE) == ("current", 2)
    assert determinant(stages[1], NOTICE, "NSOBLDA") == {"QA": Decimal("99.9999"), "QB": Decimal("200.0001")}
    assert determinant(stages[1], NOTICE, "RUOBLDA") == {"QA": Decimal("66.6667"), "QB": Decimal("33.3333")}
    assert "no_notice" in stages[1].findings(PRR, "warning")


def test_an_exporter_pays_less_under_prr602_and_the_total_stays(stages):
    before, after = (db.amounts(PRR) for db in stages)
    assert (before["QA", "LARU"], before["QB", "LARU"]) == ("250.00", "750.00")
    assert (after["QA", "LARU"], after["QB", "LARU"]) == ("500.00", "500.00")


def test_a_missing_term_holds_and_too_much_export_warns(stages):
    assert stages[0].findings(UNPRICED, "hold") == {"missing_price"}
    assert stages[0].findings(OKLAUNION, "warning") == {"oklaunion_exports"}


def test_explain_and_statement_know_zonal_charges(stages):
    out = stages[0].run("explain", "--qse", "QC", "--day", FALLBACKS[0], "--hour", 3, "--charge", "PCRU").out
    assert "PCRU[QC] = -45.00" in out
    assert "RUBID[QC, at $9.00] = 50   <- " in out
    assert "-500.00" in stages[0].run("statement", "--qse", "QC", "--day", OOM).out

"""ERCOT's reports. The small ones here are invented, with the real headers."""

from decimal import Decimal

import duckdb
import pytest

from support import SHARED, Database, needs_shared, write

DAY = "01/15/2026"
DAM = (
    "Delivery Date,Hour Ending,QSE,Resource Name,Awarded Quantity,RegUp Awarded,RegUp MCPC,RRSPFR "
    "Awarded,RRSFFR Awarded,RRS MCPC"
)
DAM_LOAD = "Delivery Date,Hour Ending,Load Resource Name,RRSUFR Awarded,RRS MCPC"
SCED = "SCED Time Stamp,Repeated Hour Flag,QSE,Resource Name,AS Awards REGUP,AS Awards RRSPFR,AS Awards RRSUFR"
PRICES = "Delivery Date,Hour Ending,Repeated Hour Flag,REGUP ,RRS"
REPORTS = {
    "prices": (
        PRICES,
        [f"{DAY},01:00,N,10,", "11/03/2024,02:00,N,1,", "11/03/2024,02:00,Y,2,", "11/03/2024,24:00,N,3,"],
    ),
    "awards": (DAM, [f"{DAY},1,QG,G1,50,8,99,1,2,.5", f"{DAY},1,QG,G2,50,7,99,,,", f"{DAY},1,QG,G2,50,7,99,,,"]),
    "correction": (DAM, [f"{DAY},1,QG,G2,50,0,99,,,"]),
    "autumn": (DAM, [f"11/03/2024,{hour},QG,G1,0,10,,,," for hour in (2, 3, 25)]),
    "loads": (DAM_LOAD, [f"{DAY},1,L1,4,.5"]),
    "runs": (
        "SCEDTimestamp,RepeatedHourFlag,ASType,CappedMCPC,UncappedMCPC",
        [f"{DAY} 00:00:00,N,REGUP,4,400", f"{DAY} 00:00:00,N,RRS,2,200"],
    ),
    "sced": (SCED, [f"{DAY} 00:00:00,N,QG,G1,10,3,", f"{DAY} 00:00:00,N,QL,L1,,,1"]),
}


@pytest.mark.parametrize(
    "order",
    [[list(REPORTS)], [["sced", "loads", "awards", "autumn"], ["runs", "correction", "prices"]]],
    ids=["together", "apart"],
)
def test_public_files_give_each_resources_revenue_in_any_order(db, tmp_path, order):
    for names in order:
        paths = [write(tmp_path / name, REPORTS[name][1], REPORTS[name][0]) for name in names]
        db.run("settle", *paths, expect=0 if "prices" in names else 3)
    query = "select qse, resource, service, day_ahead_amount, real_time_amount from marts.fct_resource_revenue"
    # The price file wins over the printed 99, and the correction drops G2.
    assert db.rows(f"{query} where operating_day = '2026-01-15' order by all") == [
        ("QG", "G1", "RR", Decimal("-1.50"), 0),
        ("QG", "G1", "RU", -80, -8),
        ("QL", "L1", "RR", -2, 6),
    ]
    assert {key[1:3]: amount for key, amount in db.charges("2024-11-03").items()} == {
        (2, False): -10,
        (2, True): -20,
        (24, False): -30,
    }
    assert db.rows("select added, changed, removed from raw.loads where file_name like '%correction'") == [(0, 0, 1)]


@pytest.mark.parametrize(
    ("header", "lines", "expected"),
    [
        (
            "Delivery Date,Hour Ending,QSE Name,AS Type,Offer ID,Quantity1 Award,Total Award,MCPC",
            [f"{DAY},1,QV,REGUP,A,1,1,.38", f"{DAY},1,QV,REGUP,B,1,1,.38", f"{DAY},1,QV,REGUP,B,1,1,.38"],
            {("DARUOAWD", None): 2, ("MCPCRU", "DAM"): Decimal("0.38")},
        ),
        (
            "Delivery Date,Hour Ending,QSE,Total Self-Arranged AS NonSpin,Total Self-Arranged AS "
            "NSPNM,Total Self-Arranged AS RegUp",
            [f"{DAY},1,QA,5,2,"],
            {("DASANSQ", None): 7},
        ),
        (
            "Delivery Date,Hour Ending,QSE Name,Reg Up Obligation Advisory,Reg Up Obligation Final",
            [f"{DAY},01:00,QA,1,2"],
            {("DARUO", None): 2},
        ),
        (
            "SASM ID,Delivery Date,Hour Ending,Resource Name,ECRSS Awarded,OFFEC Awarded,ECRS MCPC",
            ["11/27/2025 02:45:05 PM,11/27/2025,18,G1,1,2,9"],
            {("PCECRR", "SASM20251127T144505"): 3, ("MCPCECR", "SASM20251127T144505"): 9},
        ),
        (
            "DeliveryDate,DeliveryHour,DeliveryInterval,RTRSVPOR,RTRSVPOFF,RTRDP,DSTFlag",
            ["07/01/2024,24,4,3,8,1,N"],
            {("RTRSVPOR", None): 3, ("RTRDP", None): 1},
        ),
    ],
    ids=["as-only", "self-arranged", "obligations", "sasm", "reserve prices"],
)
def test_a_report_becomes_determinants(db, tmp_path, header, lines, expected):
    db.run("load", write(tmp_path / "report.csv", lines, header))
    assert dict(db.rows("select (determinant, market), value from raw.determinants")) == expected


@needs_shared
def test_the_real_files_settle_by_one_command_to_the_known_figures(db):
    folders = [SHARED / "ercot" / name for name in ("dam-awards", "dam-prices", "excerpts")]
    assert "2026-07-08: RTMCPC" in db.run("settle", *folders, expect=3).out.partition(" held: ")[2]
    query = "select {}, sum(amount)::varchar from marts.fct_charges where operating_day = '2025-01-30' group by all"
    assert dict(db.rows(query.format("charge_type"))) == {
        "PCRUAMT": "-6432.82",
        "PCRDAMT": "-5686.82",
        "PCRRAMT": "-39849.46",
        "PCNSAMT": "-54345.63",
        "PCECRAMT": "-17638.07",
    }
    assert db.rows(query.format("'total'")) == [("total", "-123952.80")]
    assert dict(db.rows(query.format("qse")))["UNKNOWN"] == "-22106.31"


@needs_shared
def test_gridstatus_csv_loads_as_its_parquet_does(db, tmp_path):
    parquet = SHARED / "ercot" / "dam-awards" / "dam_load_resource.parquet"
    duckdb.connect().execute(f"set TimeZone = 'America/Chicago'; copy (from '{parquet}') to '{tmp_path}/awards.csv'")
    db.run("load", parquet, tmp_path / "awards.csv")
    first, second = db.rows("select row_count, added + changed + removed from raw.loads order by load_id")
    assert first[0] > 0
    assert second == (first[0], 0)


@needs_shared
def test_every_real_excerpt_and_price_file_is_known(folder):
    db = Database(folder / "excerpts.duckdb")
    out = db.run("load", SHARED / "ercot" / "excerpts", SHARED / "ercot" / "dam-prices").out
    assert "no header of a known layout" not in out
    assert out.count("known, but not settled from") == 5
    # Four services in 2015, and ECRS from 2023-06-10, which leaves 205 days and the repeated hour.
    counts = (
        "select row_count from raw.loads where layout = 'yearly_prices' "
        "and regexp_matches(file_name, '20(15|23)') order by 1"
    )
    assert db.column(counts) == [4 * 8760, 4 * 8760 + 205 * 24 + 1]

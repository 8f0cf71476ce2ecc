"""The benchmark's invented files."""

import itertools
import zipfile
from datetime import date, datetime, time, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import duckdb

SCED_FROM = date(2026, 1, 1)
AWARDS = [f"AS Awards {name}" for name in ("NSPIN", "RRSFFR", "RRSPFR", "RRSUFR", "ECRS", "REGUP", "REGDN")]


def _connect(path: Path | str = ":memory:") -> duckdb.DuckDBPyConnection:
    return duckdb.connect(path, read_only=path != ":memory:").execute("set enable_progress_bar = false")


def write_year(path: Path) -> None:
    _connect().execute(Path(__file__).with_name("year.sql").read_text()).execute(f"copy market to '{path}'")


def write_price_files(folder: Path, count: int, joined: Path) -> None:
    """A zip for each SCED run, as ERCOT publishes NP6-332-CD, and all their rows in one file."""
    header, rows = "SCEDTimestamp,RepeatedHourFlag,ASType,CappedMCPC,UncappedMCPC\n", []
    folder.mkdir()
    for run in range(count):
        at = datetime(2026, 1, 1, 0, 0, 17) + timedelta(minutes=5 * run)
        price = f"{run % 97}.{run % 89:02}"
        services = ("ECRS", "NSPIN", "REGDN", "REGUP", "RRS")
        rows.append("".join(f"{at:%m/%d/%Y %H:%M:%S},N,{service},{price},{price}\n" for service in services))
        with zipfile.ZipFile(folder / f"{at:%Y%m%d_%H%M%S}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("prices.csv", header + rows[-1])
    joined.write_text(header + "".join(rows))


def write_sced_files(folder: Path, days: int) -> None:
    """A zip for each day: 1,200 resources in 288 runs, in 190 columns. One resource in five has awards."""

    def number(seed: object, highest: int) -> str:
        return f"(hash(run, unit, '{seed}') % {highest})::decimal(9, 0) * 0.1"

    columns = {
        "SCED Time Stamp": "strftime($day + to_seconds(run * 300 + 17), '%m/%d/%Y %H:%M:%S')",
        "Repeated Hour Flag": "'N'",
        "QSE": "'SIM_Q' || unit % 200",
        "DME": "'SIM_D' || unit % 400",
        "Resource Name": "'SIM_UNIT_' || unit",
        "Resource Type": "'SCGT90'",
    }
    for curve, points in (("SCED1 Curve", 35), ("SCED2 Curve", 35), ("Submitted TPO", 10)):
        for point in range(1, points + 1):
            for part in ("MW", "Price"):
                columns[f"{curve}-{part}{point}"] = f"if({point} < unit % 12, (unit * {point} % 997) * 0.1, 0)"
    for name in ("Output Schedule", "HSL", "HDL", "LSL", "LDL", "Base Point", "Telemetered Net Output"):
        columns[name] = number(name, 4000)
    columns |= {f"AS Capability {place}": "unit % 50" for place in range(10)}
    columns |= {name: f"if((unit + {place}) % 15 = 0, {number(name, 300)}, 0)" for place, name in enumerate(AWARDS)}
    cells = ", ".join(f'{value} as "{name}"' for name, value in columns.items())
    folder.mkdir()
    text = folder / "60d_SCED_Gen_Resource_Data.csv"
    db = _connect()
    db.execute(
        f"copy (select {cells} from range(288) as runs (run), range(1200) as units (unit) order by run, unit) "
        f"to '{text}' (force_quote *)",
        {"day": SCED_FROM},
    )
    first = text.read_bytes()
    text.unlink()
    for day in (SCED_FROM + timedelta(days=later) for later in range(days)):
        with zipfile.ZipFile(folder / f"{day}.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(text.name, first.replace(f"{SCED_FROM:%m/%d/%Y}".encode(), f"{day:%m/%d/%Y}".encode()))


def write_statements(stored: Path, path: Path, qse: str, days: str) -> None:
    """What ERCOT might bill a QSE: our own charges, with a dollar more in one hour of each day."""
    _connect(stored).execute(f"""
        copy (
            select operating_day, hour_ending, repeated_hour, qse, charge_type,
                amount + if(hour_ending = 17 and charge_type = 'RTRUAMT', 1, 0) as amount
            from marts.fct_charges where qse = '{qse}' and {days}
        ) to '{path}'
    """)


def count_wrong(stored: Path, floats: Path) -> tuple[int, int]:
    """The amounts of floats.py that are not ours, and all amounts."""
    keys = "operating_day, hour_ending, qse, charge_type"
    theirs = " union all ".join(
        f"select operating_day, hour_ending, qse, '{start}' || service || 'AMT' as charge_type, "
        f"{column}::decimal(18, 2) as theirs from '{floats / name}.parquet'"
        for name, start, column in (
            ("payments", "PC", "amount"),
            ("charges", "DA", "day_ahead"),
            ("charges", "RT", "real_time"),
        )
    )
    query = f"""
        select count(*) filter (amount is distinct from theirs), count(*)
        from marts.fct_charges full join ({theirs}) using ({keys})
    """
    wrong, amounts = _connect(stored).execute(query).fetchall()[0]
    return wrong, amounts


def write_bills(folder: Path, joined: Path, days: int) -> None:
    """Two statements for each day of four QSEs, and the same amounts in one file. The DAM's are by the hour."""
    folder.mkdir()
    lines = [
        "operating_day,hour_ending,repeated_hour,settlement_interval,qse,charge_type,amount,statement,issued,channel"
    ]
    markets = {"DAM": (1, ["PCRUAMT", "PCRDAMT", "DARUAMT", "DARDAMT"]), "RTM": (4, ["RTRUIMBAMT", "LARTRUAMT"])}
    for day, qse, market in itertools.product((SCED_FROM + timedelta(days=n) for n in range(days)), "ABCD", markets):
        (parts, codes), issued, charges = markets[market], day + timedelta(days=2), ""
        midnights = [datetime.combine(day + timedelta(days=n), time(), ZoneInfo("America/Chicago")) for n in (0, 1)]
        count = int(midnights[1].timestamp() - midnights[0].timestamp()) // 3600 * parts
        for code in codes:
            cells = ""
            for place in range(count):
                start = datetime.fromtimestamp(midnights[0].timestamp() + place * 3600 // parts, midnights[0].tzinfo)
                amount, quarter = f"{place * day.day % 997}.25", place % 4 + 1 if parts > 1 else ""
                cells += f'<Interval NUM="{place + 1}"><IntervalValue>{amount}</IntervalValue></Interval>\n'
                lines.append(
                    f"{day},{start.hour + 1},{'NY'[start.fold]},{quarter},Q{qse},{code},{amount},{market},{issued},1"
                )
            head = f"<AmountCode>{code}</AmountCode><NumberOfIntervals>{count}</NumberOfIntervals>"
            charges += f"<ChargeType>{head}\n{cells}</ChargeType>"
        account = {"MarketType": market, "OperatingDay": day, "BatchDate": issued, "Channel": 1, "AccountID": f"Q{qse}"}
        head = "".join(f"<{name}>{value}</{name}>" for name, value in account.items())
        text = f"<Statement><AccountSection>{head}</AccountSection><DataSection>{charges}</DataSection></Statement>"
        (folder / f"{day}-{qse}-{market}.xml").write_text(text)
    joined.write_text("\n".join(lines))

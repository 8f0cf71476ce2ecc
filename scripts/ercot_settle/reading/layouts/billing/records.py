"""Rows of statements' heads, invoices, ERCOT's calendar and the user's filings."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import conversion, times
from ercot_settle.reading.layouts.billing import billed
from ercot_settle.reading.layouts.cell_query import CellQuery

_CHOICES = {
    "status": ["Not Started", "Open", "Closed", "Rejected", "Withdrawn", "ADR"],
    "resolution": ["Denied", "Granted", "Granted with Exceptions"],
}


def _add_kind(steps: CellQuery, market: str = "null") -> None:
    """Adds `market` and `kind`. ERCOT does not publish its spellings, so they are told by their parts."""
    steps.add(words="regexp_replace(upper(kind_cell), '[^A-Z]+', ' ', 'g')")
    steps.add(
        market=f"""coalesce({market}, case
            when regexp_matches(words, '\\bDAM?\\b|DAY ?AHEAD') then 'DAM'
            when regexp_matches(words, '\\bRTM?\\b|REAL ?TIME|INITIAL|FINAL|TRUE ?UP') then 'RTM'
        end)"""
    )
    steps.add(
        kind="""case
            when words like '%RESETTLE%' then lower(market) || '_resettlement'
            when market = 'DAM' then 'dam'
            when words like '%TRUE%' then 'rtm_true_up'
            when words like '%FINAL%' then 'rtm_final'
            when words like '%INITIAL%' then 'rtm_initial'
        end"""
    )


def _add_dates(steps: CellQuery, *, wanted: str = "true", **fields: str) -> None:
    """Each may be absent, or have a time of day."""
    for field, name in fields.items():
        steps.add(**{name: f"coalesce(as_date({field}_cell), as_central_time({field}_cell)::date)"})
        steps.refuse(f"{name} is null and {field}_cell is not null and {wanted}", field, times.DATE_REMEDY)


def statements(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    times.add_date(steps, "day", "operating_day")
    steps.name("qse", required=True)
    billed.add_version(steps)
    _add_kind(steps, "stated")
    totals = "".join(
        f"try_cast(as_digits({field}_cell) as decimal(18, 2)) as {name}, "
        for field, name in (("total", "statement_total"), ("net", "net_amount"))
    )
    return steps.select(f"""
        operating_day, qse, stated as statement, issued, channel, id_cell as statement_id, {totals} false as is_rounded,
        if(kind = 'dam' and channel > 1, 'dam_resettlement', kind) as kind
    """)


def invoice_lines(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    times.add_date(steps, "day", "operating_day")
    steps.name("qse", required=True)
    steps.name("invoice", required=True)
    steps.number(db, "amount", "2", "100000000000")
    billed.add_channel(steps)
    _add_kind(steps)
    _add_dates(steps, invoiced="invoice_date", due="due_date", payout="payout_date")
    return steps.select("""
        invoice as invoice_id, as_whole(place_cell) as place, qse, invoice_date, due_date, payout_date, operating_day,
        market as statement, if(kind = 'dam' and channel > 1, 'dam_resettlement', kind) as kind,
        id_cell as statement_id, channel, amount, amount_is_rounded as is_rounded
    """)


def calendar_rows(db: Connection, table: Table) -> str:
    """Rows of other settlements, such as those of congestion rights, have no kind."""
    steps = CellQuery.of(table)
    _add_kind(steps)
    steps.add(
        known="case when words = 'SETTLEMENT INVOICE' then 'invoice' "
        "when not regexp_matches(words, 'CRR|CARD|UPLIFT|LATE|SEC') then kind end"
    )
    _add_dates(steps, wanted="known <> 'invoice'", day="operating_day")
    steps.refuse("known <> 'invoice' and operating_day is null", "day", times.DATE_REMEDY)
    dates = {"posted": "post", "dispute": "dispute", "invoiced": "invoice", "due": "due", "payout": "payout"}
    _add_dates(steps, wanted="known is not null", **{field: f"{name}_date" for field, name in dates.items()})
    for field, name in dates.items():
        steps.refuse(f"known <> 'invoice' and {name}_date <= operating_day", field, "it is not after OPERATINGDATE.")
    steps.add(channel="as_whole(channel_cell)")
    return steps.select(f"""
        if(known = 'dam' and channel > 1, 'dam_resettlement', known) as kind, kind_cell as written, operating_day,
        channel, {", ".join(f"{name}_date" for name in dates.values())}, false as is_rounded
    """)


def filings(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    steps.name("qse", required=True)
    steps.name("charge_type", required=True)
    steps.refuse(
        f"charge_type not in ({sql.literals(catalogue.billed_codes())})",
        "charge_type",
        "give the charge type as `ercot-settle disputes` lists it.",
    )
    times.add_date(steps, "first_day", "first_day")
    times.add_date(steps, "last_day", "given_last_day", required=False)
    times.add_date(steps, "filed", "filed_on")
    steps.add(last_day="coalesce(given_last_day, first_day)")
    steps.refuse("last_day < first_day", "last_day", "it is before first_day.")
    steps.refuse("filed_on <= last_day", "filed", "it is not after the days in dispute.")
    steps.name("dispute_id")
    for field, choices in _CHOICES.items():
        cases = " ".join(f"when '{choice.upper()}' then '{choice}'" for choice in choices)
        steps.add(**{field: f"case as_name({field}_cell) {cases} end"})
        steps.refuse(f"{field} is null and {field}_cell is not null", field, f"give one of {', '.join(choices)}.")
    times.add_date(steps, "answered", "answered_on", required=False)
    steps.refuse("answered_on < filed_on", "answered", "it is before filed_on.")
    shift = conversion.shift(db, steps, "amount", "'$'")
    steps.number(db, "amount", "2", "100000000000", when="amount_cell is not null", shift=shift)
    return steps.select("""
        qse, charge_type, first_day, last_day, filed_on, dispute_id, status, resolution, abs(amount) as amount,
        answered_on, amount_is_rounded as is_rounded
    """)

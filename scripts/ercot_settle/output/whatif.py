"""What a trial changed, or why it changed nothing."""

from collections.abc import Iterator

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.output.sheets import Sheet
from ercot_settle.project import catalogue

_ROWS_SHOWN = 200


def print_changes(db: Connection, amounts: str, reasons: list[str]) -> Sheet:
    sheet = Sheet(
        "What if",
        f"""
        select qse, charge_type, sum(was) as amount, sum(would_be) as what_if, sum(would_be - was) as difference
        from (
            select qse, charge_type, amount as was, 0 as would_be from baseline
            union all select qse, charge_type, 0, amount from ({amounts})
        )
        group by all having sum(would_be - was) <> 0 order by qse, charge_type
        """,
    )
    changes = sql.rows(db, sheet.query)
    print(f"{text.count(len(changes), 'sum')} would change. Nothing is published.", *reasons, sep="\n")
    header = ["now $", "what if $", "difference $"]
    text.print_table("By QSE and charge type", ["QSE", "charge", *header], changes, _ROWS_SHOWN)
    net = f"select qse, sum(difference) as net from ({sheet.query}) group by qse order by abs(net) desc, qse"
    text.print_table("By QSE", ["QSE", header[-1]], sql.rows(db, net), _ROWS_SHOWN)
    return sheet


def days_of(db: Connection, rows: str) -> str:
    return text.day_ranges(sql.column(db, f"select distinct operating_day from ({rows}) order by all"))


def files_without_effect(db: Connection, load_ids: list[int], within: str, before: int) -> Iterator[str]:
    if not load_ids:
        yield "No file was loaded, so no input changes."
        return
    ours = f"load_id in ({sql.literals(load_ids)})"
    covered = f"from raw.coverage where {ours} and kind <> 'billed'"
    if not sql.rows(db, f"(select 1 {covered} limit 1) union all (select 1 from raw.resources where {ours} limit 1)"):
        yield "The files hold no inputs of a settlement. Billed amounts go to `ercot-settle reconcile`."
    if days := days_of(db, f"{covered} and not ({within})"):
        yield f"The files have days outside --from and --to: {days}."
    states = f"from marts.fct_days where {within} and operating_day in (select operating_day {covered})"
    if days := days_of(db, f"{states} and run_number is null and status <> 'held'"):
        yield f"These days of the files are not settled, as they have no quantities: {days}."
    tried = f"select operating_day from run_history.runs where attempt_id > {before}"
    if days := days_of(db, f"{states} and status = 'current' and operating_day not in ({tried})"):
        yield f"The files change no value in force on {days}."


def days_of_other_rules(db: Connection, rulebook: str, within: str, before: int) -> Iterator[str]:
    tried = f"from run_history.runs where attempt_id > {before}"
    if not sql.rows(db, f"from marts.fct_days where {within} and (run_number is not null or status = 'held')"):
        yield "No day in this range is settled, so there is nothing to try the rulebook on."
    if rulebook != "auto" and (days := days_of(db, f"{tried} and rulebook <> '{rulebook}'")):
        design = catalogue.rulebooks()[rulebook]["market_design"]
        yield f"{rulebook} applies only to days of the {design} market, and so not to {days}."
    same = f"""
        select operating_day from ({tried}) as tried
        inner join run_history.runs as earlier using (operating_day, rulebook)
        where earlier.run_number = tried.run_number - 1 and '{rulebook}' in ('auto', rulebook)
    """
    if days := days_of(db, same):
        yield f"These days are settled under that rulebook already: {days}."

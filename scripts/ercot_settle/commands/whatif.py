"""Settles a scratch copy of the database, and compares."""

from argparse import Namespace
from collections.abc import Iterator

from ercot_settle import catalogue, errors, filters, migrations, scratch, settlement, sql, store, summaries, text
from ercot_settle.errors import Refusal
from ercot_settle.loading import loader
from ercot_settle.settlement import Request
from ercot_settle.sql import Connection
from ercot_settle.writing import sheets
from ercot_settle.writing.sheets import Sheet

_ROWS_SHOWN = 200


def run(arguments: Namespace) -> int:
    if not (arguments.paths or arguments.rulebook):
        raise Refusal("Say what to change: give files to lay over the inputs, or --rulebook, or both.")
    if arguments.out:
        sheets.check(arguments.out)
    days, within = filters.days(arguments), filters.of_days(arguments)
    amounts = f"""
        select operating_day, qse, charge_type, amount from run_history.run_daily_amounts
        semi join (from run_history.runs where is_latest) using (attempt_id, operating_day) where {within}
    """
    copy = scratch.new_path(".duckdb")
    store.copy(arguments.db, copy)
    with store.writing(copy) as db:
        # What is loaded but not yet settled belongs to the baseline.
        waiting = f"from run_history.day_states where has_new_input and {within}"
        if not migrations.has_current_views(db) or sql.rows(db, waiting):
            settlement.settle(db, Request(only=days))
        db.execute(f"create temp table baseline as {amounts}")
        before = settlement.last_attempt(db)
        loaded = loader.load(db, arguments.paths, loader.Options(arguments.replace, True, arguments.account))
        loaded.lines = [line for line in loaded.lines if not line.startswith(("Load ", "  "))]
        with loaded.printed():
            settlement.settle(db, Request(arguments.rulebook, again=days if arguments.rulebook else None, only=days))
            reasons = [*_files_without_effect(db, loaded.load_ids, within, before)] if arguments.paths else []
            reasons += _days_of_other_rules(db, arguments.rulebook, within, before) if arguments.rulebook else []
            sheet = _print_changes(db, amounts, reasons)
            summaries.print_findings(db, f"severity = 'hold' and {within}")
            tried = f"select operating_day, run_number from run_history.runs where attempt_id > {before}"
            summaries.print_partial_days(db, tried)
            held = _days(db, f"from marts.fct_days where status = 'held' and {within}")
            if held:
                print(f"\nHeld, and so left out of the difference: {held}.")
            if arguments.out:
                sheets.write(db, arguments.out, [sheet], sheet)
                print(f"\nWrote {arguments.out}.")
    return errors.HELD if held else errors.DONE


def _print_changes(db: Connection, amounts: str, reasons: list[str]) -> Sheet:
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


def _days(db: Connection, rows: str) -> str:
    return text.day_ranges(sql.column(db, f"select distinct operating_day from ({rows}) order by all"))


def _files_without_effect(db: Connection, load_ids: list[int], within: str, before: int) -> Iterator[str]:
    if not load_ids:
        yield "No file was loaded, so no input changes."
        return
    ours = f"load_id in ({sql.literals(load_ids)})"
    covered = f"from raw.coverage where {ours} and kind <> 'billed'"
    if not sql.rows(db, f"(select 1 {covered} limit 1) union all (select 1 from raw.resources where {ours} limit 1)"):
        yield "The files hold no inputs of a settlement. Billed amounts go to `ercot-settle reconcile`."
    if days := _days(db, f"{covered} and not ({within})"):
        yield f"The files have days outside --from and --to: {days}."
    states = f"from marts.fct_days where {within} and operating_day in (select operating_day {covered})"
    if days := _days(db, f"{states} and run_number is null and status <> 'held'"):
        yield f"These days of the files are not settled, as they have no quantities: {days}."
    tried = f"select operating_day from run_history.runs where attempt_id > {before}"
    if days := _days(db, f"{states} and status = 'current' and operating_day not in ({tried})"):
        yield f"The files change no value in force on {days}."


def _days_of_other_rules(db: Connection, rulebook: str, within: str, before: int) -> Iterator[str]:
    tried = f"from run_history.runs where attempt_id > {before}"
    if not sql.rows(db, f"from marts.fct_days where {within} and (run_number is not null or status = 'held')"):
        yield "No day in this range is settled, so there is nothing to try the rulebook on."
    if rulebook != "auto" and (days := _days(db, f"{tried} and rulebook <> '{rulebook}'")):
        design = catalogue.rulebooks()[rulebook]["market_design"]
        yield f"{rulebook} applies only to days of the {design} market, and so not to {days}."
    same = f"""
        select operating_day from ({tried}) as tried
        inner join run_history.runs as earlier using (operating_day, rulebook)
        where earlier.run_number = tried.run_number - 1 and '{rulebook}' in ('auto', rulebook)
    """
    if days := _days(db, same):
        yield f"These days are settled under that rulebook already: {days}."

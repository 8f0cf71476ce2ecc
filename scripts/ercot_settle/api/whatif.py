"""Settles a scratch copy of the database, and compares."""

from pathlib import Path
from typing import NamedTuple

from ercot_settle.api.results import Result, Results
from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import adjustments, marts, runs, settlement, store
from ercot_settle.database.filters import Days
from ercot_settle.database.loading import channels, loader
from ercot_settle.database.settlement import Request
from ercot_settle.output import gaps, revenue, summaries, whatif


class Trial(NamedTuple):
    rulebook: str | None
    changes: list[adjustments.Adjustment]
    choice: revenue.Choice
    by: str | None


def run(
    database: Path, results: Results, paths: list[Path], options: loader.Options, trial: Trial, out: Path | None
) -> Result:
    rulebook, changes, choice, by = trial
    changed_names = [name for change in changes for name in change.names()]
    days, within = choice.days, choice.days.condition
    if choice.subject and by == "charge":
        raise Refusal("Charges are a QSE's. With --type, --owner or --asset, give --by asset, resource, day or qse.")
    by = by or ("asset" if choice.subject else None)
    of_chosen = bool(choice.subject) or by in ("resource", "asset")
    amounts = whatif.amounts(by, within, of_chosen=of_chosen)
    store.require(database)
    with store.trying(database) as db:
        marts.renew(db)
        if paths or rulebook or changes:
            again = days if rulebook else None
            notes = _settle_baseline(db, days)
        else:
            again = days
            notes = whatif.of_installed_rules(db, within)
            amounts = whatif.amounts(by, f"{within} and operating_day in (from published_days)", of_chosen=of_chosen)
        if of_chosen:
            revenue.ask(db, choice, "run_history.resource_days")
        db.execute(f"create temp table baseline as {amounts}")
        before = settlement.last_attempt(db)
        channels.keep_in_runs(db)
        loaded = loader.load(db, paths, options)
        loaded.lines = [line for line in loaded.lines if not line.startswith(("Load ", "  "))]
        if changes:
            loaded.lines += adjustments.load(db, changes, days) + whatif.limits_of(db, changed_names, within)
        with loaded.printed():
            settlement.settle(db, Request(rulebook, again=again, only=days))
            reasons = [*whatif.files_without_effect(db, loaded.load_ids, within, before)] if paths else []
            reasons += whatif.days_of_other_rules(db, rulebook, within, before) if rulebook else []
            sheet = whatif.print_changes(db, amounts, by, notes + reasons)
            summaries.print_findings(db, f"severity = 'hold' and {within} and {not choice.is_private}")
            tried = f"select operating_day, run_number from run_history.runs where attempt_id > {before}"
            chosen = f"(from reports.rpt_chosen semi join ({tried}) using (operating_day))"
            gaps.print_days(db, revenue.touching(choice, chosen) if of_chosen else gaps.of_runs(tried))
            held = sql.column(
                db, f"select operating_day from marts.fct_days where status = 'held' and {within} order by 1"
            )
            if held:
                say(f"\nHeld, and so left out of the difference: {text.day_ranges(held)}.")
            return results.of(db, [sheet], out, warnings=loaded.warnings, held_days=held)


def _settle_baseline(db: Connection, days: Days) -> list[str]:
    """Input that is not yet settled, and a change of the installed rules, are no part of what is tried."""
    other = runs.days_of_other_rules(db, days.condition)
    if other or sql.rows(db, f"from run_history.day_states where is_due and {days.condition}"):
        settlement.settle(db, Request(again=(other[0], other[-1]) if other else None, only=days))
    said = "were published under other rules. Both sides here have the installed ones."
    return [f"The runs of {text.day_ranges(other)} {said}"] if other else []

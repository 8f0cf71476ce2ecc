from datetime import date
from pathlib import Path

from ercot_settle.common import errors, sql, text
from ercot_settle.database import settlement, store
from ercot_settle.database.loading import loader
from ercot_settle.output import export, gaps, new_runs, summaries


def run(
    database: Path,
    *,
    paths: list[Path],
    replace: bool,
    reload: bool,
    account: str | None,
    map_file: Path | None,
    rulebook: str | None,
    scope: str | None,
    again: tuple[date, date] | None,
    folder: Path | None,
) -> int:
    if folder:
        export.own_files(folder)
    options = loader.Options(replace, reload, account, map_file, adopts_alone=reload)
    with store.writing(database) as db, loader.load(db, paths, options).printed():
        before = settlement.last_attempt(db)
        settlement.settle(db, settlement.Request(rulebook, scope, again))
        new_runs.print_since(db, before)
        if again and not sql.value(
            db, "select count(*) from raw.coverage where operating_day between ? and ?", [*again]
        ):
            print(f"--again matches no day: nothing is loaded from {again[0]} to {again[1]}.")
        is_new = f"operating_day in (select operating_day from run_history.runs where attempt_id > {before})"
        summaries.print_findings(db, f"severity = 'hold' or {is_new}")
        if folder:
            print(f"\n{export.write(db, folder)}")
        early = sql.column(
            db,
            f"select operating_day from marts.fct_days where completeness = 'day_ahead_only' and {is_new} order by 1",
        )
        if early:
            print(f"\n{text.count(len(early), 'day')} day-ahead only: {text.day_ranges(early)}.")
        gaps.print_days(db, gaps.of_runs(summaries.latest_runs(is_new)))
        new_runs.print_changes_of_rules(db, before)
        held = summaries.print_held_days(db)
    return errors.HELD if held else errors.DONE

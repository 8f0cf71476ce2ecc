"""Loading files, and settling the days that they change."""

from pathlib import Path

from ercot_settle.api.results import Result, Results
from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.database import settlement, store
from ercot_settle.database.loading import loader
from ercot_settle.output import exporting, gaps, new_runs, preview, raw_parquet, summaries
from ercot_settle.output.sheets import Sheet


def _loads(loaded: loader.Loaded) -> Sheet:
    columns = "load_id, file_name, layout, row_count, added, changed, removed"
    return Sheet(
        "Loads", f"select {columns} from raw.loads where load_id >= {min(loaded.load_ids, default='null')} order by 1"
    )


def load(
    database: Path, results: Results, paths: list[Path], options: loader.Options, parquet: Path | None, *, dry_run: bool
) -> Result:
    if dry_run and parquet:
        raise Refusal("--dry-run stores nothing, so it does not go with --parquet.")
    with store.trying(database) if dry_run else store.writing(database) as db:
        loaded = loader.load(db, paths, options)
        if dry_run:
            preview.print_loads(db, loaded)
        with loaded.printed():
            if parquet:
                say(raw_parquet.write(db, parquet))
        return results.of(db, [_loads(loaded)], warnings=loaded.warnings)


def settle(
    database: Path,
    results: Results,
    paths: list[Path],
    options: loader.Options,
    request: settlement.Request,
    export: exporting.Target | None,
) -> Result:
    with store.writing(database) as db, loader.load(db, paths, options).printed() as loaded:
        before, again = settlement.last_attempt(db), request.again
        settlement.settle(db, request)
        new_runs.print_since(db, before)
        if again and not sql.value(
            db, "select count(*) from raw.coverage where operating_day between ? and ?", [*again]
        ):
            say(f"--again matches no day: nothing is loaded from {again[0]} to {again[1]}.")
        is_new = f"operating_day in (select operating_day from run_history.runs where attempt_id > {before})"
        summaries.print_findings(db, f"severity = 'hold' or {is_new}")
        early = sql.column(
            db,
            f"select operating_day from marts.fct_days where completeness = 'day_ahead_only' and {is_new} order by 1",
        )
        if early:
            say(f"\n{text.count(len(early), 'day')} day-ahead only: {text.day_ranges(early)}.")
        gaps.print_days(db, gaps.of_runs(summaries.latest_runs(is_new)))
        new_runs.print_changes_of_rules(db, before)
        held = summaries.print_held_days(db)
        if export:
            say()
            exporting.write(db, export)
        pages = [
            Sheet("Runs", f"from marts.fct_days where {is_new} order by all"),
            Sheet("Findings", f"from marts.fct_findings where severity = 'hold' or {is_new} order by all"),
            _loads(loaded),
        ]
        return results.of(db, pages, warnings=loaded.warnings, held_days=held)

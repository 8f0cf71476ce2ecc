"""What a trial changed, or why it changed nothing."""

from collections.abc import Iterator

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.output import revenue
from ercot_settle.output.sheets import Sheet
from ercot_settle.project import catalogue

_ROWS_SHOWN = 200
# The columns of each choice of --by, with their headings.
_GROUPS = {
    None: {"qse": "QSE", "charge_type": "charge"},
    "qse": {"qse": "QSE"},
    "resource": {"resource": "resource", "qse": "QSE"},
    "asset": {"asset": "asset", "qse": "QSE"},
    "charge": {"charge_type": "charge"},
    "day": {"operating_day": "day"},
}


def amounts(by: str | None, within: str, *, of_chosen: bool) -> str:
    """A query for the sums of the latest runs: of all charges, or of the resources that the session asks for."""
    keys = ", ".join(_GROUPS[by])
    if of_chosen:
        return f"""
            select {keys}, -sum(day_ahead_revenue + real_time_revenue) as amount from reports.rpt_chosen
            where {within} and day_ahead_revenue is not null group by all
        """
    return f"""
        select {keys}, sum(amount) as amount from run_history.run_daily_amounts
        semi join (from run_history.runs where is_latest) using (attempt_id, operating_day) where {within} group by all
    """


def print_changes(db: Connection, amounts: str, by: str | None, reasons: list[str]) -> Sheet:
    """The table `baseline` has the amounts as they were."""
    keys = ", ".join(_GROUPS[by])
    order = "abs(difference) desc, " if by in ("qse", "resource", "asset") else ""
    sheet = Sheet(
        "What if",
        f"""
        select {keys}, sum(was) as amount, sum(would_be) as what_if, sum(would_be - was) as difference
        from (
            select {keys}, amount as was, 0 as would_be from baseline
            union all select {keys}, 0, amount from ({amounts})
        )
        group by all having sum(would_be - was) <> 0 order by {order} {keys}
        """,
    )
    changes = sql.rows(db, sheet.query)
    say(f"{text.count(len(changes), 'sum')} would change. Nothing is published.", *reasons, sep="\n")
    if by in ("resource", "asset"):
        say(revenue.NO_ENERGY)
    if by == "day" and not changes:
        say("A day of the whole market nets to zero, whatever changes within it. Try --by qse or --by charge.")
    header = ["now $", "what if $", "difference $"]
    title = (
        f"By {_GROUPS[by][next(iter(_GROUPS[by]))]} (negative is paid to the QSE)" if by else "By QSE and charge type"
    )
    text.print_table(title, [*_GROUPS[by].values(), *header], changes, _ROWS_SHOWN)
    if not by:
        net = f"select qse, sum(difference) as net from ({sheet.query}) group by qse order by abs(net) desc, qse"
        text.print_table("By QSE", ["QSE", header[-1]], sql.rows(db, net), _ROWS_SHOWN)
    return sheet


def limits_of(db: Connection, names: list[str], within: str) -> list[str]:
    """What stays as it is when these determinants change."""
    roles = {entry["role"] for (_, name), entry in catalogue.determinants().items() if name in names}
    lines = ["Awards do not respond to a changed price: the market is not cleared again."] if "price" in roles else []
    if sql.rows(db, f"from run_history.runs where is_latest and scope = 'qse' and {within} limit 1"):
        lines.append("In one QSE's view the market's totals are inputs, and do not follow the change.")
    return lines


def of_installed_rules(db: Connection, within: str) -> list[str]:
    """What a trial with no change compares. It leaves the table `published_days`."""
    states = f"from run_history.day_states where {within}"
    db.execute(f"create temp table published_days as select operating_day {states} and run_number is not null")
    days = days_of(db, "from published_days")
    lines = [
        f"The published runs of {days} are compared with the installed rules."
        if days
        else "No day in this range has a run, so there is nothing to compare the installed rules with."
    ]
    if days := days_of(db, f"{states} and run_number is not null and is_due"):
        lines.append(f"Input that came after the runs of {days} is part of the difference.")
    if days := days_of(db, f"{states} and run_number is null and is_due"):
        lines.append(f"These days have no run yet, and are left out: {days}.")
    dated = "select rulebook from rule_tables.rulebooks where operating_day between first_day and last_day"
    if days := days_of(db, f"{states} and rulebook <> ({dated})"):
        lines.append(f"By their dates, {days} fall under another rulebook than their runs. Try --rulebook auto.")
    return lines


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

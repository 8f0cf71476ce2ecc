"""The versions of a day's statements, side by side."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, filters, runs
from ercot_settle.output import gaps, summaries
from ercot_settle.output.sheets import Sheet

_ROWS_SHOWN = 50


def print_day(db: Connection, qse: str, day: date) -> list[Sheet]:
    whose = f"operating_day = '{day}' and qse = {sql.literal(qse)}"
    asking.ask(db, filters.Days(day, day), qse)
    asking.keep(db, "fct_statements")
    db.execute(f"""
        create temp table versions as from fct_statements where {whose};
        create temp table lines as from statement_lines where {whose}
    """)
    versions = sql.records(db, "from versions order by statement, version")
    if not versions:
        raise Refusal(
            text.printable(f"No statement of {qse} is loaded for {day}. Give it to `ercot-settle reconcile`.")
        )
    number = versions[0]["run_number"]
    say(
        text.printable(f"{qse}, {day}: ERCOT's statements, and ")
        + (f"our run {number}" if number else "no run of ours")
    )
    for market in dict.fromkeys(version["statement"] for version in versions):
        _print_market(db, market, [version for version in versions if version["statement"] == market])
    inputs = Sheet(
        "Inputs that changed",
        f"from reports.rpt_changed_inputs where operating_day = '{day}' and {filters.of_qse(qse)} order by all",
    )
    text.print_table(
        "Inputs that changed between ERCOT's extracts",
        ["time", "determinant", "keys", "before", "channel", "after"],
        [
            (
                *(text.moment(*row[1:4]), row[4], " ".join(filter(None, row[5:9]))),
                *("absent" if row[9] is None else text.number(row[9]), row[10]),
                "absent" if row[11] is None else text.number(row[11]),
            )
            for row in sql.rows(db, inputs.query)
        ],
        _ROWS_SHOWN,
    )
    if number:
        say(*runs.note_if_stale(db, day), sep="", end="")
        gaps.print_days(db, gaps.of_runs(summaries.latest_runs(f"operating_day = '{day}'"), qse))
    detail = """
        select operating_day, qse, statement, version, kind, issued_on, code as charge_type,
            is_checked as checked, billed_amount, if(run_number is null, null, our_amount) as our_amount
        from lines inner join versions using (operating_day, qse, statement, version) order by all
    """
    return [Sheet("Statements", "from versions order by all"), Sheet("Detail", detail), inputs]


def _print_market(db: Connection, market: str, versions: list[dict[str, object]]) -> None:
    amounts = "".join(f"sum(billed_amount) filter (version = {version['version']}), " for version in versions)
    ours = f"sum(our_amount) filter (version = {len(versions)})" if versions[0]["run_number"] else "null"
    lines = sql.rows(
        db,
        f"""select code, {amounts} {ours}, if(bool_or(is_checked), null, 'not checked') as note
        from lines where statement = '{market}' group by code order by note nulls first, code""",
    )

    def row(label: str, column: str, our_amount: object = None) -> list[object]:
        return [label, *(version[column] for version in versions), our_amount, None]

    text.print_table(
        f"{market} statement",
        ["charge", *(f"{str(version['kind']).removeprefix('rtm_')} $" for version in versions), "ours $", ""],
        [
            row("issued", "issued_on"),
            *(line for line in lines if not line[-1]),
            row("total checked", "billed_total", versions[-1]["our_total"]),
            row("change", "billed_change"),
            *([row("billed beyond that", "carried_amount")] if any(v["carried_amount"] for v in versions) else []),
            *([row("missing before it", "versions_missing")] if any(v["versions_missing"] for v in versions) else []),
            *(line for line in lines if line[-1]),
            *([row("statement total", "statement_total")] if any(v["statement_total"] for v in versions) else []),
            row("dispute by", "deadline"),
        ],
    )

"""What assets earn: a league table of many, or the statement of one asset or resource."""

from dataclasses import dataclass, replace

from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import gaps
from ercot_settle.output.sheets import Sheet

NO_ENERGY = "Ancillary services only: energy is not included."
_PERIODS = {None: "''", "month": "strftime(operating_day, '%Y-%m')"}
_ROWS_SHOWN = 50


@dataclass(frozen=True)
class Choice:
    days: Days
    qse: str | None = None
    owner: str | None = None
    kind: str | None = None
    asset: str | None = None
    resource: str | None = None
    by: str | None = None

    @property
    def is_private(self) -> bool:
        """Whether the output may be sent to an owner, and so must have nothing of another."""
        return bool(self.owner or self.asset or self.resource)

    @property
    def subject(self) -> str | None:
        """None if all resources are chosen, or all of a QSE."""
        return self.resource or self.asset or self.owner or (self.kind and self.kind.lower())


def ask(db: Connection, choice: Choice, days: str = "resource_days") -> Choice:
    """Refuses a name that is likely mistyped. `days` is where resource_days stands."""
    for thing, column, asked in (
        ("owner", "owner", choice.owner),
        ("asset", "asset", choice.asset),
        ("type", "unnest([asset_type, if(is_storage, 'STORAGE', null)])", choice.kind),
    ):
        known = [name for name in sql.column(db, f"select distinct {column} from {days}") if name] if asked else []
        if asked and asked not in known:
            raise runs.no_such(thing, asked, known)
    qse, resource = (
        choice.qse and runs.find_qse(db, choice.qse),
        choice.resource and runs.find_resource(db, choice.resource),
    )
    asking.ask(
        db, choice.days, qse, owner=choice.owner, type=choice.kind, asset=choice.asset, resource=resource, by=choice.by
    )
    return _of_one_owner(db, replace(choice, qse=qse, resource=resource), days)


def _of_one_owner(db: Connection, choice: Choice, days: str) -> Choice:
    """An asset or resource that changed hands on the days asked for is refused, unless the owner is named."""
    whose = f"resource = {sql.literal(choice.resource)}" if choice.resource else f"asset = {sql.literal(choice.asset)}"
    spans = f"""
        select owner, min(operating_day), max(operating_day) from {days}
        where {whose} and {choice.days.condition} and owner is not null and is_in_service group by owner order by 2
    """
    if (choice.resource or choice.asset) and not choice.owner and (found := sql.rows(db, spans))[1:]:
        owners = ", ".join(f"{owner} from {first} to {last}" for owner, first, last in found)
        raise Refusal(
            text.printable(f"{choice.subject} had several owners: {owners}. Add --owner, or --from and --to.")
        )
    return choice


def touching(choice: Choice, chosen: str) -> str:
    """A query for the warnings that touch the chosen resources. One of a whole QSE may tell of its other owners."""
    general = "'Some input of this day is missing or doubtful (' || code || ').'"
    return f"""
        select operating_day, asset, owner, code, amount_at_stake,
            if(is_its_own or {not choice.is_private}, message, {general}) as message
        from reports.rpt_resource_gaps
        inner join (select distinct operating_day, resource, asset, owner from {chosen}) using (operating_day, resource)
    """


def choose(db: Connection, choice: Choice) -> Choice:
    """Leaves the tables `rpt_chosen`, `settled` and `touching`."""
    asking.keep(db, "resource_days")
    choice = ask(db, choice)
    asking.keep(db, "rpt_chosen")
    db.execute(f"""
        create temp table settled as from marts.fct_days where {choice.days.condition} and run_number is not null;
        create temp table touching as {touching(choice, "rpt_chosen")}
    """)
    return choice


def _noted(rows: str, choice: Choice, keys: str) -> str:
    """The rows with a column `note`. They have `period` and the `keys`. An hour has the notes of its day."""
    period = _PERIODS.get(choice.by, "operating_day::varchar")
    mark = "'partial'" if choice.by == "hour" else gaps.MARK
    same = " and ".join(f"own.{key} is not distinct from marks.{key}" for key in keys.split(", "))
    return f"""
        select own.*, concat_ws('; ', 'energy not included', early, mark) as note
        from ({rows}) as own
        left join (
            select {period} as period, count(*) || ' day-ahead only' as early from settled
            where completeness = 'day_ahead_only' group by 1
        ) as days on own.period[:10] = days.period
        left join (select {period} as period, {keys}, {mark} as mark from touching group by all) as marks
            on own.period[:10] = marks.period and {same}
    """


def league(db: Connection, choice: Choice) -> Sheet:
    asking.keep(db, "rpt_league")
    rows = _noted("from rpt_league where asset is not null and has_awards", choice, "asset, owner")
    return Sheet(
        "Revenue",
        f"""select {"period," if choice.by else ""} rank() over (partition by period order by revenue desc) as rank,
            asset, resource, qse, owner, resource_type, capacity_mw, day_ahead_revenue, real_time_revenue, revenue,
            per_kw_month, note
        from ({rows}) order by period, rank, asset, owner""",
    )


def statement(db: Connection, choice: Choice, *, by_resource: bool = True) -> Sheet:
    asking.keep(db, "rpt_revenue_lines")
    rows = _noted(f"from rpt_revenue_lines where (resource is not null) = {by_resource}", choice, "asset")
    whose = "resource, qse" if by_resource else "asset"
    return Sheet(
        "Revenue",
        f"""select {"period," if choice.by else ""} {whose}, service, market, mw_hours, price, revenue, note
        from ({rows}) order by period, {whose}, service, market""",
    )


def fleet(db: Connection) -> list[str]:
    """A line for each period on all the chosen assets that are in service."""
    return [
        f"{period and f'{period}: '}{text.count(measured, 'asset')} in service, of {text.money(capacity)} MW, earned "
        f"${text.money(rate)} per kW-month."
        + (f" The capacity of {count - measured:,} more is not known." * (count > measured))
        for period, measured, count, capacity, rate in sql.rows(
            db,
            "select period, measured_count, asset_count, capacity_mw, per_kw_month from rpt_league "
            "where asset is null and per_kw_month is not null order by period",
        )
    ]


def told_from_names(db: Connection) -> list[str]:
    said = "Assets are told from the names of resources, unless a resources file names them."
    return [said] if sql.rows(db, "from rpt_league where is_told_from_names limit 1") else []


def with_marks(query: str) -> str:
    """To be shown: of each note, only the mark of a warning."""
    return f"select * replace (regexp_extract(note, 'partial.*') as note) from ({query})"


def print_league(db: Connection, choice: Choice) -> list[Sheet]:
    sheet = league(db, choice)
    count, total = sql.rows(db, f"select count(distinct asset), coalesce(sum(revenue), 0) from ({sheet.query})")[0]
    print_head(db, f"{text.count(count, 'asset')} earned ${text.money(total)}")
    header = ["", "asset", "QSE", "owner", "type", "MW", "day-ahead $", "real-time $", "revenue $", "$/kW-month"]
    rows = sql.rows(db, f"select * exclude (resource) from ({with_marks(sheet.query)}) limit {_ROWS_SHOWN}")
    text.print_table("Above zero is earned.", [choice.by, *header] if choice.by else header, rows)
    if (rest := sql.value(db, f"select count(*) from ({sheet.query})") - len(rows)) > 0:
        say(f"... and {rest:,} more, which --out writes")
    if lines := fleet(db)[:_ROWS_SHOWN] + told_from_names(db):
        say("", *lines, sep="\n")
    whole = f"{'period,' if choice.by else ''} asset_count as assets, capacity_mw, revenue, per_kw_month"
    sheets = [sheet, Sheet("All in service", f"select {whole} from rpt_league where asset is null order by period")]
    if choice.qse and not choice.subject:
        asking.keep(db, "rpt_revenue_ties")
        sheets.append(Sheet("Tied to the QSE", "from rpt_revenue_ties"))
        header = ["QSE", "resources $", "rounding, trades $", "paid to the QSE $", "as"]
        text.print_table("Tied to the QSE's charges", header, sql.rows(db, sheets[-1].query))
        unowned = sql.column(db, f"select distinct asset from ({sheet.query}) where owner is null order by 1")
        if 0 < len(unowned) < count:
            say()
            say(text.printable(f"These have no owner, and so are on no owner's statement: {', '.join(unowned)}."))
    return [*sheets, *print_gaps(db, choice)]


def print_statement(db: Connection, choice: Choice) -> list[Sheet]:
    sheet = statement(db, choice)
    total = sql.value(db, f"select coalesce(sum(revenue), 0) from ({sheet.query})")
    print_head(db, text.printable(f"{choice.subject} earned ${text.money(total)}"))
    header = ["resource", "QSE", "service", "market", "MW x hours", "mean $/MW", "revenue $"]
    rows = sql.rows(db, with_marks(sheet.query))
    text.print_table("Above zero is earned.", [choice.by, *header] if choice.by else header, rows, 4 * _ROWS_SHOWN)
    if not choice.resource:
        names = ", ".join(sql.column(db, "select distinct resource from rpt_chosen order by 1"))
        league(db, choice)
        told = told_from_names(db)
        say(
            "",
            text.printable(f"Its resources: {names or 'none on these days'}."),
            *fleet(db)[:_ROWS_SHOWN],
            *told,
            sep="\n",
        )
    return [sheet, *print_gaps(db, choice)]


def print_head(db: Connection, earned: str) -> None:
    days = sql.column(db, "select operating_day from settled order by all")
    say(f"{earned} on {text.day_ranges(days)}." if days else "No day in this range is settled.", NO_ENERGY, sep="\n")


def print_gaps(db: Connection, choice: Choice) -> list[Sheet]:
    stale = "(from run_history.day_states where is_due)"
    unlisted = f"(from settled anti join rpt_chosen using (operating_day) where {bool(choice.kind)})"
    for rows, said in (
        ("(from settled where completeness = 'day_ahead_only')", "day-ahead only"),
        (stale, "held or not settled on all that is loaded"),
        (unlisted, "on which no report or award has any of these assets"),
    ):
        if days := sql.column(db, f"select operating_day from {rows} where {choice.days.condition} order by all"):
            say(f"\n{text.count(len(days), 'day')} {said}: {text.day_ranges(days)}.")
    return gaps.print_days(db, "from touching")

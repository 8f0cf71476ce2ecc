"""Warnings on billed amounts that take the place of others, and on filings that ERCOT would reject."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force


def warnings(db: Connection, command_id: int) -> list[str]:
    return [*_of_tables(db, command_id), *_of_filings(db, command_id)]


def _of_tables(db: Connection, command_id: int) -> list[str]:
    """A user's table is a whole version, and one without a date is the latest."""
    tables = (
        f"from raw.loads anti join raw.statements using (load_id) where layout = 'billed' and load_id >= {command_id}"
    )
    if not sql.rows(db, f"{tables} limit 1") or not sql.exists(db, "run_history.billed_charge_types"):
        return []
    found = sql.rows(
        db,
        f"""
        with versions as (
            select operating_day, qse, coalesce(own.statement, codes.statement) as market,
                load_id >= {command_id} as is_new,
                coalesce(channel::varchar, issued::date::varchar) as name, list(distinct charge_type) as codes,
                max(load_id) as load_id
            from (from raw.billed where {in_force.not_withdrawn()}) as own
            inner join (select distinct code as charge_type, statement from run_history.billed_charge_types) as codes
                using (charge_type)
            group by all
        )
        select file_name, new.name is null and old.name is not null, list(distinct operating_day order by operating_day)
        from (from versions where is_new) as new
        inner join ({tables}) using (load_id)
        inner join (from versions where not is_new) as old using (operating_day, qse, market)
        where new.name is null and old.name is not null
            or new.name is not distinct from old.name and not list_has_any(new.codes, old.codes)
        group by all order by all
        """,
    )
    return [
        f"{name} has no issued or channel, so it counts as the latest version of {text.day_ranges(days)}. If it is an "
        "earlier one, unload it and add its date."
        if is_undated
        else f"{name} replaces the whole statement of {text.day_ranges(days)}, and lacks the charges that it had. "
        "To add a charge, load both files together with --reload."
        for name, is_undated, days in found
    ]


def _of_filings(db: Connection, command_id: int) -> list[str]:
    own = f"inner join raw.loads using (load_id) where load_id >= {command_id}"
    rows = sql.rows(db, f"select file_name, line, first_day, last_day from raw.filings {own} order by load_id, line")
    found = [
        f"{name}, line {line}: this filing has days of two months, and ERCOT takes a dispute for one month only."
        for name, line, first, last in rows
        if first.replace(day=1) != last.replace(day=1)
    ]
    closed = f"select file_name, line from raw.filings {own} and status = 'Closed' and resolution is null order by all"
    found += [
        f"{name}, line {line}: this filing is closed, but has no resolution, so it still counts as waiting."
        for name, line in sql.rows(db, closed)
    ]
    if rows and sql.exists(db, "reports.rpt_late_filings"):  # Deadlines are known from the first build on.
        unsplit = f"""
            select file_name, line from run_history.filed_disputes {own} and state = 'granted'
                and resolution <> 'Granted' and (granted_amount is null or granted_amount >= amount) order by all
        """
        found += [
            f"{name}, line {line}: all of this filing counts as granted, despite the exceptions. To see what was "
            "denied, load one row as it was filed, and the answer with the amount that was granted."
            for name, line in sql.rows(db, unsplit)
        ]
        late = f"""
            select file_name, line, filed_on, max(deadline), list(operating_day order by operating_day)
            from reports.rpt_late_filings {own} group by all order by all
        """
        found += [
            f"{name}, line {line}: filed on {filed_on}, but the last day for {text.day_ranges(days)} was {deadline}. "
            "ERCOT may reject it."
            for name, line, filed_on, deadline, days in sql.rows(db, late)
        ]
    return found

"""Values on which a command's files disagree, or which they take back to what they were before a correction."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database.loading.effects import OVERLAPS
from ercot_settle.project import in_force

_MOMENTS = {"determinants": "hour_ending, repeated_hour, settlement_interval", "samples": "sampled_at_utc"}
_WHEN = {"determinants": "'HE' || hour_ending", "samples": "sampled_at_utc::time || ' UTC'"}
_IS_EXTRACT = "(select load_id from raw.loads where layout like 'extract%')"


def warnings(db: Connection, command_id: int) -> list[str]:
    found = []
    for kind, days, names in sql.rows(
        db,
        f"""
        select own.kind, list(distinct own.operating_day), list(distinct own.determinant) {OVERLAPS}
        where own.load_id >= {command_id} and own.kind in ('determinants', 'samples') group by all order by all
        """,
    ):
        values = _values(kind, days, names, command_id)
        for loser, winner, count, example, lost, won in sql.rows(db, values + _disagreements(command_id)):
            found.append(
                f"{loser} and {winner} disagree on {text.count(count, 'value')}, such as {example}: "
                f"{text.number(lost)} and {'none' if won is None else text.number(won)}. The second counts."
            )
        for correction, load, count, example, was, now in sql.rows(db, values + _reversals(kind, command_id)):
            found.append(
                f"{load} takes {text.count(count, 'value')} back to before the correction in {correction}, such as "
                f"{example}: from {'none' if was is None else text.number(was)} to {text.number(now)}. "
                "If the correction should stand, unload the later load."
            )
    return found


def _values(kind: str, days: list[object], names: list[str], command_id: int) -> str:
    """CTEs of all standing rows, and of those in force before and after the command. A resource's QSE is no key."""
    only = f"determinant in ({sql.literals(names)})"
    place = "resource" if kind == "samples" else "resource, zone, market"
    columns = f"""
        (operating_day, {_MOMENTS[kind]}, determinant, if(resource is null, qse, null), {place}) as key,
        operating_day, determinant, qse, resource, value, load_id, line,
        concat_ws(' ', determinant, qse, resource, operating_day, {_WHEN[kind]}) as example
    """
    listed = f"select unnest([{sql.literals(days)}]::date[]) as operating_day"
    before = f"select *, {command_id - 1} as log_position from ({listed})"
    return f"""
        with stored as (
            select {columns} from raw.{kind}
            where operating_day in ({sql.literals(days)}) and {only} and {in_force.not_withdrawn()}
        ),
        was as (select {columns} from ({in_force.query(kind, before, only=only)})),
        now as (select {columns} from ({in_force.query(kind, in_force.now(listed), only=only)})),
        replacing as (
            select operating_day, determinant, coalesce(resource, qse) as holder, max(load_id) as load_id
            from raw.replacements where kind = '{kind}' and before_load_id > 0 and {in_force.not_withdrawn()}
                and operating_day in ({sql.literals(days)})
            group by all
        )
    """


def _by_pair_of_files(rows: str) -> str:
    """`rows` has the two loads, an example and the two values."""
    return f"""
        select first.file_name, second.file_name, count(distinct key), min(example), arg_min_null(one, example),
            arg_min_null(other, example)
        from ({rows})
        inner join raw.loads as first on first_id = first.load_id
        inner join raw.loads as second on second_id = second.load_id
        group by all order by all
    """


def _disagreements(command_id: int) -> str:
    """Not counted is what overrides by design: ERCOT's correction, its extracts, and a later page's offers."""
    return _by_pair_of_files(f"""
        select stored.key, stored.example, stored.value as one, now.value as other, stored.load_id as first_id,
            coalesce(now.load_id, replacing.load_id) as second_id
        from stored
        left join now on stored.key = now.key
        left join replacing
            on stored.operating_day = replacing.operating_day and stored.determinant = replacing.determinant
            and coalesce(stored.resource, stored.qse) = replacing.holder
        where first_id >= {command_id} and second_id >= {command_id} and first_id <> second_id
            and stored.value <> coalesce(now.value, 0)
            and second_id not in (select load_id from raw.corrections)
            and first_id not in {_IS_EXTRACT} and second_id not in {_IS_EXTRACT}
            and not (first_id in (select load_id from raw.paged_offers)
                and second_id in (select load_id from raw.paged_offers))
    """)


def _reversals(kind: str, command_id: int) -> str:
    """A value that an earlier load had, or that ERCOT's correction gives as the original, and that had been changed."""
    return _by_pair_of_files(f"""
        with earlier as (
            select key, value, load_id from stored where load_id < {command_id}
            union all
            select key, original, stored.load_id - 1 from stored inner join raw.corrections using (load_id, line)
            where load_id < {command_id}
        )
        select now.key, now.example, was.value as one, now.value as other, now.load_id as second_id,
            coalesce(was.load_id, (
                select max(load_id) from raw.replacements as dropped
                where kind = '{kind}' and dropped.load_id < {command_id} and dropped.before_load_id > earlier.load_id
                    and dropped.operating_day = now.operating_day and dropped.determinant = now.determinant
                    and coalesce(dropped.resource = now.resource, dropped.qse is not distinct from now.qse)
            )) as first_id
        from now
        inner join earlier on now.key = earlier.key and now.value = earlier.value
        left join was on now.key = was.key
        where now.load_id >= {command_id} and now.value <> coalesce(was.value, 0) and earlier.load_id < first_id
            and now.load_id not in (select load_id from raw.corrections) and now.load_id not in {_IS_EXTRACT}
    """)

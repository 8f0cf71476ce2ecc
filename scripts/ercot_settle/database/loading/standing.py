"""What has become of a load since it was made."""

from collections import Counter
from collections.abc import Iterator

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.database.loading.effects import COMPARED, OVERLAPS
from ercot_settle.project import in_force


def of(db: Connection, load_ids: list[int]) -> dict[int, str]:
    """For each load: in force, partly superseded, superseded or withdrawn. Values that only fill gaps do not count."""
    if not load_ids:
        return {}
    stored: Counter[int] = Counter()
    lost: Counter[int] = Counter()
    for query in _queries(db, f"load_id in ({', '.join(map(str, load_ids))})"):
        for load_id, rows, superseded in sql.rows(db, query):
            stored[load_id] += rows
            lost[load_id] += superseded
    withdrawn = set(sql.column(db, f"select load_id from raw.loads where not {in_force.not_withdrawn()}"))

    def standing_of(load_id: int) -> str:
        if load_id in withdrawn:
            return "withdrawn"
        if not lost[load_id]:
            return "in force"
        return "superseded" if lost[load_id] == stored[load_id] else "partly superseded"

    return {load_id: standing_of(load_id) for load_id in load_ids}


def _queries(db: Connection, asked: str) -> Iterator[str]:
    """Each gives, for some of the loads, counts to add to their rows and to those of them that are superseded."""
    for kind in COMPARED:
        counted = f"{asked} and not coalesce(fills_gap, false)" if kind == "determinants" else asked
        days = sql.column(
            db,
            f"select distinct own.operating_day {OVERLAPS} where own.{asked} and own.kind = '{kind}' "
            "and shared.last_load_id > own.load_id",
        )
        if days:
            listed = sql.literals(days)
            standing = in_force.query(kind, in_force.now(f"select unnest([{listed}]::date[]) as operating_day"))
            yield (
                f"select load_id, count(*), count_if(operating_day in ({listed})) from raw.{kind} "
                f"where {counted} group by all"
            )
            yield f"select load_id, 0, -count(*) from ({standing}) where {counted} group by all"

    # Which version of a statement is the latest is known from the first build on.
    if sql.rows(db, f"from raw.billed where {asked} limit 1") and sql.exists(db, "run_history.statement_amounts"):
        yield f"select load_id, count(*), count(*) from raw.billed where {asked} group by all"
        yield f"select load_id, 0, -count(*) from run_history.statement_amounts where is_latest and {asked} group by 1"

    yield f"""
        select load_id, count(*), count_if(exists (
            from raw.resources as later
            where later.resource = own.resource and later.load_id > own.load_id and {in_force.not_withdrawn()}
                and coalesce(later.first_day, '-infinity') <= coalesce(own.first_day, '-infinity')
                and coalesce(later.last_day, 'infinity') >= coalesce(own.last_day, 'infinity')
        ))
        from raw.resources as own where {asked} group by all
    """

"""The SAVECHANNEL and the role of each series of inputs in ERCOT's extracts. macros/extracts.sql applies them."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force
from ercot_settle.reading.layouts.extracts import Role


def record(db: Connection, load_id: int, role: Role, digest: str) -> None:
    """Of the inputs just decoded. Unless they are only compared, they replace an earlier load of the same file."""
    earlier = f"select max(load_id) from raw.loads where sha256 = ? and load_id < {load_id} and {role != 'compared'}"
    db.execute(
        f"""
        insert into raw.extract_series by name
        select distinct load_id, operating_day, determinant, qse, market, channel, role, ({earlier}) as replaced_load_id
        from (
            select *, if(fills_gap, 'fills_gap', '{role}') as role from raw.determinants where load_id = {load_id}
            union all by name
            select *, 'compared' as role from raw.compared_inputs where load_id = {load_id}
        )
        inner join (select distinct line, channel from decoded where is_input and not is_outrun) using (line)
        """,
        [digest],
    )


def sides(db: Connection, command_id: int) -> tuple[list[str], list[str]]:
    """Lines on the command's extracts that yield to the user's input, and warnings on earlier ones that do so now."""
    if not sql.rows(db, "from raw.extract_series where role = 'offered' limit 1"):
        return [], []
    now, before = map(in_force.yielding_series, ("(select max(load_id) from raw.loads)", str(command_id - 1)))
    said: tuple[list[str], list[str]] = ([], [])
    for is_earlier, qse, days in sql.rows(
        db,
        f"""select load_id < {command_id}, qse, list(distinct operating_day order by operating_day)
        from (({now}) except ({before})) group by all order by all""",
    ):
        said[is_earlier].append(
            f"{qse or 'A QSE'} has input of its own on {text.day_ranges(days)}, so ERCOT's extract is "
            f"{'from now on ' * is_earlier}compared with it and not settled from. To adopt the extract, `settle` it "
            "alone with --reload."
        )
    said[0].extend(
        f"{qse} has no input of its own on {text.day_ranges(days)}, so ERCOT's extract is settled from there."
        for qse, days in sql.rows(
            db,
            f"""select qse, list(distinct operating_day order by operating_day)
            from (from raw.extract_series where role = 'offered' and qse is not null and load_id >= {command_id})
            anti join ({now}) using (load_id, operating_day, qse) group by all order by all""",
        )
    )
    return said


def keep_in_runs(db: Connection) -> None:
    """For a trial's copy: the extracts that days are settled from stay in force under what the trial adds."""
    yielding = in_force.yielding_series("(select max(load_id) from raw.loads)")
    db.execute(f"""
        update raw.extract_series as own set role = 'adopted' where role = 'offered' and not exists (
            from ({yielding}) as yielding
            where (yielding.load_id, yielding.operating_day) = (own.load_id, own.operating_day)
                and yielding.qse is not distinct from own.qse
        )
    """)

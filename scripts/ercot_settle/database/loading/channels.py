"""The SAVECHANNEL of each input that came from one of ERCOT's extracts."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force


def record(db: Connection, load_id: int) -> None:
    """Keeps the channels of the inputs just decoded, so that an older extract that comes later cannot override them."""
    db.execute(f"""
        insert into raw.extract_channels by name
        select distinct {load_id} as load_id, day as operating_day, name as determinant, qse, channel
        from decoded where is_input and not is_outrun
    """)


def left_over(db: Connection, command_id: int) -> list[str]:
    """A line for each load with inputs in force that the command's higher channels leave out.

    They do not lapse, since the schemas do not say whether an extract holds a whole run or only its changes.
    """
    outrun = f"""
        select * from raw.extract_channels where {in_force.not_withdrawn()}
        qualify channel < max(channel) filter (load_id >= {command_id})
            over (partition by operating_day, determinant, qse)
    """
    names = sql.column(db, f"select distinct determinant from ({outrun})")
    if not names:
        return []
    standing = in_force.query("determinants", in_force.now(outrun), only=f"determinant in ({sql.literals(names)})")
    found = sql.rows(
        db,
        f"""
        select own.load_id, count(*), min(concat(own.determinant, ' on ', own.operating_day))
        from ({standing}) as own
        semi join ({outrun}) as outrun
            on own.load_id = outrun.load_id and own.operating_day = outrun.operating_day
            and own.determinant = outrun.determinant and coalesce(own.qse = outrun.qse, true)
        group by all order by all
        """,
    )
    return [
        f"Load {load_id} still gives {text.count(count, 'input')} that a higher SAVECHANNEL leaves out, such as "
        f"{example}. If the newer extract replaces all of that load, unload {load_id}."
        for load_id, count, example in found
    ]

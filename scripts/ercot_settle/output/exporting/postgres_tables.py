"""The tables of an export in PostgreSQL. Each has a constraint that marks it as ours, and that a dump keeps."""

from typing import TYPE_CHECKING, Any

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.output.exporting.contents import Column, Mart

if TYPE_CHECKING:
    import psycopg

    Server = psycopg.Connection[Any]

_NEVER_NULL = {"operating_day", "month", "run_number", "qse", "charge_type", "statement", "version", "step"}
_MARK = "constraint made_by_ercot_settle check (true)"


def own(server: "Server", names: list[str], place: str) -> dict[str, list[str]]:
    """The columns of our tables that are there. Anything else under one of our names is refused."""
    found = server.execute(
        """
        select relname::text,
            exists (select from pg_constraint where conrelid = c.oid and conname = 'made_by_ercot_settle'),
            array(select attname::text from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped)
        from pg_class as c inner join pg_namespace as n on relnamespace = n.oid
        where nspname = 'marts' and relname = any(%s) order by 1
        """,
        [[*names, "_export"]],
    ).fetchall()
    if others := [f"marts.{name}" for name, is_ours, _ in found if not is_ours]:
        raise Refusal(f"{place} has {', '.join(others)}, which no export made. Rename it, or give another database.")
    return {name: columns for name, _, columns in found}


def filled(server: "Server", names: list[str]) -> set[str]:
    """Those that have any row. One that somebody has emptied is written anew."""
    return {name for name in names if server.execute(f"select 1 from marts.{name} limit 1").fetchall()}


def _declared(column: Column) -> str:
    return f"{sql.identifier(column.name)} {'text' if column.type == 'VARCHAR' else column.type}"


def widen(server: "Server", marts: list[Mart], present: dict[str, list[str]]) -> None:
    """Adds the columns of a new version, empty. That locks a table, so it is done apart, and gives way to readers."""
    for mart in marts:
        if new := [column for column in mart.columns if column.name not in present.get(mart.name, [column.name])]:
            with server.transaction():
                server.execute("set local lock_timeout = '1s'")
                server.execute(f"alter table marts.{mart.name} " + ", ".join(f"add {_declared(one)}" for one in new))


def begin(server: "Server", present: dict[str, list[str]]) -> None:
    """A schema that exists is not created again, since that takes a right of its own."""
    if not server.execute("select 1 from pg_namespace where nspname = 'marts'").fetchall():
        server.execute("create schema marts")
    if "_export" not in present:
        server.execute(
            f"create table marts._export (mart text, part text, version text, primary key (mart, part), {_MARK})"
        )
        server.execute("comment on table marts._export is 'What ercot-settle has exported. It is no mart.'")


def create(server: "Server", mart: Mart) -> None:
    server.execute(f"create table marts.{mart.name} ({', '.join(map(_declared, mart.columns))}, {_MARK})")


def add_key(server: "Server", mart: Mart) -> None:
    """After the first rows, which is quicker. Where a mart has days, its index begins with the day."""
    has_days = any(column.name == "operating_day" for column in mart.columns)
    key = ", ".join(map(sql.identifier, dict.fromkeys(["operating_day"] * has_days + mart.key)))
    if mart.name.startswith("dim_") or (mart.key and _NEVER_NULL.issuperset(mart.key)):
        server.execute(f"alter table marts.{mart.name} add primary key ({', '.join(map(sql.identifier, mart.key))})")
    elif mart.key:
        nulls = "nulls not distinct" if server.info.server_version >= 150000 else ""
        server.execute(f"alter table marts.{mart.name} add unique {nulls} ({key})")
    elif has_days:
        server.execute(f"create index on marts.{mart.name} (operating_day)")


def describe(server: "Server", mart: Mart) -> None:
    from psycopg.sql import quote

    texts = {f"table marts.{mart.name}": mart.description}
    texts |= {f"column marts.{mart.name}.{sql.identifier(column.name)}": column.description for column in mart.columns}
    server.execute(";".join(f"comment on {name} is {quote(text, server)}" for name, text in texts.items()))

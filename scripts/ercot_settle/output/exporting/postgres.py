"""The marts as tables in the schema `marts` of a PostgreSQL database.

An export is one transaction of deletes and copies, which block no reader and keep grants and views. The table `_export`
has a version of each day of each mart, so that the next export writes only what has changed.
"""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ercot_settle.common import progress, scratch, sql
from ercot_settle.common.errors import Fault, Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database.building import cache
from ercot_settle.output.exporting import contents, postgres_tables
from ercot_settle.output.exporting.contents import Mart

if TYPE_CHECKING:
    import psycopg

_WHOLE = ""  # the one part of a mart that has no days
# A database continues an earlier state of itself if it has that state's last load and last run.
_ENTRIES = {
    "load": "select load_id as id, concat_ws(' ', load_id, loaded_at) as entry from raw.loads",
    "run": "select attempt_id as id, concat_ws(' ', attempt_id, published_at) as entry from run_history.runs",
}


@dataclass(frozen=True)
class Server:
    name: str  # without user or password
    address: str = field(repr=False)

    def __str__(self) -> str:
        return self.name

    @contextmanager
    def connected(self) -> Iterator["psycopg.Connection[Any]"]:
        import psycopg

        given = psycopg.conninfo.conninfo_to_dict(self.address)
        settings: dict[str, Any] = (
            {"connect_timeout": 10, "application_name": "ercot-settle"} | given | {"client_encoding": "utf8"}
        )
        try:
            with psycopg.connect(psycopg.conninfo.make_conninfo(**settings), autocommit=True) as server:
                yield server
        except psycopg.Error as error:
            reason = " ".join((error.diag.message_primary or str(error)).split())
            if isinstance(error, psycopg.errors.InsufficientPrivilege):
                reason += ". The user must own the export's tables, and be able to create them in the schema marts."
            raise Fault(f"The export to {self} failed, and nothing there has changed: {reason}") from None


def reached(address: str) -> Server:
    try:
        import psycopg
    except ImportError:
        raise Refusal(
            "An export to PostgreSQL needs psycopg. Install it with: pip install 'ercot-settle[postgres]'"
        ) from None
    try:
        given = psycopg.conninfo.conninfo_to_dict(address)
    except (psycopg.Error, ValueError):
        given = {"host": "@"}
    # A password with such a sign in it is read as a part of the host or the database, which messages name.
    place = [str(given.get(part) or "") for part in ("host", "port", "dbname")]
    if "@" in "".join(place) or address.count("@") > 1 or not (place[1].replace(",", "") or "0").isdecimal():
        raise Refusal(
            "The address cannot be read. Write it as postgresql://user@host:5432/database, and give the password in "
            "PGPASSWORD or ~/.pgpass. In an address, write @ as %40, / as %2F and % as %25."
        )
    server = Server(f"postgresql://{':'.join(filter(None, place[:2]))}/{place[2]}", address)
    with server.connected():
        return server


def write(db: Connection, marts: list[Mart], runs: dict[str, str], to: Server) -> set[str]:
    """Returns the days that it wrote of the large marts."""
    written, definitions = set(), {_WHOLE: cache.compiled().fingerprint}
    with to.connected() as server, progress.shown() as shown:
        server.execute("select pg_advisory_lock(hashtext('ercot-settle export'))")  # Exports take turns.
        present = postgres_tables.own(server, [mart.name for mart in marts], str(to))
        before: dict[str, dict[str, str]] = defaultdict(dict)
        for name, part, version in server.execute("table marts._export") if "_export" in present else ():
            before[name][part] = version
        _check_source(db, before["_source"], to)
        emptied = before["_filled"].keys() - postgres_tables.filled(server, list(present))
        postgres_tables.widen(server, marts, present)
        with server.transaction():
            postgres_tables.begin(server, present)
            for mart in marts:
                shown.activity = f"Exporting {mart.name}"
                is_whole = {column.name for column in mart.columns} <= {*present.get(mart.name, [])}
                is_whole &= mart.name not in emptied
                now, was = _versions(db, mart, runs, definitions[_WHOLE]), before[mart.name] if is_whole else {}
                due = sorted(part for part in now.keys() | was.keys() if now.get(part) != was.get(part))
                if mart.name not in present:
                    postgres_tables.create(server, mart)
                elif not was or _WHOLE in due:
                    server.execute(f"delete from marts.{mart.name}")
                elif due:
                    server.execute(f"delete from marts.{mart.name} where operating_day = any(%s::date[])", [due])
                _copy(db, server, mart, [part for part in due if part in now])
                if mart.name not in present:
                    postgres_tables.add_key(server, mart)
                if not is_whole or before["_definitions"] != definitions:
                    postgres_tables.describe(server, mart)
                _record(server, mart.name, before[mart.name], now)
                written |= set(due) if contents.is_by_run(mart.name) else set()
            filled = postgres_tables.filled(server, [mart.name for mart in marts])
            _record(server, "_filled", before["_filled"], dict.fromkeys(filled, ""))
            _record(server, "_definitions", before["_definitions"], definitions)
            last = {kind: sql.value(db, f"select arg_max(entry, id) from ({rows})") for kind, rows in _ENTRIES.items()}
            _record(server, "_source", before["_source"], {kind: entry for kind, entry in last.items() if entry})
    return written


def _check_source(db: Connection, last: dict[str, str], to: Server) -> None:
    if not all(sql.rows(db, f"from ({_ENTRIES[kind]}) where entry = ? limit 1", [last[kind]]) for kind in last):
        raise Refusal(
            f"{to} has the export of another database, or of a later state of this one. Give another database there. "
            "To replace that export, first run in it: delete from marts._export"
        )


def _versions(db: Connection, mart: Mart, runs: dict[str, str], definition: str) -> dict[str, str]:
    """For each day, or else for the whole mart, a text that changes when its rows do."""
    if contents.is_by_run(mart.name):
        found = runs
    else:
        db.execute(f"create or replace temp table exported as from {mart.relation}")
        has_days = any(column.name == "operating_day" for column in mart.columns)
        part = "operating_day::varchar" if has_days else f"'{_WHOLE}'"
        found = dict(
            sql.rows(db, f"select {part}, sum(md5_number_lower(own::varchar))::varchar from exported as own group by 1")
        )
    return {part: hashlib.sha256(f"{definition} {text}".encode()).hexdigest()[:32] for part, text in found.items()}


def _copy(db: Connection, server: "psycopg.Connection[Any]", mart: Mart, parts: list[str]) -> None:
    size = contents.DAYS_AT_ONCE
    if contents.is_by_run(mart.name):
        queries = [mart.of_days(parts[start : start + size]) for start in range(0, len(parts), size)]
    else:
        chosen = "true" if parts == [_WHOLE] else f"operating_day in ({sql.literals(parts)})"
        queries = [f"from exported where {chosen}"] if parts else []
    columns = ", ".join(sql.identifier(column.name) for column in mart.columns)
    for query in queries:
        path = scratch.new_path(".csv")
        db.execute(f"copy ({query}) to {sql.literal(path)} (format csv, header false)")
        with (
            path.open("rb") as file,
            server.cursor().copy(f"copy marts.{mart.name} ({columns}) from stdin csv") as copy,
        ):
            while chunk := file.read(2**20):
                copy.write(chunk)
        path.unlink()


def _record(server: "psycopg.Connection[Any]", mart: str, was: dict[str, str], now: dict[str, str]) -> None:
    if was != now:
        server.execute("delete from marts._export where mart = %s", [mart])
        insert = "insert into marts._export select %s, unnest(%s::text[]), unnest(%s::text[])"
        server.execute(insert, [mart, list(now), list(now.values())])

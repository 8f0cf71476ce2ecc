"""Loads the files of one command, together or not at all."""

from dataclasses import dataclass, field
from pathlib import Path

from ercot_settle import progress, sql, store, text
from ercot_settle.errors import Refusal
from ercot_settle.loading import channels, effects, log, rows, standing
from ercot_settle.reading import checked, extracts, files, layouts, reference, sources
from ercot_settle.reading.faults import Faults
from ercot_settle.reading.files import InputFile
from ercot_settle.reading.table import Table
from ercot_settle.sql import Connection


@dataclass(frozen=True)
class Options:
    replace: bool = False
    reload: bool = False
    account: str | None = None  # the QSE of any statement
    extracts_fill_gaps: bool = False  # ERCOT's inputs do not override the user's


@dataclass
class _Loader:
    db: Connection
    options: Options
    command_id: int
    known: dict[str, list[int]]  # the loads of each content, from the last command that loaded it
    faults: Faults = field(default_factory=Faults)
    lines: list[str] = field(default_factory=list)
    repeats: list[tuple[str, int]] = field(default_factory=list)
    waiting: list[tuple[Table, str]] = field(default_factory=list)

    def load_file(self, file: InputFile) -> None:
        digest = file.sha256()
        earlier = self.known.get(digest, [])
        if earlier and (not self.options.reload or earlier[0] >= self.command_id):
            self.repeats += [(file.name, load_id) for load_id in earlier]
            return
        self.known[digest] = []
        is_known = False
        for table in sources.tables(self.db, file, self.options.account):
            is_known = True
            if table.match.layout.kind == "skipped":
                self.lines.append(f"Skipped {table.name}: {table.match.layout.title} is known, but not settled from.")
            elif table.match.layout.kind == "extract_intervals":
                with sources.refusing_damage(table):
                    self.waiting.append((extracts.set_aside(self.db, table, len(self.waiting)), digest))
            else:
                self.load(table.name, digest, table.match.layout.name, [table], [])
        if not is_known and file.is_named:
            raise Refusal(f"{file.name} has no header of a known layout. These are known:\n{layouts.known()}")
        if not is_known:
            self.lines.append(f"Skipped {file.name}: it has no header of a known layout.")

    def load_extracts(self) -> None:
        """Intervals are loaded last, when the headers and codes of the whole command are known."""
        for table, digest in self.waiting if not self.faults.count else []:
            notes: list[str] = []
            parts = extracts.decoded(self.db, table, self.faults, notes, fill_gaps=self.options.extracts_fill_gaps)
            load_id = self.load(table.name, digest, table.match.layout.name, parts, notes)
            if load_id is not None:
                channels.record(self.db, load_id)
        if self.waiting and not self.faults.count:
            self.lines += channels.left_over(self.db, self.command_id)

    def load(self, name: str, digest: str, layout: str, tables: list[Table], notes: list[str]) -> int | None:
        """Makes one entry of the log, and returns its number. After a fault, tables are only checked."""
        load_id = log.next_id(self.db)
        count = 0
        for table in tables:
            with sources.refusing_damage(table):
                query = checked.read(self.db, table, self.faults, notes)
            if query and not self.faults.count:
                before = self.command_id if self.options.replace else None
                count += rows.write(self.db, load_id, table.match, query, replace_before=before)
        if self.faults.count:
            return None
        log.append(
            self.db,
            load_id=load_id,
            command_id=self.command_id,
            action="load",
            file_name=name,
            sha256=digest,
            layout=layout,
            row_count=count,
        )
        added, changed, removed = effects.count_changes(self.db, load_id, count)
        self.db.execute(
            "update raw.loads set added = ?, changed = ?, removed = ? where load_id = ?",
            [added, changed, removed, load_id],
        )
        self.known[digest].append(load_id)
        self.lines.append(
            f"Load {load_id}: {name} ({layouts.layouts()[layout].title}), {text.count(count, 'value')}: "
            f"{added:,} added, {changed:,} changed, {removed:,} removed."
        )
        self.lines += [f"  {note}" for note in notes]
        return load_id


def load(db: Connection, paths: list[Path], options: Options) -> list[str]:
    """Returns a line for each file."""
    if not paths:
        return []
    database = sql.value(db, "select path from duckdb_databases() where database_name = current_database()")
    found = files.under(paths, Path(database))
    reference.install(db)
    with progress.shown() as shown, store.transaction(db):
        known = sql.rows(
            db,
            """
            select sha256, list(load_id order by load_id)
            from (from raw.loads where action = 'load' qualify command_id = max(command_id) over (partition by sha256))
            group by all
            """,
        )
        loader = _Loader(db, options, log.next_id(db), dict(known))
        try:
            for number, (path, is_named) in enumerate(found, start=1):
                for file in files.opened(path, is_named):
                    shown.activity = f"Loading file {number} of {len(found)}: {file.name}"
                    loader.load_file(file)
            loader.load_extracts()
        except Refusal as refusal:
            loader.faults.add(str(refusal))
        if loader.faults.count:
            raise loader.faults.refusal()
        shown.activity = "Writing the loads"
    db.execute("drop table if exists incoming; drop table if exists report_lines; drop table if exists report_cells")
    standings = standing.of(db, [load_id for _, load_id in loader.repeats])
    skipped = [f"Skipped {name}: already loaded as load {i}, which is {standings[i]}." for name, i in loader.repeats]
    return skipped + loader.lines or ["There are no files to load."]

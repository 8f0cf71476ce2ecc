"""Loads the files of one command, together or not at all."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from ercot_settle.common import progress, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import store
from ercot_settle.database.loading import (
    batches,
    bills,
    channels,
    conflicts,
    edits,
    effects,
    log,
    overlaps,
    pages,
    rows,
    sales,
    standing,
    statements,
)
from ercot_settle.project import in_force
from ercot_settle.reading.checks import incoming, reference, temporary
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.checks.remarks import Remarks
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import files, sources
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import declared, extract_names, extracts, mapping
from ercot_settle.reading.layouts.billing.statements import Statement
from ercot_settle.reading.layouts.declared import Match

_WARNINGS_SHOWN = 20


@dataclass(frozen=True)
class Options:
    replace: bool = False
    reload: bool = False
    account: str | None = None  # the QSE of any statement, and of an extract's numeric QSECODE
    map_file: Path | None = None
    role: extracts.Role = "offered"  # of a QSE's private inputs in ERCOT's extracts
    adopts_alone: bool = False  # extracts are adopted if the command has no other input


@dataclass
class Loaded:
    lines: list[str] = field(default_factory=list)  # one for each file
    warnings: list[str] = field(default_factory=list)
    load_ids: list[int] = field(default_factory=list)

    @contextmanager
    def printed(self) -> Iterator["Loaded"]:
        """Prints the lines at once, and the warnings after all else that the command has to say."""
        for line in self.lines:
            say(text.printable(line))
        try:
            yield self
        finally:
            shown = [f"Warning: {text.printable(warning)}" for warning in self.warnings[:_WARNINGS_SHOWN]]
            if len(self.warnings) > _WARNINGS_SHOWN:
                shown.append(f"... and {text.count(len(self.warnings) - _WARNINGS_SHOWN, 'more warning')}.")
            if shown:
                say("", *shown, sep="\n")


@dataclass
class _Loader:
    db: Connection
    options: Options
    command_id: int
    known: dict[str, list[tuple[int, str | None]]]  # each content's loads and layouts, from its last command
    edited: dict[tuple[str, str], float]  # see edits.earlier_contents
    faults: Faults = field(default_factory=Faults)
    loaded: Loaded = field(default_factory=Loaded)
    repeats: list[tuple[str, int]] = field(default_factory=list)
    waiting: list[tuple[Table, str]] = field(default_factory=list)
    mapped: list[Match] = field(default_factory=list)
    batch: dict[str, batches.SmallFile] = field(default_factory=dict)  # not yet written, by content
    statements: dict[str, Statement] = field(default_factory=dict)  # likewise
    value_count: int = 0  # of those

    def load_file(self, file: InputFile) -> None:
        digest = file.sha256()
        if digest in self.batch:
            self.end_batch()
        if digest in self.statements:
            self.end_statements()
        as_mapped = file.mapping.with_content(digest) if file.mapping else digest
        earlier = self.earlier_loads(file, as_mapped) or self.earlier_loads(file, digest)
        is_edited_back = file.path.stat().st_ctime > self.edited.get((file.name, as_mapped), math.inf)
        is_again = self.options.reload or is_edited_back
        if earlier and (not is_again or earlier[0] >= self.command_id):
            self.repeats += [(file.name, load_id) for load_id in earlier]
            return
        self.known[digest], self.known[as_mapped] = [], []
        skipped: dict[Skipped, None] = {}
        has_table = False
        for table in sources.tables(self.db, file, self.options.account):
            if isinstance(table, Skipped):
                skipped[table] = None
                continue
            has_table = True
            if isinstance(table, Statement):
                self.statements[digest] = table
                self.value_count += sum(len(charge.values) for charge in table.charges)
                if self.value_count > statements.MOST_VALUES:
                    self.end_statements()
            elif table.match.layout.kind == "extract_intervals":
                with sources.refusing_damage(table):
                    self.waiting.append((extracts.set_aside(self.db, table, len(self.waiting)), digest))
            elif not self.options.replace and (small := batches.small_file(table, digest)):
                self.add_to_batch(small)
            else:
                self.end_batch()
                self.mapped += [table.match] * table.match.is_mapped
                content, remarks = as_mapped if table.match.is_mapped else digest, Remarks([], [*table.warnings])
                self.load(table.name, content, table.match.layout.name, [table], remarks)
        self.note_skipped(file, list(skipped), has_table=has_table)

    def end_statements(self) -> None:
        batch, self.statements, self.value_count = [(one, key) for key, one in self.statements.items()], {}, 0
        remarks, account = Remarks(), self.options.account
        for load_id, name, digest, count in (
            statements.write(self.db, batch, self.command_id, account, self.faults, remarks) if batch else ()
        ):
            self.note_load(load_id, name, digest, "billed", count, (count, 0, 0))
        self.loaded.lines += [f"  {note}" for note in remarks.notes]
        self.loaded.warnings += remarks.warnings

    def add_to_batch(self, file: batches.SmallFile) -> None:
        first = next(iter(self.batch.values()), file)
        if first.table.match != file.table.match or len(self.batch) == batches.MOST_FILES:
            self.end_batch()
        self.batch[file.digest] = file

    def end_batch(self) -> None:
        if self.batch:
            small, self.batch = list(self.batch.values()), {}
            self.load_together(small)

    def load_together(self, small: list[batches.SmallFile]) -> None:
        layout = small[0].table.match.layout.name
        if len(small) == 1:
            with small[0].alone() as table:
                self.load(table.name, small[0].digest, layout, [table], Remarks())
        elif loads := batches.write(self.db, small, self.command_id):
            for file, (load_id, count) in zip(small, loads, strict=True):
                self.note_load(load_id, file.table.name, file.digest, layout, count, (count, 0, 0))
        else:
            for part in batches.halves(small):
                self.load_together(part)

    def earlier_loads(self, file: InputFile, digest: str) -> list[int]:
        """Two tables of an extract can have the same bytes, since only their names say what they are."""
        named = extract_names.table_of(file.name) if digest in self.known else None
        return [
            load_id
            for load_id, layout in self.known.get(digest, [])
            if not (named and layout and layout.startswith("extract") and layout != named.name and file.form == "text")
        ]

    def note_skipped(self, file: InputFile, skipped: list[Skipped], *, has_table: bool) -> None:
        """Of a file that is known in part, a sheet that is not is passed over, unless it seems to matter."""
        if not has_table and not any(part.other or part.is_hidden for part in skipped):
            if file.is_named:
                raise Refusal(f"{file.name} has no header of a known layout. These are known:\n{declared.known()}")
            skipped = [Skipped(file.name, sample="".join(part.sample for part in skipped))]
        elif not (skipped := [part for part in skipped if part.is_worth_a_line]):
            return
        self.loaded.lines += dict.fromkeys(part.line for part in skipped)
        self.loaded.warnings += [part.warning for part in skipped if part.warning]

    def load_extracts(self) -> None:
        """Intervals are loaded last, when the headers and codes of the whole command are known."""
        if not self.waiting or self.faults.count:
            return
        role = self.options.role
        inputs = f"from raw.coverage where load_id >= {self.command_id} and kind in {effects.COMPARED} limit 1"
        if self.options.adopts_alone and not sql.rows(self.db, inputs):
            role = "adopted"
            self.loaded.lines.append("ERCOT's inputs are adopted, and replace yours.")
        if role != "adopted":
            self.options = replace(self.options, replace=False)
        for table, digest in self.waiting:
            remarks = Remarks()
            parts = extracts.decoded(self.db, table, self.faults, remarks, account=self.options.account, role=role)
            load_id = self.load(table.name, digest, table.match.layout.name, parts, remarks)
            if load_id is not None:
                channels.record(self.db, load_id, role, digest)

    def load(self, name: str, digest: str, layout: str, tables: list[Table], remarks: Remarks) -> int | None:
        """Makes one entry of the log, and returns its number. After a fault, tables are only checked."""
        load_id = log.next_id(self.db)
        count = 0
        for table in tables:
            with sources.refusing_damage(table):
                query = incoming.read(self.db, table, self.faults, remarks)
            if query and not self.faults.count:
                before = self.command_id if self.options.replace else None
                count += rows.write(self.db, load_id, table, query, replace_before=before)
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
        self.note_load(load_id, name, digest, layout, count, (added, changed, removed))
        self.loaded.lines += [f"  {note}" for note in remarks.notes]
        self.loaded.warnings += remarks.warnings
        return load_id

    def note_load(self, load_id: int, name: str, digest: str, layout: str, count: int, effect: tuple[int, ...]) -> None:
        self.known[digest].append((load_id, layout))
        self.loaded.load_ids.append(load_id)
        self.loaded.lines.append(
            f"Load {load_id}: {name} ({declared.layouts()[layout].title}), {text.count(count, 'value')}: "
            + "{:,} added, {:,} changed, {:,} removed.".format(*effect)
        )


def load(db: Connection, paths: list[Path], options: Options) -> Loaded:
    if not paths:
        return Loaded()
    database = sql.value(db, "select path from duckdb_databases() where database_name = current_database()")
    found = files.under(paths, Path(database))
    given_map = mapping.read(options.map_file) if options.map_file else None
    found = [(path, is_named) for path, is_named in found if not (options.map_file and path.samefile(options.map_file))]
    reference.install(db)
    with progress.shown() as shown, store.transaction(db):
        known = sql.rows(
            db,
            f"""
            select sha256, list((load_id, layout) order by load_id)
            from (from raw.loads where action = 'load' qualify command_id = max(command_id) over (partition by sha256))
            group by all
            -- An extract that was only compared is new to a command that may settle from it.
            having {options.role == "compared"}
                or not bool_or(load_id in ({extracts.COMPARED_LOADS}) and {in_force.not_withdrawn()})
            """,
        )
        loader = _Loader(db, options, log.next_id(db), dict(known), edits.earlier_contents(db))
        try:
            for number, (path, is_named) in enumerate(found, start=1):
                for file in files.opened(path, is_named):
                    shown.activity = f"Loading file {number} of {len(found)}: {file.name}"
                    loader.load_file(replace(file, mapping=given_map))
            loader.end_batch()
            loader.end_statements()
            loader.load_extracts()
            for fault in overlaps.faults(db, loader.command_id):
                loader.faults.add(text.printable(fault))
            if given_map and not loader.repeats:
                given_map.check_used(loader.mapped)
        except Refusal as refusal:
            loader.faults.add(str(refusal))
        if loader.faults.count:
            raise loader.faults.refusal()
        shown.activity = "Writing the loads"
    for name in ("incoming", "report_lines", "report_cells"):
        temporary.drop(db, name)
    return _with_last_words(loader)


def _with_last_words(loader: _Loader) -> Loaded:
    """Adds what can be said only when every file is loaded."""
    db, loaded = loader.db, loader.loaded
    repeated = [load_id for _, load_id in loader.repeats]
    standings = standing.of(db, repeated)
    skipped = [f"Skipped {name}: already loaded as load {i}, which is {standings[i]}." for name, i in loader.repeats]
    loaded.lines = skipped + loaded.lines or ["There are no files to load."]
    earlier = list(dict.fromkeys(name for name, load_id in loader.repeats if load_id < loader.command_id))
    if earlier and loader.options.replace:
        more = f" and {text.count(len(earlier) - 1, 'other file')}" if earlier[1:] else ""
        loaded.warnings.append(f"Nothing was replaced by {earlier[0]}{more}, loaded before. Add --reload to --replace.")
    lines, warnings = channels.sides(db, loader.command_id)
    loaded.lines += lines
    for check in (bills, sales, edits):
        warnings += check.warnings(db, loader.command_id)
    loaded.warnings += (
        warnings + pages.missing(db, loaded.load_ids + repeated) + conflicts.warnings(db, loader.command_id)
    )
    return loaded

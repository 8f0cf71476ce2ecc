"""The actions on a database, for Python and for the commands. The arguments are the commands' flags."""

import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Literal, Self

import duckdb

from ercot_settle.api import checked
from ercot_settle.api import reconcile as reconciling
from ercot_settle.api import settle as settling
from ercot_settle.api import whatif as trying
from ercot_settle.api.checked import Day, Number
from ercot_settle.api.results import Relation, Result, Results
from ercot_settle.common import scratch, speech, sql
from ercot_settle.common.errors import Fault
from ercot_settle.database import asking, marts, runs
from ercot_settle.database.loading import loader
from ercot_settle.output import exporting, revenue, sheets, targets
from ercot_settle.output.billing import disputes

__all__ = ["Database", "Relation", "Result"]

File = str | PathLike[str]
# DuckDB's lock on a file keeps out other processes, and not other threads.
_turns: dict[Path, threading.RLock] = defaultdict(threading.RLock)


class Database:
    """Each method opens the file, and closes it before it returns. It raises Refusal for bad input, and else Fault."""

    def __init__(self, path: File, *, is_command: bool = False) -> None:
        """A command prints what there is to say, and has no use for tables."""
        self.path = Path(path) if is_command else Path(path).expanduser().absolute()
        self._is_command = is_command
        self._results = Results(with_tables=not is_command)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        """Results stay usable."""

    def load(
        self,
        *paths: File,
        replace: bool = False,
        reload: bool = False,
        account: str | None = None,
        map_file: File | None = None,
        dry_run: bool = False,
        parquet: File | None = None,
    ) -> Result:
        """Loads files, and settles nothing. Its table has the loads."""
        options = loader.Options(replace, reload, checked.plain_name(account), checked.path(map_file))
        with self._acting():
            files = checked.paths(paths)
            return settling.load(self.path, self._results, files, options, checked.path(parquet), dry_run=dry_run)

    def settle(
        self,
        *paths: File,
        replace: bool = False,
        reload: bool = False,
        account: str | None = None,
        map_file: File | None = None,
        rulebook: str | None = None,
        scope: Literal["market", "qse"] | None = None,
        again: Day | tuple[Day, Day] | None = None,
        export: File | None = None,
    ) -> Result:
        """Loads files, and settles each day that changed. Its table has the new runs. See its `held_days`."""
        options = loader.Options(
            replace, reload, checked.plain_name(account), checked.path(map_file), adopts_alone=reload
        )
        request = checked.request(rulebook, scope, again)
        with self._acting():
            target = exporting.target(export, self.path) if export else None
            return settling.settle(self.path, self._results, checked.paths(paths), options, request, target)

    def reconcile(
        self,
        *paths: File,
        reload: bool = False,
        account: str | None = None,
        map_file: File | None = None,
        tolerance: Number = "0.01",
        qse: str | None = None,
        first_day: Day | None = None,
        last_day: Day | None = None,
        today: Day | None = None,
        out: File | None = None,
    ) -> Result:
        """Loads ERCOT's bills, and compares them. Its table has the differences. See its `has_differences`."""
        options = loader.Options(False, reload, checked.plain_name(account), checked.path(map_file), role="compared")
        asked = reconciling.Asked(
            checked.days(first_day, last_day),
            checked.name(qse),
            checked.day(today) or date.today(),
            checked.dollars(tolerance),
        )
        with self._acting(out, paths) as file:
            return reconciling.run(self.path, self._results, checked.paths(paths), options, asked, file)

    def disputes(
        self,
        *,
        qse: str | None = None,
        first_day: Day | None = None,
        last_day: Day | None = None,
        today: Day | None = None,
        out: File | None = None,
    ) -> Result:
        """Its table has what can be filed, the soonest deadline first. Nothing is sent to ERCOT."""
        days, name = checked.days(first_day, last_day), checked.name(qse)
        with self._acting(out) as file, marts.reading(self.path) as db:
            pages = disputes.print_all(db, days, name and runs.find_qse(db, name), checked.day(today) or date.today())
            return self._results.of(db, pages, file)

    def revenue(
        self,
        *,
        type: str | None = None,
        owner: str | None = None,
        asset: str | None = None,
        resource: str | None = None,
        qse: str | None = None,
        first_day: Day | None = None,
        last_day: Day | None = None,
        by: Literal["hour", "day", "month"] | None = None,
        out: File | None = None,
    ) -> Relation:
        """The league table, or the statement of an asset or a resource. Its column `note` marks what is partial."""
        choice = revenue.Choice(
            checked.days(first_day, last_day),
            checked.name(qse),
            checked.plain_name(owner),
            checked.plain_name(type),
            checked.plain_name(asset),
            checked.name(resource),
            checked.one_of("by", by, ["hour", "day", "month"]),
        )
        with self._acting(out) as file, marts.reading(self.path) as db:
            show = revenue.print_statement if resource or asset else revenue.print_league
            return self._results.of(db, show(db, revenue.choose(db, choice)), file).table

    def whatif(
        self,
        *paths: File,
        replace: bool = False,
        account: str | None = None,
        map_file: File | None = None,
        rulebook: str | None = None,
        cap: Mapping[str, Number] | None = None,
        scale: Mapping[str, Number] | None = None,
        set: Mapping[str, Number] | None = None,
        changes: Sequence[tuple[Literal["cap", "scale", "set"], str, Number]] = (),
        type: str | None = None,
        owner: str | None = None,
        asset: str | None = None,
        first_day: Day | None = None,
        last_day: Day | None = None,
        by: Literal["qse", "asset", "resource", "charge", "day"] | None = None,
        out: File | None = None,
    ) -> Result:
        """Settles a copy. Its table has the sums that would change. It sets, scales, caps, and then makes `changes`."""
        options = loader.Options(replace, True, checked.plain_name(account), checked.path(map_file), role="adopted")
        named = {"set": set, "scale": scale, "cap": cap}
        listed = [(rule, name, number) for rule, given in named.items() for name, number in (given or {}).items()]
        owner, type, asset = map(checked.plain_name, (owner, type, asset))
        trial = trying.Trial(
            checked.request(rulebook, None, None).rulebook,
            [checked.adjustment(*change) for change in [*listed, *changes]],
            revenue.Choice(checked.days(first_day, last_day), None, owner, type, asset),
            checked.one_of("by", by, ["qse", "asset", "resource", "charge", "day"]),
        )
        with self._acting(out, paths) as file:
            return trying.run(self.path, self._results, checked.paths(paths), options, trial, file)

    def export(self, out: File) -> Result:
        """Writes the marts to a folder or to postgresql://. Its table has the days, and whether each was written."""
        with self._acting():
            target = exporting.target(out, self.path)
            with marts.reading(self.path) as db:
                return self._results.of(db, [exporting.write(db, target)])

    def mart(self, name: str, *, first_day: Day | None = None, last_day: Day | None = None) -> Relation:
        """A copy of a mart in memory: all of it, or some days of one that has an operating day."""
        days = checked.days(first_day, last_day)
        with self._acting(), marts.reading(self.path) as db:
            if name not in marts.names():
                raise runs.no_such("mart", name, marts.names())
            rows = f"from {asking.marts(db, name)[name]}"
            if first_day or last_day:
                checked.has_days(name, sql.column(db, f"describe {rows}"))
                rows += f" where {days.condition}"
            return self._results.copied(db, rows)

    @contextmanager
    def _acting(self, out: File | None = None, inputs: Sequence[File] = ()) -> Iterator[Path | None]:
        """Yields the file to write, once it is known to be one that may be written."""
        file = checked.path(out)
        with _turns[self.path.resolve()], scratch.apart(), nullcontext() if self._is_command else speech.kept() as said:
            self._results.said = said or self._results.said
            try:
                if file:
                    targets.check(file, self.path, checked.paths(inputs), is_export=False)
                    sheets.check(file)
                yield file
            except (OSError, duckdb.Error) as error:
                raise Fault(str(error)) from error

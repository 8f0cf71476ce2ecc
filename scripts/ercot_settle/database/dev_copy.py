"""The plugin behind the dbt target `dev`. It makes the copy that dbt then attaches, in place of the real file."""

from pathlib import Path

from dbt.adapters.duckdb.plugins import BasePlugin

from ercot_settle.common import scratch
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import store


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, str]) -> None:
        self.real, self.copy = Path(plugin_config["real"]), Path(plugin_config["copy"])

    def configure_connection(self, conn: Connection) -> None:
        """The copy lasts until the real file changes, so that a build may go on from the tables of the one before."""
        if self.copy.is_symlink() or (self.copy.exists() and self.real.exists() and self.copy.samefile(self.real)):
            raise Refusal(f"{self.copy} is a link, and the target dev needs a file of its own. Delete it.")
        origin = self.copy.with_name(f"{self.copy.name}.origin")
        files = [path.stat() for path in (self.real, store.log_file(self.real.resolve())) if path.exists()]
        state = repr([(file.st_ino, file.st_size, file.st_mtime_ns) for file in files])
        if not files or (self.copy.exists() and origin.exists() and origin.read_text() == state):
            return
        origin.unlink(missing_ok=True)
        try:
            with scratch.replacing(self.copy) as new:
                store.copy(self.real, new)
                store.log_file(self.copy).unlink(missing_ok=True)
        finally:
            scratch.remove_all()
        origin.write_text(state)

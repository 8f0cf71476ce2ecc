"""A PostgreSQL server on loopback that lasts as long as a benchmark or a test."""

import os
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

INITDB = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
PASSWORD = "invented-secret"


@contextmanager
def running() -> Iterator[str]:
    """Its address, without a database."""
    user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL does not run as root.
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as home:
        Path(home, "password").write_text(PASSWORD)
        if user:
            shutil.chown(home, user)

        def run(program: str, *words: str) -> None:
            command = [str(Path(str(INITDB)).resolve().with_name(program)), "-D", "data", *words]
            subprocess.run(command, user=user, cwd=home, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "-U", "owner", "-A", "scram-sha-256", "--pwfile", "password", "-E", "UTF8", "--locale=C", "-N")
        run("pg_ctl", "-o", f"-h 127.0.0.1 -p {port} -k ''", "-l", "log", "start")
        try:
            yield f"postgresql://owner:{PASSWORD}@127.0.0.1:{port}"
        finally:
            run("pg_ctl", "-m", "immediate", "stop")

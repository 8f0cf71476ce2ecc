"""Says on standard error what a long command is doing."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ercot_settle.common import speech
from ercot_settle.common.text import printable

SECONDS_BETWEEN_LINES = 3.0


class Progress:
    activity = ""


@contextmanager
def shown() -> Iterator[Progress]:
    """Prints the current activity every few seconds, so that a quick command prints nothing."""
    progress = Progress()
    finished = threading.Event()
    started = time.monotonic()

    def tick() -> None:
        while not finished.wait(SECONDS_BETWEEN_LINES):
            print(f"[{time.monotonic() - started:4.0f} s] {printable(progress.activity)}", file=sys.stderr, flush=True)

    if speech.is_aloud():
        threading.Thread(target=tick, daemon=True).start()
    try:
        yield progress
    finally:
        finished.set()

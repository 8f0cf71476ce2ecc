"""What an action has to say. A command prints it, and a caller in Python gets it as text."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_kept: ContextVar[io.StringIO | None] = ContextVar("kept", default=None)


@contextmanager
def kept() -> Iterator[io.StringIO]:
    """Within this, and in this thread, nothing is printed."""
    token = _kept.set(text := io.StringIO())
    try:
        yield text
    finally:
        _kept.reset(token)


def is_aloud() -> bool:
    return _kept.get() is None


def say(*parts: object, sep: str = " ", end: str = "\n") -> None:
    print(*parts, sep=sep, end=end, file=_kept.get(), flush=True)


def aside(line: str) -> None:
    """About the program and not its result, on standard error."""
    if is_aloud():
        print(line, file=sys.stderr, flush=True)

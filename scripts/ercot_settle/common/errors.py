"""Exit statuses, and the errors that end a command without a traceback."""

DONE = 0
FAULT = 1
REFUSED = 2
HELD = 3
DIFFERENCES = 4


class Refusal(Exception):
    """Usage or input that we do not accept. The message names the cause and the remedy."""


class Fault(Exception):
    """A fault of ours or of the machine."""

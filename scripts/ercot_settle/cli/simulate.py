from datetime import date
from pathlib import Path

from ercot_settle.common import errors, text
from ercot_settle.output import simulation


def run(database: Path, *, out: Path, first_day: date, days: int, qses: int, resources: int, seed: int) -> int:
    count = simulation.write(out, first_day, days, qses, resources, seed)
    print(f"Wrote {count:,} invented values for {text.count(days, 'day')} to {out}.")
    return errors.DONE

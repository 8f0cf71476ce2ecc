"""Averages of samples in Fractions, written from the rule text. Time is walked through minute by minute.

Samples are a dict from (determinant, qse, resource) to a dict from whole minutes since 1970, in UTC, to values.
"""

from datetime import UTC, date, datetime, time, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

from reference import SERVICES, rounded

CENTRAL = ZoneInfo("America/Chicago")


def midnight(day, days_later=0):
    start = datetime.combine(date.fromisoformat(day) + timedelta(days=days_later), time(), CENTRAL)
    return int(start.timestamp()) // 60


def local(minute):
    return datetime.fromtimestamp(minute * 60, UTC).astimezone(CENTRAL)


def hours_of(day):
    """Each hour's first minute, by hour ending and whether it is the repeated one."""
    return {(local(m).hour + 1, local(m).fold == 1): m for m in range(midnight(day), midnight(day, 1), 60)}


def last_at(series, minute, since):
    known = [at for at in series if since <= at <= minute]
    return series[max(known)] if known else 0


def frozen_since(flags, first, last):
    """For each minute within a deployment's event, the minute at which the event began."""
    events, began, recalled, deployed = {}, None, None, False
    for minute in range(first, last):
        if began is not None and not deployed and minute >= recalled + 180:
            began = None
        if flags.get(minute) == 1 and not deployed:
            deployed, began = True, minute if began is None else began
        if flags.get(minute) == 0 and deployed:
            deployed, recalled = False, minute
        if began is not None:
            events[minute] = began
    return events


def telemetry(samples, day):
    yesterday, start, end = midnight(day, -1), midnight(day), midnight(day, 1)
    values = {}
    for (name, q, r), series in samples.items():
        if name == "DEPLOYED" or name.startswith("RT") or not any(start <= at < end for at in series):
            continue
        is_load = name in ("NPF", "LPC")
        events = frozen_since(samples.get(("DEPLOYED", q, r), {}), yesterday, end) if is_load else {}
        # Yesterday, if it has samples, itself starts from the day before.
        since = midnight(day, -2) if any(yesterday <= at < start for at in series) else yesterday
        for hour, first in hours_of(day).items():
            minutes = [events[m] - 1 if m in events else m for m in range(first, first + 60)]
            mean = Fraction(sum(last_at(series, m, since) for m in minutes), 60)
            values[name, hour, None, q, r, None, None] = rounded(mean, 12 if is_load else 1)
    return values


def sced(samples, day):
    values = {}
    for xx in SERVICES:
        prices = samples.get((f"RTMCPC{xx}S", None, None), {})
        adders = samples.get((f"RTRDPA{xx}S", None, None), {})
        if not any(midnight(day) <= at < midnight(day, 1) for at in prices):
            continue
        for hour, first in hours_of(day).items():
            for i in (1, 2, 3, 4):
                minutes = range(first + 15 * (i - 1), first + 15 * i)
                runs = [max(near) for m in minutes if (near := [at for at in prices if m - 60 < at <= m])]
                if not runs:
                    continue
                price = [prices[run] + adders.get(run, 0) for run in runs]
                values[f"RTMCPC{xx}", hour, i, None, None, None, None] = rounded(sum(price) / len(runs), 12)
                for (name, q, r), series in samples.items():
                    if name == f"RT{xx}AWDS" and any(run in series for run in runs):
                        awards = [series.get(run, Fraction(0)) for run in runs]
                        weights = [max(Fraction(1, 1000), award) for award in awards]
                        weighted = sum(w * p for w, p in zip(weights, price, strict=True)) / sum(weights)
                        values[f"RT{xx}AWD", hour, i, q, r, None, None] = rounded(sum(awards) / len(runs), 12)
                        values[f"RTMCPC{xx}R", hour, i, q, r, None, None] = rounded(weighted, 12)
    return values


def averages(samples, day):
    return telemetry(samples, day) | sced(samples, day)

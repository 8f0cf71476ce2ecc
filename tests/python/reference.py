"""The nodal rules in Fractions, written from the rule text and not from the SQL. Plain rather than quick.

A day's values are a dict from (determinant, hour, interval, qse, resource, zone, market) to a Fraction. Keys
that do not apply are None. An hour is any label.
"""

import re
from collections import defaultdict
from fractions import Fraction

SERVICES = ["RU", "RD", "RR", "NS", "ECR"]
RULEBOOKS = ["nodal_2006", "nodal_2010", "nodal_2015", "nodal_2017", "nodal_2023", "nodal_2024", "rtc_2025"]


def rounded(value, places):
    """Half away from zero."""
    units = int(abs(value) * 10**places + Fraction(1, 2))
    return Fraction(units if value >= 0 else -units, 10**places)


def per_mw(cost, mw):
    return 0 if abs(mw) < Fraction(1, 10**6) else Fraction(cost) / mw


def since(rulebook, first):
    return RULEBOOKS.index(rulebook) >= RULEBOOKS.index(first)


class Hour:
    """One hour's values, and the charges that come of them."""

    def __init__(self, rulebook):
        self.rulebook = rulebook
        self.values = defaultdict(list)
        self.charges = defaultdict(Fraction)
        self.ties = 0

    def since(self, rulebook):
        return since(self.rulebook, rulebook)

    def put(self, name, value, i=None, q=None, r=None, z=None, m=None):
        self.values[name].append(({"i": i, "q": q, "r": r, "z": z, "m": m}, value))

    def rows(self, name, **where):
        return [(keys, value) for keys, value in self.values[name] if all(keys[k] == v for k, v in where.items())]

    def has(self, name, **where):
        return bool(self.rows(name, **where))

    def sum(self, name, **where):
        return sum((value for _, value in self.rows(name, **where)), Fraction(0))

    def all(self, key, *names, **where):
        found = {keys[key] for name in names or list(self.values) for keys, _ in self.rows(name, **where)}
        return sorted(found - {None})

    def charge(self, name, qse, amount, interval=None):
        self.ties += (amount * 100).denominator == 2
        amount = rounded(amount, 2)
        self.charges[interval, qse, name] += amount
        return amount

    def shares(self, loaded, **where):
        loads = {q: self.sum("RTAML", q=q, **where) for q in self.all("q", "RTAML", **where)}
        if self.since("nodal_2017"):
            loads = {q: max(load, 0) for q, load in loads.items()}
        return self.shares_of(loads, loaded, **where)

    def shares_of(self, loads, loaded, **where):
        """Each QSE's part of the loads, or else the values of the determinant `loaded`."""
        total = sum(loads.values())
        if total > 0:
            return {q: load / total for q, load in loads.items()}
        return {keys["q"]: share for keys, share in self.rows(loaded, **where)}

    def awarded(self, xx, q, m):
        if self.has(f"PC{xx}R", q=q, m=m):
            return self.sum(f"PC{xx}R", q=q, m=m)
        return self.sum(f"RTPC{xx}" if m != "DAM" and self.since("nodal_2010") else f"PC{xx}", q=q, m=m)


def day_ahead(h, xx):
    """Returns the payments' sum, DAxxPR or None, and DAxxAMT by QSE."""
    mcpc = h.sum(f"MCPC{xx}", m="DAM")
    qses = h.all("q")
    paid = sum(h.charge(f"PC{xx}AMT", q, -mcpc * h.awarded(xx, q, "DAM")) for q in qses)
    if h.rulebook == "rtc_2025":
        paid += sum(h.charge(f"DAPC{xx}OAMT", q, -mcpc * h.sum(f"DA{xx}OAWD", q=q)) for q in qses)
    if not h.has(f"DA{xx}O"):
        return paid, None, {q: h.charge(f"DA{xx}AMT", q, h.sum(f"DA{xx}AMT", q=q)) for q in qses}
    quantity = {q: h.sum(f"DA{xx}O", q=q) - h.sum(f"DASA{xx}Q", q=q) for q in qses}
    price = per_mw(-paid, sum(quantity.values()))
    return paid, price, {q: h.charge(f"DA{xx}AMT", q, price * quantity[q]) for q in qses}


def allocate(h, xx, cost, quantity, day_ahead_charges):
    price = per_mw(cost, sum(quantity.values()))
    for q, mw in quantity.items():
        h.charge(f"RT{xx}AMT", q, price * mw - day_ahead_charges[q])


def nodal_2006(h, xx):
    total, _, charged = day_ahead(h, xx)
    qses, markets, hlrs = h.all("q"), h.all("m", f"MCPC{xx}"), h.shares("HLRS")
    top = max((h.sum(f"MCPC{xx}", m=m) for m in markets), default=0)
    for q in qses:
        for m in set(markets) - {"DAM"}:
            total += h.charge(f"PC{xx}AMT", q, -h.sum(f"MCPC{xx}", m=m) * h.awarded(xx, q, m))
        total += h.charge(f"{xx}FQAMT", q, top * h.sum(f"{xx}FQ", q=q))
    bought = sum(h.awarded(xx, q, m) for q in qses for m in markets)
    pool = h.sum(f"{xx}SQ") + bought - h.sum(f"{xx}RP") - h.sum(f"{xx}FQ")
    onet = {
        q: pool * hlrs.get(q, 0) + h.sum(f"{xx}CS", q=q) - h.sum(f"{xx}CP", q=q) + h.sum(f"{xx}RP", q=q) for q in qses
    }
    allocate(h, xx, -total, {q: onet[q] - h.sum(f"{xx}SQ", q=q) for q in qses}, charged)


def counted(h, xx, q, r):
    name = "RRS" if xx == "RR" else xx
    if h.has(f"TEL{name}RC", q=q, r=r):
        return h.sum(f"TEL{name}RC", q=q, r=r)
    telemetry = h.sum(f"TEL{name}R", q=q, r=r)
    if xx in ("RU", "RD") or not h.has("NPF", q=q, r=r) or not h.has(f"TEL{name}R", q=q, r=r):
        return telemetry
    room = h.sum("NPF", q=q, r=r) - h.sum("LPC", q=q, r=r)
    if xx == "RR":
        return min(room, telemetry)
    if xx == "ECR":
        return min(max(room - h.sum("TELRRSR", q=q, r=r), 0), telemetry)
    return min(room - counted(h, "ECR", q, r), telemetry)


def nodal(h, xx, telemetering):
    total, _, charged = day_ahead(h, xx)
    qses, hlrs = h.all("q"), h.shares("HLRS")
    mcpc = {m: h.sum(f"MCPC{xx}", m=m) for m in h.all("m", f"MCPC{xx}")}
    sasms = set(h.all("m")) - {"DAM"}
    top = max(mcpc.values(), default=0)
    if h.since("nodal_2024") and len(h.rows("RTRSVPOR")) == 4:
        top = max(top, (h.sum("RTRSVPOR") + h.sum("RTRDP")) / 4)
    elif h.since("nodal_2024") and h.has("AVGRTASIP"):
        top = max(top, h.sum("AVGRTASIP"))

    pool, arranged, replaced = 0, {}, {}
    for q in qses:
        arranged[q] = h.sum(f"DASA{xx}Q", q=q) + h.sum(f"RTSA{xx}Q", q=q)
        replaced[q] = 0 if h.since("nodal_2017") else h.sum(f"{xx}RP", q=q)
        infeasible = h.sum(f"{xx}INFQ", q=q) if h.since("nodal_2017") else 0
        bought = sum(h.awarded(xx, q, m) for m in ["DAM", *sasms])
        failed = h.sum(f"{xx}FQ", q=q)
        traded = h.sum(f"{xx}TRSQ", q=q) - h.sum(f"{xx}TRPQ", q=q)
        supply = arranged[q] + traded + bought + h.sum(f"RUC{xx}Q", q=q) - failed - replaced[q] - infeasible
        reconfigured = {}
        for m in sasms:
            total += h.charge(f"RTPC{xx}AMT", q, -mcpc.get(m, 0) * h.awarded(xx, q, m))
            if h.has(f"R{xx}FQ", q=q, m=m):
                reconfigured[m] = h.sum(f"R{xx}FQ", q=q, m=m)
            elif h.has(f"{xx}COPQ", q=q, m=m):
                reconfigured[m] = max(0, supply - h.awarded(xx, q, m) - h.sum(f"{xx}COPQ", q=q, m=m))
        pool += arranged[q] + bought - replaced[q] - failed - sum(reconfigured.values())

        if h.rulebook == "nodal_2010":
            failed += sum(reconfigured.values())
        else:
            total += sum(h.charge(f"R{xx}FQAMT", q, mcpc[m] * mw) for m, mw in reconfigured.items())
        if h.since("nodal_2024") and (xx, q) in telemetering:
            shown = sum(counted(h, xx, q, r) for r in h.all("r", q=q))
            failed += max(0, supply - sum(reconfigured.values()) - shown)
        elif h.since("nodal_2024"):
            failed += h.sum(f"T{xx}FQ", q=q)
        total += h.charge(f"{xx}FQAMT", q, top * failed)
        total += h.charge(f"{xx}INFQAMT", q, Fraction(mcpc.get("DAM", 0) * infeasible))
    allocate(h, xx, -total, {q: pool * hlrs.get(q, 0) + replaced[q] - arranged[q] for q in qses}, charged)


def reached_intervals(h):
    return h.all("i", *(f"RT{xx}AWD" for xx in SERVICES))


def co_optimized(h, xx):
    _, price, charged = day_ahead(h, xx)
    qses, hlrs = h.all("q"), h.shares("HLRS")
    if price is not None:
        procured = sum(h.awarded(xx, q, "DAM") for q in qses) + h.sum(f"DA{xx}OAWD") + h.sum(f"DASA{xx}Q")
        for q in qses:
            h.charge(f"DARTPC{xx}AMT", q, (procured * hlrs.get(q, 0) - h.sum(f"DASA{xx}Q", q=q)) * price - charged[q])
    for i in reached_intervals(h):
        mcpc, total = h.sum(f"RTMCPC{xx}", i=i), 0
        for q in qses:
            revenue = 0
            for keys, award in h.rows(f"RT{xx}AWD", q=q, i=i):
                own = h.rows(f"RTMCPC{xx}R", q=q, r=keys["r"], i=i)
                revenue += award * (own[0][1] if own else mcpc) / 4
            owed = h.awarded(xx, q, "DAM") + h.sum(f"DASA{xx}Q", q=q) + h.sum(f"{xx}TS", q=q) - h.sum(f"{xx}TP", q=q)
            total += h.charge(f"RT{xx}IMBAMT", q, -revenue + mcpc * owed / 4, i)
            total += h.charge(f"RT{xx}OAMT", q, mcpc * h.sum(f"DA{xx}OAWD", q=q) / 4, i)
            total += h.charge(f"RT{xx}TOAMT", q, mcpc * h.sum(f"RT{xx}TO", q=q) / 4, i)
        for q, share in h.shares("LRS", i=i).items():
            h.charge(f"LART{xx}AMT", q, -total * share, i)


def derates(h):
    for i in reached_intervals(h):
        total = 0
        for q in h.all("q"):
            cap = sum(h.sum(f"RTMCPC{xx}", i=i) * h.sum(f"RT{xx}DQ", q=q, i=i) for xx in SERVICES) / 4
            lost = sum(h.sum(f"RT{xx}ILD", q=q, i=i) for xx in SERVICES)
            net = lost - h.sum("RTEIRD", q=q, i=i) - h.sum("RTASIRD", q=q, i=i)
            total += h.charge("RTDASAMT", q, -Fraction(max(0, min(net, cap))), i)
        for q, share in h.shares("LRS", i=i).items():
            h.charge("LARTDASAMT", q, -total * share, i)


def charges_of(hours):
    """The charges that are not zero, by (hour, interval, qse, charge type)."""
    return {(hour, *key): amount for hour, h in hours.items() for key, amount in h.charges.items() if amount}


def as_reference(charges):
    """One day of `Database.charges`, in the form of `charges_of`."""
    return {((hour, repeated), *rest): Fraction(v) for (_, hour, repeated, *rest), v in charges.items()}


def settle(values, rulebook):
    """A day's charges, and how many fell on half a cent."""
    hours = defaultdict(lambda: Hour(rulebook))
    telemetering = set()
    for (name, hour, *keys), value in values.items():
        is_in_tenths = rulebook == "nodal_2024" and re.fullmatch("TEL.*R|.*TR[SP]Q", name)
        hours[hour].put(name, rounded(value, 1) if is_in_tenths else value, *keys)
        for xx in SERVICES:
            if name.removesuffix("C") == f"TEL{'RRS' if xx == 'RR' else xx}R":
                telemetering.add((xx, keys[1]))
    for h in hours.values():
        for xx in SERVICES:
            if rulebook == "nodal_2006":
                nodal_2006(h, xx)
            elif rulebook == "rtc_2025":
                co_optimized(h, xx)
            else:
                nodal(h, xx, telemetering)
        if rulebook == "rtc_2025":
            derates(h)
    return charges_of(hours), sum(h.ties for h in hours.values())

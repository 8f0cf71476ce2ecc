"""The zonal rules in Fractions, written from the rule text and not from the SQL.

A market is a dict from each day to its values, as `reference.py` has them. A value for the whole day has no hour. Bids
are a dict from (day, hour) to rows of (service, qse, price, mw, link).
"""

from collections import defaultdict
from fractions import Fraction
from functools import cache

from reference import Hour, charges_of, per_mw, rounded
from reference_samples import hours_of
from support import days_after

SERVICES = ["RD", "RU", "RR", "NS"]
INTERVALS = [1, 2, 3, 4]
WINDOW = 4380
POOLS = {
    "UCRP": ["PCRP", "LPCRP", "USRP", "CSCRP", "WHRP"],
    "LABUL": ["PCBUL", "WHBUL"],
    "LALC": ["PLCUP", "PLCDN"],
    "LAOOMRP": ["PCOOMRP"],
    "LABS": ["PCBS"],
}
INTERVAL_POOLS = {
    "ELAOOM": ["PEOOMUP", "PEOOMDN"],
    "LARMR": ["SBRMR", "ERMR", "ERRMR", "SURMR", "UMRMR"],
    "SCLA": ["SSB", "RUNFEE", "SCURMR"],
    "LAVSS": ["VARPAY"],
}


def clamp(value, low, high):
    return min(max(value, low), high)


def least(*values):
    """An absent value sets no limit."""
    return min(value for value in values if value is not None)


def stored(quotient):
    return rounded(quotient, 12)


class ZonalHour(Hour):
    def __init__(self, rulebook, day, label, starts):
        super().__init__(rulebook)
        self.day, self.label, self.starts = day, label, starts

    def highest(self, name, **where):
        return max((value for _, value in self.rows(name, **where)), default=None)

    def keys(self, keys, *names):
        return {tuple(row[key] for key in keys) for name in names for row, _ in self.rows(name)}

    def shares(self, loaded, less=None, **where):
        qses = self.all("q", "AML", **where)
        loads = {q: self.sum("AML", q=q, **where) - self.sum(less, q=q, **where) for q in qses}
        return self.shares_of(loads, loaded, **where)

    def charged(self, names, interval=None):
        """Of an interval, an hourly charge counts for a quarter."""
        return sum(
            amount / 4 if interval and not i else amount
            for (i, _, name), amount in self.charges.items()
            if name in names and (not interval or i in (None, interval))
        )


class Market:
    def __init__(self, values, bids, rulebooks):
        self.bids, self.days, self.fined = bids, {}, set()
        self.names = {day: {key[0] for key in found} for day, found in values.items()}
        for day, found in sorted(values.items()):
            hours = self.days[day] = {h: ZonalHour(rulebooks[day], day, h, at) for h, at in hours_of(day).items()}
            for (name, hour, *keys), value in found.items():
                for h in [hours[hour]] if hour else hours.values():
                    h.put(name, value, *keys)
        self.clock = {h.starts: h for hours in self.days.values() for h in hours.values()}

    def same_hour(self, h, days_before):
        hours = self.days.get(days_after(h.day, -days_before), {})
        return hours.get((h.label[0], False)) or hours.get((h.label[0] - 1, False))

    def settle(self, day):
        """The day's charges. The day before must have been settled, if an auction is to fall back on its price."""
        hours = list(self.days[day].values())
        balancing_load(self, hours)
        for h in hours:
            auction(self, h)
            for xx in SERVICES:
                capacity(self, h, xx)
            for rules in (replacement, imbalance, deviation, out_of_merit, congestion, contracts):
                rules(self, h)
            allocate(h)
        return charges_of(self.days[day])


def auction(market, h):
    linked = defaultdict(Fraction)
    for xx in SERVICES:
        if not h.has(f"{xx}PLAN") or h.has(f"CD{xx}") or all(day != h.day for day, _ in market.bids):
            continue
        need = max(0, h.sum(f"{xx}PLAN") - h.sum(f"SA{xx}"))
        offers = [
            (price, q, link, max(0, mw - linked[q, link]) if link else mw)
            for service, q, price, mw, link in market.bids.get((h.day, h.label), [])
            if service == xx and mw >= 1
        ]
        stack, left = {}, need
        for price in sorted({offer[0] for offer in offers}):
            offered = sum(mw for at, *_, mw in offers if at == price)
            if taken := min(left, offered):
                left -= taken
                stack[price] = need - left
                for _, q, link, mw in (offer for offer in offers if offer[0] == price):
                    award = stored(taken * mw / offered)
                    h.put(f"CD{xx}", award, q=q)
                    linked[q, link] += award
        if not h.has(f"MCPC{xx}", m="DAM"):
            before = market.same_hour(h, 1)
            price = max(stack) if stack else before and before.highest(f"MCPC{xx}", m="DAM")
            if price is not None:
                h.put(f"MCPC{xx}", price, m="DAM")
        if left and stack and not h.has(f"DP{xx}"):
            h.put(f"DP{xx}", min(price for price, mw in stack.items() if mw >= Fraction(8, 10) * (need - left)))


def capacity(market, h, xx):
    for q in h.all("q", f"CD{xx}", f"CA{xx}"):
        if mw := h.sum(f"CD{xx}", q=q) + h.sum(f"CA{xx}", q=q):
            h.charge(f"PC{xx}", q, -mw * h.highest(f"MCPC{xx}"))
    for keys, mw in h.rows(f"CES{xx}"):
        h.charge(f"PCIES{xx}", keys["q"], -h.highest(f"DP{xx}") * mw)
    for keys, mw in h.rows(f"DEF{xx}"):
        h.charge(f"DFC{xx}", keys["q"], h.highest(f"MCPC{xx}") * mw)
    for keys, mw in h.rows(f"ND{xx}"):
        award = h.sum(f"CD{xx}", q=keys["q"]) + h.sum(f"CA{xx}", q=keys["q"])
        beyond = min(max(0, mw - award), h.sum(f"CES{xx}", q=keys["q"]))
        withheld = h.highest(f"MCPC{xx}") * min(mw, award) + (beyond and beyond * h.highest(f"DP{xx}"))
        h.charge(f"WH{xx}", keys["q"], withheld)
    obligations = {keys["q"]: mw for keys, mw in h.rows(f"COB{xx}")}
    if not obligations and h.has(f"{xx}PLAN"):
        if h.rulebook == "zonal_2001":
            before = market.same_hour(h, 7)
            shares = before.shares("HLRS") if before else {}
        else:
            shares = h.shares(None, less="DCEXP")
        added = h.highest(f"{xx}ADD")
        if added is None:
            added = h.sum(f"CA{xx}") + h.sum(f"SAAP{xx}") - h.sum(f"DEF{xx}")
        obligations = {q: (h.sum(f"{xx}PLAN") + added) * share for q, share in shares.items()}
    if obligations:
        net = {
            q: obligations.get(q, 0) - h.sum(f"SA{xx}", q=q) - h.sum(f"SAAP{xx}", q=q)
            for q in {*obligations, *h.all("q", f"SA{xx}", f"SAAP{xx}")}
        }
        price = per_mw(-h.charged([f"PC{xx}", f"PCIES{xx}", f"DFC{xx}", f"WH{xx}"]), sum(net.values()))
        for q, mw in net.items():
            h.charge(f"LA{xx}", q, price * mw)


def replacement(market, h):
    for q, z in h.keys("qz", "ZCRP"):
        h.charge("PCRP", q, -h.highest("MCPCRP", z=z) * h.sum("ZCRP", q=q, z=z))
    for q in h.all("q", "LCRP"):
        h.charge("LPCRP", q, -sum(h.highest("PABCRP", q=q, r=k["r"]) * mw for k, mw in h.rows("LCRP", q=q)))
    for keys, bid in h.rows("RPBID"):
        unit = {"q": keys["q"], "r": keys["r"]}
        if bought := h.sum("ZCRP", **unit) + h.sum("LCRP", **unit):
            paid = sum(h.highest("MCPCRP", z=k["z"]) * mw for k, mw in h.rows("ZCRP", **unit))
            paid += h.highest("PABCRP", **unit) * h.sum("LCRP", **unit)
            h.charge("WHRP", keys["q"], paid * max(0, bought - bid) / bought)
    for q, z in h.keys("qz", "AML", "CL", "MMS"):
        if "CL" in market.names[h.day] and h.has("MCPCRP", z=z):
            short = max(4 * h.sum("AML", q=q, z=z, i=i) - h.sum("CL", q=q, z=z, i=i) for i in INTERVALS)
            mismatch = h.highest("MMS", q=q, z=z) or 0
            h.charge("USRP", q, h.highest("MCPCRP", z=z) * (max(0, short) + max(0, mismatch)))
    for keys, dollars in h.rows("CSCRP"):
        h.charge("CSCRP", keys["q"], dollars)


def imbalance(market, h):
    for charge, schedule, more, less in [("RI", "QRS", "QRS", "MR"), ("LI", "SL", "AML", "SL")]:
        for q, z, i in h.keys("qzi", more, less) if schedule in market.names[h.day] else []:
            mwh = h.sum(more, q=q, z=z, i=i) - h.sum(less, q=q, z=z, i=i)
            h.charge(charge, q, mwh * h.highest("MCPE", z=z, i=i), i)


def deviation(market, h):
    for q, i in h.keys("qi", "MR", "QRS", "INS", "RENMR", "RENRS"):
        if "QRS" not in market.names[h.day] or not h.has("EREG", i=i):
            continue
        deviations = {}
        for z in h.all("z"):
            mr, qrs, ins, made, due = (h.sum(n, q=q, z=z, i=i) for n in ["MR", "QRS", "INS", "RENMR", "RENRS"])
            deviations[z] = mr - qrs - ins - (clamp(made, due / 2, due * 3 / 2) - due)
        qrs, ins, insew, dsbul = (h.sum(name, q=q, i=i) for name in ["QRS", "INS", "INSEW", "DSBUL"])
        total = sum(deviations.values()) - insew - dsbul
        band = max(5, Fraction(15, 1000) * abs(qrs + ins + insew))
        regulation = h.sum("EREG", i=i)
        factor = clamp((abs(regulation) - 25) / 100, 0, 1)
        alike = {z: mwh for z, mwh in deviations.items() if mwh * total > 0}
        for z, mwh in alike.items():
            price = h.highest("MCPE", z=z, i=i)
            is_over = total > band and regulation < -25 and price > h.highest("URCBENCH")
            if is_over or (total < -band and regulation > 25 and price < 0):
                h.charge("URC", q, stored(total * mwh / sum(alike.values())) * price * factor, i)


def balancing_load(market, hours):
    """Intervals are numbered from the day's first, and may lie outside it."""

    def interval(n):
        return market.clock[hours[0].starts + 60 * (n // 4)], n % 4 + 1

    today = range(4 * len(hours))
    for q in {q for h in hours for q in h.all("q", "DQ")}:

        def read(name, n, q=q):
            h, i = interval(n)
            return h.highest(name, q=q, i=i)

        def hour_from(n):
            return sum(read("BMR", n + k) for k in range(4))

        instructed = [n for n in today if read("DQ", n)]
        baseline = hours[0].highest("AIML", q=q)
        if baseline is None:
            baseline = min(hour_from(instructed[0] - 4), max(hour_from(instructed[-1] + 5 + 4 * k) for k in range(4)))
        held, mw, length = {}, 0, 0
        for n in today:
            length = 1 if n in instructed and n - 1 not in instructed else length + 1
            if mw := read("DQ", n) or (mw if length <= 4 else 0):
                held[n] = mw
        is_withheld = False
        if any(h.has("BULSIG", q=q) for h in hours):
            base = hours[0].highest("BULBASE", q=q)
            if base is None:
                base = least(
                    hour_from(instructed[0] - 4), hour_from(instructed[-1] + 5), hours[0].highest("BULBID", q=q)
                )
            is_withheld = max(read("BMR", n) - (base / 4 - (read("BULSIG", n) or 0)) for n in list(held)[:4]) > 0
        for n, mw in held.items():
            limit = read("DIBUL", n)
            delivered = least(max(0, baseline - 4 * read("BMR", n)), mw, limit and max(0, limit))
            h, i = interval(n)
            h.charge("PCBUL", q, -delivered * h.highest("MCPCNS") / 4, i)
            h.charge("WHBUL", q, is_withheld * delivered * h.highest("MCPCNS") / 4, i)


def out_of_merit(market, h):
    for q, r, z in h.keys("qrz", "COOMRP"):
        factor = h.highest("PFOOMRP", q=q, r=r)
        if factor is None:
            days = (market.days.get(days_after(h.day, -n), {}).values() for n in range(1, 91))
            uses = sum(any(other.sum("COOMRP", r=r) > 0 for other in hours) for hours in days)
            factor = Fraction(3, 2) if uses <= 5 else Fraction(5, 4) if uses <= 10 else 1
        bid, price = h.highest("BPRP", q=q, r=r), h.highest("MCPCRP", z=z)
        if price is None or (bid is None and h.has("NEXTRP", z=z)):
            price = h.highest("NEXTRP", z=z)
        earned = h.sum("COOMRP", q=q, r=r, z=z) * least(factor * price, bid)
        h.charge("PCOOMRP", q, -max(earned, h.sum("OOMCVC", q=q, r=r)))
    for q, r, z, i in h.keys("qrzi", "IOOMUP", "IOOMDN"):
        where = {"q": q, "r": r, "z": z, "i": i}
        above, price = h.sum("MR", **where) - h.sum("OL", **where), h.highest("MCPE", z=z, i=i)
        if h.has("IOOMUP", **where):
            margin = least(18 * h.highest("FI"), h.highest("BP", q=q, r=r)) - price
            mwh, verified = max(0, min(above, h.sum("IOOMUP", **where))), h.sum("OOMEVC", q=q, r=r, i=i)
            h.charge("PEOOMUP", q, -max(mwh * max(0, margin), verified and verified - mwh * price), i)
        h.charge("PEOOMDN", q, -max(0, min(-above, h.sum("IOOMDN", **where))) * max(0, price), i)


def congestion(market, h):
    for k, mwh in h.rows("ILCUP"):
        h.charge("PLCUP", k["q"], -h.highest("PREMUP", q=k["q"], r=k["r"]) * mwh, k["i"])
    for k, mwh in h.rows("ILCDN"):
        margin = h.highest("MCPE", z=k["z"], i=k["i"]) - h.highest("PREMDN", q=k["q"], r=k["r"])
        h.charge("PLCDN", k["q"], -margin * mwh, k["i"])


@cache
def available(h, name, q, r):
    """What a unit had in an hour, and what it should have had."""
    had = h and h.highest(name, q=q, r=r)
    if had is None:
        return None
    if name != "AVAILPLANCAP":
        return had, 1
    due = least(h.highest("RMRCAP", q=q, r=r), h.highest("TESTCAP", q=q, r=r))
    return least(had, h.highest("MISCONDLOWCAP", q=q, r=r), due), due


def availability(market, h, loaded, name, q, r):
    """A(e), for the loaded factor or that of the window."""
    factor = h.highest(loaded, q=q, r=r)
    if factor is None:
        window = [available(market.clock.get(h.starts - 60 * n), name, q, r) for n in range(WINDOW)]
        factor = stored(sum(had for had, _ in window) / sum(due for _, due in window)) if all(window) else 1
    return clamp(1 - 2 * (Fraction(85, 100) - factor), 0, 1)


def contracts(market, h):
    for keys, price in h.rows("STBYPRICE"):
        unit = {"q": keys["q"], "r": keys["r"]}
        cap = h.highest("RMRCAP", **unit)
        untested = cap - least(cap, h.highest("TESTCAP", **unit))
        billed = cap * max(0, availability(market, h, "RMREAF", "AVAILPLANCAP", **unit) - 2 * untested / cap)
        h.charge("SBRMR", keys["q"], -price * billed)
    for charge, term, *names in [("SSB", "HRPRICE", "SCEAF", "AVAILSYNC"), ("PCBS", "BSCP", "BSEAF", "AVAILBLK")]:
        for keys, price in h.rows(term):
            h.charge(charge, keys["q"], -price * availability(market, h, *names, q=keys["q"], r=keys["r"]))
    for q, r, z, i in h.keys("qrzi", "RS", "MR"):
        if h.has("RMRCAP", q=q, r=r):
            scheduled, metered = (h.sum(name, q=q, r=r, z=z, i=i) for name in ["RS", "MR"])
            rate, gas, variable = (h.highest(name, q=q, r=r) for name in ["RMRMULT", "GASPR", "VARCOST"])
            h.charge("ERMR", q, -min(scheduled, metered) * (rate * gas + variable), i)
            h.charge("ERRMR", q, max(0, metered - scheduled) * h.highest("MCPE", z=z, i=i) / 10, i)
    for charge, sign, term, quantity in [
        ("SURMR", -1, "STARTPR", "STARTS"),
        ("RUNFEE", -1, "RUNPR", "RUNNING"),
        ("SCURMR", -1, "SCSTARTPR", "SCSTARTS"),
    ]:
        for k, count in h.rows(quantity):
            h.charge(charge, k["q"], sign * h.highest(term, q=k["q"], r=k["r"]) * count, k["i"])
    for k, _ in sorted(h.rows("UMF"), key=lambda row: row[0]["i"]):
        if (h.day, k["r"]) not in market.fined:
            market.fined.add((h.day, k["r"]))
            h.charge("UMRMR", k["q"], h.highest("UMFEE", q=k["q"], r=k["r"]), k["i"])
    for keys, mvarh in h.rows("MVARINS"):
        h.charge("VARPAY", keys["q"], -h.highest("VP") * mvarh, keys["i"])


def allocate(h):
    for name, members in POOLS.items():
        for q, share in h.shares("HLRS").items():
            h.charge(name, q, -h.charged(members) * share)
    for name, members in INTERVAL_POOLS.items():
        for i in INTERVALS:
            for q, share in h.shares("LRS", i=i).items():
                h.charge(name, q, -h.charged(members, i) * share, i)

"""Seeded, invented markets that are rich in ties and reach every nodal formula."""

import random
from decimal import Decimal
from fractions import Fraction

from reference import SERVICES, since
from reference_samples import hours_of, local, midnight

LOADS = ["QA", "QB", "QC"]
SUPPLIERS = {"QC": ["C1", "C2"], "QD": ["D1", "D2"], "QE": ["E1"]}
QSES = [*LOADS, "QD", "QE"]
RESOURCES = [(q, r) for q, resources in SUPPLIERS.items() for r in resources]


class InventedDay:
    """A day's values, put into `hour`, or into the whole day where that is None. A coarse hour makes ties."""

    def __init__(self, seed, day):
        self.random = random.Random(f"{seed} {day}")
        self.day, self.values, self.hour, self.is_coarse = day, {}, None, True

    def put(self, name, value, chance=1.0, i=None, q=None, r=None, z=None, m=None):
        if self.random.random() < chance:
            self.values[name, self.hour, i, q, r, z, m] = Fraction(value)

    def mw(self, most=100):
        unit = 2 if self.is_coarse else 10**6
        return Fraction(self.random.randint(0, most * unit), unit)

    def price(self):
        return Fraction(self.random.choice([2500000, 2499999, *self.random.sample(range(1, 9000), 4)]), 100)

    def lines(self):
        return [
            ",".join([self.day, hour_cells(hour), str(i or ""), name, *(key or "" for key in keys), text(value)])
            for (name, hour, i, *keys), value in self.values.items()
        ]


class Market(InventedDay):
    def __init__(self, seed, day, rulebook, hours=None, awarded_intervals=3):
        super().__init__(seed, day)
        self.rulebook, self.awarded_intervals = rulebook, awarded_intervals
        for self.hour in hours or sorted(hours_of(day))[:3]:
            self.is_coarse = self.random.random() < 0.6
            self.add_shares()
            for xx in SERVICES if since(rulebook, "nodal_2023") else SERVICES[:4]:
                self.add_day_ahead(xx)
                (self.add_co_optimized if rulebook == "rtc_2025" else self.add_nodal)(xx)
            if rulebook == "nodal_2024":
                self.add_telemetry()

    def add_shares(self):
        if self.random.random() < 0.2:
            for i in (None, 1, 2, 3, 4):
                first, second = (Fraction(self.random.randint(1, 4 * 10**11), 10**12) for _ in "12")
                for q, share in zip(LOADS, [first, second, 1 - first - second], strict=True):
                    self.put("LRS" if i else "HLRS", share, i=i, q=q)
            return
        for i in (1, 2, 3, 4):
            self.put("RTAML", 100 if self.is_coarse else 100 + self.mw(20000), i=i, q="QA")
            self.put("RTAML", 50 if self.is_coarse else 50 + self.mw(), i=i, q="QB", z="NORTH")
            self.put("RTAML", 50 if self.is_coarse else self.mw(), i=i, q="QB", z="WEST")
            self.put("RTAML", 200 if self.is_coarse else self.mw(40) - 20, i=i, q="QC")

    def add_day_ahead(self, xx):
        self.put(f"MCPC{xx}", self.price(), m="DAM")
        for q, r in RESOURCES:
            self.put(f"PC{xx}R", self.mw(self.random.choice([100, 3000])), 0.7, q=q, r=r, m="DAM")
        self.put(f"PC{xx}", self.mw(), 0.3, q="QE", m="DAM")
        has_obligations = self.random.random() < 0.85
        for q in LOADS:
            self.put(f"DA{xx}O" if has_obligations else f"DA{xx}AMT", self.mw(900), q=q)
            self.put(f"DASA{xx}Q", self.mw(30) - 5, 0.4, q=q)

    def add_nodal(self, xx):
        is_2006 = self.rulebook == "nodal_2006"
        for m in self.random.sample(["SASM1", "SASM2", "RSASM1"], self.random.randint(0, 3)):
            self.put(f"MCPC{xx}", self.price(), m=m)
            for q, r in RESOURCES:
                self.put(f"PC{xx}R", self.mw(20), 0.3, q=q, r=r, m=m)
            self.put(f"PC{xx}" if is_2006 else f"RTPC{xx}", self.mw(20), 0.3, q="QE", m=m)
            self.put(f"{xx}RP", self.mw(5), 0.3, q="QC", m=m)
            self.put(f"{xx}SQ", self.mw(20), 0.3, q="QA", m=m)
            for q in SUPPLIERS if m == "RSASM1" else []:
                self.put(f"R{xx}FQ", self.mw(10), 0.3, q=q, m=m)
                self.put(f"{xx}COPQ", self.mw(), 0.4, q=q, m=m)
        for name in ["xxFQ", "xxINFQ", "xxCS", "xxCP", "xxTRSQ", "xxTRPQ", "RUCxxQ", "RTSAxxQ", "TxxFQ"]:
            for q in QSES:
                self.put(name.replace("xx", xx), self.mw(8), 0.15, q=q)

    def add_telemetry(self):
        for i in (1, 2, 3, 4):
            self.put("RTRSVPOR", self.price(), 0.9, i=i)
            self.put("RTRDP", self.price() / 10, 0.3, i=i)
        self.put("AVGRTASIP", self.price())
        for q, r in RESOURCES[:4]:
            for name in ["TELRUR", "TELRDR", "TELRRSR", "TELNSR", "TELECRR"]:
                self.put(name, self.mw(60), 0.7, q=q, r=r)
            for name, most, chance in [("NPF", 90, 0.5), ("LPC", 30, 0.5)]:
                self.put(name, self.mw(most), chance, q=q, r=r)
            for name in ["TELRRSRC", "TELECRRC", "TELNSRC"]:
                self.put(name, self.mw(40), 0.1, q=q, r=r)

    def add_co_optimized(self, xx):
        for name in ["DAxxOAWD", "xxTS", "xxTP", "RTxxTO"]:
            for q in QSES:
                self.put(name.replace("xx", xx), self.mw(20), 0.25, q=q)
        for i in (1, 2, 3, 4):
            self.put(f"RTMCPC{xx}", self.price(), i=i)
            for q, r in RESOURCES if i <= self.awarded_intervals else []:
                self.put(f"RT{xx}AWD", self.mw(), 0.6, i=i, q=q, r=r)
                self.put(f"RTMCPC{xx}R", self.price(), 0.2, i=i, q=q, r=r)
                self.put(f"RT{xx}DQ", self.mw(10), 0.1, i=i, q=q, r=r)
            for name, chance in [(f"RT{xx}ILD", 0.3), ("RTEIRD", 0.05), ("RTASIRD", 0.05)]:
                self.put(name, self.price(), chance, i=i, q=self.random.choice(list(SUPPLIERS)))

    def drop(self, *prefixes):
        self.values = {key: value for key, value in self.values.items() if not key[0].startswith(prefixes)}


class OwnLoad(InventedDay):
    """What gives one QSE its shares: its load, which may be negative, and ERCOT's totals."""

    def __init__(self, seed, day):
        super().__init__(seed, day)
        for self.hour in hours_of(day):
            self.put("HLOADTOT", 4000 + self.mw(), 0.5)
            for i in (1, 2, 3, 4):
                self.put("LOADTOT", 1000 + self.mw(), i=i)
                for z in ("NORTH", "WEST"):
                    self.put("RTAML", self.mw() - 45, i=i, q="QA", z=z)


def hour_cells(hour):
    return f"{hour[0]},{'NY'[hour[1]]}" if hour else ","


def text(value):
    return f"{Decimal(value.numerator) / value.denominator:f}"


def telemetry_samples(seed, day):
    """For a day and the two before it, with most samples near the midnight and the change of clocks."""
    rng = random.Random(f"{seed} {day}")

    def minutes(count):
        wide = rng.sample(range(midnight(day, -2), midnight(day, 1)), count)
        return wide + rng.sample(range(midnight(day) - 300, midnight(day) + 300), count)

    samples = {}
    for q, r in RESOURCES[:4]:
        for name in ["TELRUR", "TELRRSR", "TELNSR", "TELECRR", "NPF", "LPC"]:
            samples[name, q, r] = {m: Fraction(rng.randint(0, 9000), 100) for m in minutes(rng.choice([1, 8]))}
        samples["DEPLOYED", q, r] = {m: Fraction(rng.random() < 0.4) for m in minutes(4)}
    samples["RUTRSQ", "QD", None] = {m: Fraction(rng.randint(0, 900), 100) for m in minutes(5)}
    return samples


def sced_samples(seed, day):
    """Runs from before midnight to past the change of clocks, with one gap of more than an hour."""
    rng = random.Random(f"{seed} {day}")
    runs = [midnight(day) - 13]
    while runs[-1] < midnight(day) + 250:
        runs.append(runs[-1] + (70 if len(runs) == 20 else rng.randint(1, 9)))
    samples = {}
    for xx in SERVICES:
        samples[f"RTMCPC{xx}S", None, None] = {m: Fraction(rng.randint(0, 2500000), 100) for m in runs}
        samples[f"RTRDPA{xx}S", None, None] = {m: Fraction(rng.randint(0, 900), 100) for m in rng.sample(runs, 5)}
        for q, r in RESOURCES:
            samples[f"RT{xx}AWDS", q, r] = {m: Fraction(rng.randint(0, 50), 10) for m in rng.sample(runs, 25)}
    return samples


def sample_lines(samples):
    lines = [
        f"{local(minute):%Y-%m-%d %H:%M:%S},{'NY'[local(minute).fold]},{name},{q or ''},{r or ''},{text(value)}"
        for (name, q, r), series in samples.items()
        for minute, value in series.items()
    ]
    random.Random(0).shuffle(lines)
    return lines

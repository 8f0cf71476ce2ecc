"""Seeded, invented days that reach every zonal formula."""

from fractions import Fraction
from itertools import product

from random_markets import LOADS, RESOURCES, SUPPLIERS, InventedDay, hour_cells, text
from reference_samples import hours_of
from reference_zonal import INTERVALS, SERVICES

ZONES = ["NORTH", "WEST"]
PLACES = [(q, r, ZONES[n % 2]) for n, (q, r) in enumerate(RESOURCES)]
# The first unit of each contract has a window of availability, and the second a loaded factor in some hours.
MUST_RUN, CONDENSERS, BLACK_START = RESOURCES[0:3:2], RESOURCES[1:4:2], RESOURCES[4:2:-1]


class QuietDay(InventedDay):
    """What later days look back on: availability, and uses out of merit."""

    def __init__(self, seed, day):
        super().__init__(seed, day)
        self.bids = {}
        for q, r in MUST_RUN:
            self.put("RMRCAP", 100, q=q, r=r)
            self.put("TESTCAP", 80 + self.mw(30), 0.5, q=q, r=r)
        for self.hour in hours_of(day):
            (q, r), (condenser_q, condenser), (black_q, black) = MUST_RUN[0], CONDENSERS[0], BLACK_START[0]
            self.put("AVAILPLANCAP", 30 + self.mw(90), q=q, r=r)
            self.put("MISCONDLOWCAP", self.mw(), 0.05, q=q, r=r)
            self.put("AVAILSYNC", self.random.random() < 0.7, q=condenser_q, r=condenser)
            self.put("AVAILBLK", self.random.random() < 0.8, q=black_q, r=black)
        for n, (q, r, z) in enumerate(PLACES):
            self.put("COOMRP", 1, 0.04 * n, q=q, r=r, z=z)
            self.put("NEXTRP", 1, z=z)


class BusyDay(QuietDay):
    def __init__(self, seed, day):
        super().__init__(seed, day)
        self.hour = None
        self.add_terms()
        for self.hour in hours_of(day):
            self.is_coarse = self.random.random() < 0.6
            self.add_shares()
            self.add_balancing_load()
            if self.hour[0] <= 4:
                self.add_capacity()
                self.add_replacement()
                for i in INTERVALS:
                    self.add_energy(i)
                    self.add_out_of_merit_energy(i)
                self.add_services()
        for self.hour, i, z in product(sorted(hours_of(day))[:4], INTERVALS, ZONES):
            self.put("URR", self.mw(30), 0.5, i=i, q="QC", z=z)

    def signed(self, most):
        return self.mw(2 * most) - most

    def add_terms(self):
        for name in ["URCBENCH", "FI", "VP"]:
            self.put(name, self.mw(9))
        for units, names in [
            (MUST_RUN, ["STBYPRICE", "RMRMULT", "GASPR", "VARCOST", "STARTPR", "UMFEE"]),
            (CONDENSERS, ["HRPRICE", "RUNPR", "SCSTARTPR"]),
            (BLACK_START, ["BSCP"]),
        ]:
            for (q, r), name in product(units, names):
                self.put(name, Fraction(self.random.randint(1, 9000), 100), q=q, r=r)
        self.put("PFOOMRP", "1.1", 0.3, q="QC", r="C2")
        self.put("AIML", 40 + self.mw(), q="QB")
        self.put("BULBASE", 60 + self.mw(200), q="QB")
        self.put("BULBID", self.mw(200), 0.5, q="QA")

    def add_shares(self):
        if self.hour[0] > 4:
            for i in (None, *INTERVALS):
                share = Fraction(self.random.randint(0, 10**12), 10**12)
                self.put("LRS" if i else "HLRS", share, i=i, q="QA")
                self.put("LRS" if i else "HLRS", 1 - share, i=i, q="QB")
            return
        for i, q, z in product(INTERVALS, LOADS, ZONES):
            self.put("AML", self.signed(20) if q == "QC" else 50 + self.mw(), 0.8 if z == "WEST" else 1, i=i, q=q, z=z)
            if q == "QB" and z == "NORTH":
                self.put("DCEXP", self.mw(50), 0.5, i=i, q=q, z=z)

    def add_balancing_load(self):
        """QA's baseline comes of its readings, and QB's is loaded."""
        for m in ("DAM", "AP1"):
            self.put("MCPCNS", self.price(), self.hour[0] > 4, m=m)
        for i, q in product(INTERVALS, ["QA", "QB"]):
            self.put("BMR", self.mw(30), i=i, q=q)
            self.put("DQ", 1 + self.mw(60), 0.25 * (6 <= self.hour[0] <= (18 if q == "QA" else 24)), i=i, q=q)
            self.put("BULSIG", self.mw(5), 0.5, i=i, q=q)
            self.put("DIBUL", self.mw(50) - 5, 0.2, i=i, q=q)

    def add_capacity(self):
        prices = [self.price() for _ in range(4)]
        bids = self.bids[self.day, self.hour] = []
        for xx in SERVICES:
            self.put(f"{xx}PLAN", 200 + self.mw(400))
            is_loaded = self.random.random() < 0.2
            self.put(f"MCPC{xx}", self.price(), 1 if is_loaded else 0.2, m="DAM")
            self.put(f"MCPC{xx}", self.price(), m="AP1")
            self.put(f"MCPC{xx}", self.price(), 0.3, m="AP2")
            for q in SUPPLIERS:
                self.put(f"CD{xx}", self.mw(), is_loaded, q=q)
                if self.random.random() < 0.3:
                    added = self.mw()
                    self.put(f"CA{xx}", added, q=q, m="AP1")
                    self.put(f"DEF{xx}", added // 2, 0.5, q=q)
                self.put(f"ND{xx}", self.mw(), 0.2, q=q)
                for price, link in zip(self.random.sample(prices, 3), ["", "A", "B"], strict=True):
                    bids.append((xx, q, price, 1 + self.mw(), link))
            bids.append((xx, "QD", 0, Fraction(1, 2), "C"))
            for q in [*LOADS, "QD"]:
                self.put(f"SA{xx}", self.mw(40), 0.4, q=q)
                self.put(f"SAAP{xx}", self.mw(10), 0.2, q=q)
            self.put(f"{xx}ADD", self.mw(), 0.1)
            if self.random.random() < 0.25:
                for q in LOADS:
                    self.put(f"COB{xx}", 60 + self.mw(), q=q)
            if self.random.random() < 0.5:
                self.put(f"CES{xx}", self.mw(), q="QD")
                if is_loaded or self.random.random() < 0.3:
                    self.put(f"DP{xx}", self.price())
                else:
                    self.put(f"{xx}PLAN", 2000)

    def add_replacement(self):
        self.put("MCPCRP", self.price(), z="NORTH", m="DAM")
        self.put("MCPCRP", self.price(), 0.5, z="NORTH", m="AP1")
        self.put("NEXTRP", self.price(), 0.5, z="NORTH")
        self.put("NEXTRP", self.price(), z="WEST")
        for q, r, z in PLACES:
            self.put("ZCRP", self.mw(), 0.6 * (z == "NORTH"), q=q, r=r, z=z)
            self.put("PABCRP", self.price(), q=q, r=r)
            self.put("LCRP", self.mw(), 0.5, q=q, r=r)
            self.put("RPBID", self.mw(), 0.5, q=q, r=r)
            self.put("PREMUP", self.price(), q=q, r=r)
            self.put("PREMDN", self.price(), q=q, r=r)
            self.put("BPRP", self.price(), 0.5, q=q, r=r)
            self.put("BP", self.mw(150), 0.5, q=q, r=r)
            if self.random.random() < 0.6:
                self.put("COOMRP", 1 + self.mw(), q=q, r=r, z=z)
                self.put("OOMCVC", self.mw(3000), 0.3, q=q, r=r)
        for i, q, z in product(INTERVALS, LOADS, ZONES):
            self.put("CL", 400 + self.mw(300), 0.9, i=i, q=q, z=z)
            self.put("MMS", self.signed(20), 0.2, i=i, q=q, z=z)
        self.put("CSCRP", self.signed(500), 0.5, q="QA")

    def add_energy(self, i):
        self.put("EREG", self.signed(150), 0.9, i=i)
        for z in ZONES:
            self.put("MCPE", self.price() * self.random.choice([1, -1]), i=i, z=z)
            for q in LOADS:
                self.put("SL", self.mw(150), 0.8, i=i, q=q, z=z)
            for q, name in product(SUPPLIERS, ["QRS", "INS", "RENMR", "RENRS"]):
                size = 5 if (q, name) == ("QD", "QRS") else 1  # enough for a deadband above the least
                mwh = self.signed(10) if name == "INS" else size * self.mw()
                self.put(name, mwh, 0.9 if name == "QRS" else 0.4, i, q, z=z)
            self.put("MR", self.mw(600), 0.3, i=i, q="QD", z=z)
        for q in SUPPLIERS:
            self.put("INSEW", self.signed(20), 0.3, i=i, q=q)
            self.put("DSBUL", self.mw(10), 0.3, i=i, q=q)
        for q, r, z in PLACES:
            self.put("MR", self.mw(), 0.9, i=i, q=q, r=r, z=z)
            self.put("RS", self.mw(), 0.7 * ((q, r) in MUST_RUN), i=i, q=q, r=r, z=z)

    def add_out_of_merit_energy(self, i):
        for q, r, z in PLACES:
            self.put("OL", self.mw(), 0.8, i=i, q=q, r=r, z=z)
            self.put(self.random.choice(["ILCUP", "ILCDN"]), self.mw(20), 0.3, i=i, q=q, r=r, z=z)
            self.put("IOOMDN", self.mw(40), 0.4, i=i, q=q, r=r, z=z)
            if self.random.random() < 0.5:
                self.put("IOOMUP", 1 + self.mw(40), i=i, q=q, r=r, z=z)
                self.put("OOMEVC", self.mw(300), 0.2, i=i, q=q, r=r)

    def add_services(self):
        for name, (q, r) in [("RMREAF", MUST_RUN[1]), ("SCEAF", CONDENSERS[1]), ("BSEAF", BLACK_START[1])]:
            self.put(name, self.mw() / 100, 0.7, q=q, r=r)
        for q, r in CONDENSERS:
            self.put("RUNNING", Fraction(self.hour[0], 4), 0.6, q=q, r=r)
        for i in INTERVALS:
            for name, units in [("STARTS", MUST_RUN), ("UMF", MUST_RUN), ("SCSTARTS", CONDENSERS)]:
                for q, r in units:
                    self.put(name, 1 if name == "UMF" else i, 0.2, i=i, q=q, r=r)
            for q, r in RESOURCES:
                self.put("MVARINS", self.mw(), 0.3, i=i, q=q, r=r)


def bid_lines(bids):
    return [
        ",".join([day, hour_cells(hour), xx, q, text(price), text(mw), link])
        for (day, hour), rows in bids.items()
        for xx, q, price, mw, link in rows
    ]

"""Invented zonal days, one for each rule that the whole-day cases do not reach. Both engines settle them."""

from support import BIDS_HEADER, SAMPLES_HEADER, days_after, rows_of, write

HALVES = "AML q=A z=N i=* 10; AML q=B z=N i=* 10;"
QUARTERS = "AML q=A z=N i=* 10; AML q=B z=N i=* 30;"
ADDED = HALVES + "RUPLAN 60; SARU q=A 30; CDRU q=B 30; CARU q=B m=AP1 60; MCPCRU m=DAM 10; MCPCRU m=AP1 8;"
OUT_OF_MERIT = """
    MR q=A r=R z=N i=1 35; OL q=A r=R z=N i=1 25; QRS q=A z=N i=1 25; IOOMUP q=A r=R z=N i=1 12; FI h= 2;
    MCPE z=N i=1 26; LRS q=B i=* 1;
"""
INTERRUPTED = QUARTERS + "AIML q=A h= 40; MCPCNS 8; DQ q=A i=* 20; BMR q=A i=1 5; BMR q=A i=2 5; BMR q=A i=4 5;"

VALUES = {
    "added": ADDED,
    "default": ADDED + "DEFRU q=B 20",
    "undelivered": ADDED + "NDRU q=B 10",
    "replacement": QUARTERS + "ZCRP q=A r=R z=N 30; MCPCRP z=N 6; LCRP q=A r=R 10; PABCRP q=A r=R 9; RPBID q=A r=R 25",
    "interrupted": INTERRUPTED + "BMR q=A i=3 6; BULBASE q=A h= 40; BULSIG q=A i=* 5",
    "congestion": QUARTERS
    + """ILCUP q=A r=R z=N i=1 5; PREMUP q=A r=R 8; ILCDN q=B r=S z=N i=1 5; PREMDN q=B r=S 15; MCPE z=N i=1 26""",
    "cost above": OUT_OF_MERIT + "OOMEVC q=A r=R i=1 500",
    "cost below": OUT_OF_MERIT + "OOMEVC q=A r=R i=1 300",
    "no cost": OUT_OF_MERIT,
    "misconduct": "UMFEE q=A r=R h= 10000; UMF q=A r=R i=2 1; UMF q=A r=R h=19 i=1 1; LRS q=B i=* 1",
    "small bid": HALVES + "RUPLAN 10",
    "regulation": "RURESP q=A 10; RDRESP q=B 30",
    "balancing": "INS q=A z=N i=* 25",
    "reserve": "RRRESP q=A 50",
    "regulator": "".join(
        f"AVRMIN q=A r=R h={h} {on}; VSSMIN q=A r=R h={h} 60;" for h, on in [(1, 58), (2, 60), (3, 59)]
    )
    + "BSAGES q=A r=R h= 1; BSAGEL q=A r=R h= 2; BSAGEC q=A r=R h= 9",
    "tests": "RRRESP q=A 1",
}
HELD = {
    "default_not_replaced": ADDED + "DEFRU q=B 61",
    "missing_reading": INTERRUPTED,
    "missing_price": "ILCUP q=A r=R z=N i=1 5",
}
DAY = {name: days_after("2002-01-08", 15 * n) for n, name in enumerate([*VALUES, *HELD])}

# Each is "minutes after 16:00, determinant, QSE, resource, value".
SAMPLES = {
    "regulation": [(m, "BIAS", "", "", 5000) for m in range(0, 60, 5)]
    + [(m, "SCE", "A", "", [10, -24, 25, 0, 3, -30][m // 10]) for m in range(0, 60, 5)],
    "balancing": [(m, "SCE", "A", "", [2, -4, 5, 1][m // 15]) for m in range(0, 60, 5)],
    "reserve": [(m, "INSTRR", "A", "", 50 * (m < 13)) for m in range(14)]
    + [(m, "SCE", "A", "", {10: -2, 12: 11}.get(m, 0)) for m in range(14)],
    "tests": [(m, "ACTGEN", "A", "", 100 if m < 0 else 120 if m > 12 else 110) for m in range(-1, 60)]
    + [(0, "RRTEST", "A", "", 20), (0, "NSTEST", "A", "", 20), (0, "RGTEST", "A", "", 20)]
    + [(m, "RGEXP", "A", "", int(m > 12)) for m in range(60)]
    + [(1, "FREQOK", "A", "R", 1), (2, "FREQOK", "A", "R", 0), (3, "VSSACK", "A", "R", 120)]
    + [(0, "LIMITED", "A", "R", 1), (60, "LIMITED", "A", "R", 0)]
    + [(0, "LIMHI", "A", "R", 50), (0, "RESMW", "A", "R", 53)],
}


def write_examples(folder, days=VALUES):
    lines = [line for name, text in days.items() for line in rows_of(DAY[name], text)]
    lines += [line for name in days for line in rows_of(days_after(DAY[name], -7), HALVES)]
    write(folder / "values.csv", lines)
    samples = [
        ",".join(map(str, [f"{DAY[name]} {16 + minute // 60}:{minute % 60:02}:00", "N", *rest]))
        for name, rows in SAMPLES.items()
        for minute, *rest in rows
    ]
    write(folder / "samples.csv", samples, SAMPLES_HEADER)
    bids = [f"{DAY['small bid']},17,N,RU,A,1,0.5,", f"{DAY['small bid']},17,N,RU,B,5,10,"]
    write(folder / "bids.csv", bids, BIDS_HEADER)
    return folder

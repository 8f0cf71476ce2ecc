"""What a user might write instead: the benchmark's year settled in Polars and floats, with no checks and no history.

Usage: floats.py YEAR.parquet FOLDER
"""

import sys
from pathlib import Path

import polars as pl

HOUR = ["operating_day", "hour_ending"]
POOL = [*HOUR, "service"]


def main(year: Path, folder: Path) -> None:
    rows = pl.scan_parquet(year).with_columns(pl.col("value").cast(pl.Float64))
    name, value, cost = pl.col("determinant"), pl.col("value"), pl.col("cost")

    def of(prefix: str, letters: int = -1) -> pl.LazyFrame:
        service = name.str.slice(len(prefix)).str.head(letters)
        return rows.filter(name.str.starts_with(prefix)).with_columns(service=service)

    loads = of("RTAML").group_by(*HOUR, "qse").agg(value.sum())
    shares = loads.select(*HOUR, "qse", share=value / value.sum().over(HOUR))
    awards = of("PC").group_by(*POOL, "qse").agg(mw=value.sum())
    priced = awards.join(of("MCPC", 3).select(*POOL, "value"), on=POOL)
    payments = priced.select(*POOL, "qse", amount=(-pl.col("mw") * value).round(2)).collect()
    payments.write_parquet(folder / "payments.parquet")

    costs = payments.lazy().group_by(POOL).agg(cost=-pl.col("amount").sum())
    pools = costs.join(of("DA").group_by(POOL).agg(total=value.sum()), on=POOL)
    charges = of("DA").join(pools, on=POOL).join(shares, on=[*HOUR, "qse"])
    charges = charges.with_columns(day_ahead=(cost * value / pl.col("total")).round(2))
    real_time = (cost * pl.col("share") - pl.col("day_ahead")).round(2)
    charges.select(*POOL, "qse", "day_ahead", real_time=real_time).sink_parquet(folder / "charges.parquet")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

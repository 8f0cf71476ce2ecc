"""What a user would write instead: the charges of nodal_2024 in Polars and floats, with no checks or history.

Usage: floats.py FOLDER OUT.parquet
"""

import sys

import polars as pl

HOUR = ["operating_day", "hour_ending", "repeated_hour"]
KEYS = [*HOUR, "service"]
SERVICES = ["RU", "RD", "RR", "NS", "ECR"]
col = pl.col


def main(folder: str, out: str) -> None:
    rows = (
        pl.scan_parquet(f"{folder}/*.parquet")
        .with_columns(col("value").cast(pl.Float64), col("qse", "market", "determinant").cast(pl.Categorical))
        .drop("resource", "zone")
        .collect()
        .lazy()
    )

    def values(symbol: str, name: str, *keys: str) -> pl.LazyFrame:
        services = {symbol.replace("xx", service): service for service in SERVICES}
        found = rows.filter(col("determinant").is_in(list(services)))
        return found.select(
            *HOUR,
            *keys,
            col("determinant").replace_strict(services, return_dtype=pl.Enum(SERVICES)).alias("service"),
            col("value").alias(name),
        )

    def total(frame: pl.LazyFrame, name: str) -> pl.LazyFrame:
        return frame.group_by(KEYS).agg(col(name).sum())

    def cents(amount: pl.Expr) -> pl.Expr:
        return amount.round(2, mode="half_away_from_zero")

    def charge(frame: pl.LazyFrame, symbol: str, amount: str) -> pl.LazyFrame:
        before, after = symbol.split("xx")
        return frame.select(
            *HOUR,
            "qse",
            charge_type=col("service").replace_strict(
                {x: before + x + after for x in SERVICES}, return_dtype=pl.Categorical
            ),
            amount=col(amount),
        )

    prices = values("MCPCxx", "price", "market")
    awards = values("PCxxR", "mw", "qse", "market").group_by(*KEYS, "qse", "market").agg(col("mw").sum())
    paid = awards.join(prices, on=[*KEYS, "market"]).with_columns(paid=cents(-col("price") * col("mw")))
    paid_day_ahead = paid.filter(market="DAM")

    floor = rows.filter(col("determinant") == "RTRSVPOR").group_by(HOUR).agg(floor=col("value").mean())
    failures = (
        values("xxFQ", "failed", "qse")
        .join(prices.group_by(KEYS).agg(col("price").max()), on=KEYS)
        .join(floor, on=HOUR)
        .with_columns(fine=cents(pl.max_horizontal("price", "floor") * col("failed")))
    )

    load = rows.filter(col("determinant") == "RTAML").group_by(*HOUR, "qse").agg(col("value").sum())
    shares = load.select(*HOUR, "qse", share=col("value") / col("value").sum().over(HOUR))
    arranged, obligations = values("DASAxxQ", "arranged", "qse"), values("DAxxO", "obligation", "qse")
    hours = (
        paid.group_by(KEYS)
        .agg(col("mw").sum(), col("paid").sum(), day_ahead=col("paid").filter(market="DAM").sum())
        .join(failures.group_by(KEYS).agg(col("failed").sum(), col("fine").sum()), on=KEYS, how="left")
        .join(total(arranged, "arranged"), on=KEYS, how="left")
        .join(total(obligations, "obligation"), on=KEYS)
        .fill_null(0)
        .select(
            *KEYS,
            day_ahead_price=-col("day_ahead") / (col("obligation") - col("arranged")),
            pool=col("mw") + col("arranged") - col("failed"),
            price=-(col("paid") + col("fine")) / (col("mw") - col("failed")),
        )
    )
    allocated = (
        obligations.join(arranged, on=[*KEYS, "qse"], how="left")
        .fill_null(0)
        .join(hours, on=KEYS)
        .join(shares, on=[*HOUR, "qse"])
        .with_columns(day_ahead=cents(col("day_ahead_price") * (col("obligation") - col("arranged"))))
        .with_columns(
            adjustment=cents(col("price") * (col("pool") * col("share") - col("arranged")) - col("day_ahead"))
        )
    )
    charges = [
        charge(paid_day_ahead, "PCxxAMT", "paid"),
        charge(paid.filter(col("market") != "DAM"), "RTPCxxAMT", "paid"),
        charge(failures, "xxFQAMT", "fine"),
        charge(allocated, "DAxxAMT", "day_ahead"),
        charge(allocated, "RTxxAMT", "adjustment"),
    ]
    pl.concat(charges).sink_parquet(out)


if __name__ == "__main__":
    main(*sys.argv[1:])

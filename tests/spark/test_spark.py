"""The same models on Spark, in session mode. `make test-spark` runs this; each build takes minutes."""

import json
import os
from decimal import Decimal

import pytest
from dbt.cli.main import dbtRunner

from support import MARTS, ROOT, SHARED, Database, expected_charges, rows_of, write
from test_real_time import RIGHT as REAL_TIME
from zonal_examples import write_examples

pyspark = pytest.importorskip("pyspark.sql", reason="the extra `spark` is not installed")

CASES = sorted((ROOT / "tests" / "cases").glob("*_*")) + sorted((SHARED / "cases" / "whole-day").glob("*"))
CORRECTED_DAY = "2017-11-01"


class Cluster:
    def __init__(self, folder):
        self.folder = folder
        self.twin = Database(folder / "twin.duckdb")

    def dbt(self, *words):
        return dbtRunner().invoke(
            [
                *words,
                *("--target", "spark", "--project-dir", str(ROOT), "--profiles-dir", str(ROOT)),
                *("--target-path", str(self.folder / "target"), "--log-path", str(self.folder / "target")),
            ]
        )

    def settle(self, *paths, exclude=(), **variables):
        """Settles on Spark, and then the same on DuckDB."""
        if paths:
            self.twin.run("load", *paths, "--parquet", self.folder / "raw")
        outcome = self.dbt(
            *("build", "--exclude-resource-type", "unit_test", *(("--exclude", *exclude) if exclude else ())),
            *("--vars", json.dumps(variables | {"raw_location": str(self.folder / "raw")})),
        )
        assert outcome.success, outcome.exception or [
            r.message for r in outcome.result if r.status in ("error", "fail")
        ]
        self.twin.run("settle", *(word for name, value in variables.items() for word in (f"--{name}", value)))

    def rows(self, query):
        return [tuple(row) for row in pyspark.SparkSession.builder.getOrCreate().sql(query).collect()]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("spark")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setenv("ERCOT_SETTLE_SPARK_DIR", os.fspath(folder))
        cluster = Cluster(folder)
        dated = [case / "input" for case in CASES if case.name not in ("nodal_2006", "zonal_prr602")]
        dated += [ROOT / "tests" / "cases" / "faults" / case for case in REAL_TIME]
        cluster.settle(*dated, write_examples(folder / "examples"), ROOT / "tests" / "cases" / "dispute")
        correction = write(folder / "correction.csv", rows_of(CORRECTED_DAY, "MCPCRU 12"))
        old = [case / "input" for case in CASES if case.name == "nodal_2006"]
        unneeded = ["tag:rtc", "test_type:generic"]
        cluster.settle(*old, correction, rulebook="nodal_2006", exclude=[*unneeded, "tag:zonal"])
        if SHARED.is_dir():
            cluster.settle(rulebook="zonal_prr602", again="2005-10-23..2005-10-30", exclude=[*unneeded, "tag:nodal"])
        yield cluster


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.parent.name}-{case.name}")
def test_a_case_settles_to_the_cent(cluster, case):
    expected = expected_charges(case)
    days = ", ".join({f"date '{key[0]}'" for key in expected})
    found = cluster.rows(f"""
        select cast(operating_day as string), hour_ending, repeated_hour, settlement_interval, qse, charge_type,
            sum(amount)
        from marts.fct_charge_history
        where operating_day in ({days}) and run_number = {2 if case.name == "zonal_prr602" else 1}
        group by all having sum(amount) <> 0
    """)
    assert {row[:-1]: row[-1] for row in found} == expected


def test_a_correction_makes_a_second_run_that_bills_the_difference(cluster):
    bills = cluster.rows(f"""
        select qse, amount, previous_amount, bill_amount from marts.fct_bill_amounts
        where operating_day = date '{CORRECTED_DAY}' and run_number = 2 and charge_type = 'PCRUAMT' order by qse
    """)
    # 60.5 and 39.5 MW, at $12 in place of $10.05.
    assert bills == [
        ("QC", Decimal("-726.00"), Decimal("-608.03"), Decimal("-117.97")),
        ("QD", Decimal("-474.00"), Decimal("-396.98"), Decimal("-77.02")),
    ]


@pytest.mark.parametrize("mart", MARTS)
def test_a_mart_is_the_same_as_on_duckdb(cluster, mart):
    described = cluster.twin.rows(f"describe marts.{mart}")
    columns = ", ".join(
        f"cast({name} as string)" if kind == "TIMESTAMP" else name
        for name, kind, *_ in described
        if name != "published_at"
    )
    query = f"select {columns} from marts.{mart}"
    assert sorted(cluster.rows(query), key=str) == sorted(cluster.twin.rows(query), key=str)


@pytest.fixture(scope="module")
def prorate(cluster):
    outcome = cluster.dbt("compile", "--inline", "select {{ prorate('dollars', 'part', 'whole') }} as amount")
    assert outcome.success
    query = outcome.result[0].node.compiled_code + (
        " from (select cast({} as decimal(18, 2)) as dollars, cast({} as decimal(38, 12)) as part,"
        " cast({} as decimal(38, 12)) as whole)"
    )
    return lambda *values: cluster.rows(query.format(*values))[0][0]


@pytest.mark.parametrize(
    "values",
    [
        pytest.param((10**7, 1000, "0.000001"), id="an amount of 17 digits"),
        pytest.param((2**32, 2**32, 1), id="a quotient that would wrap round to zero"),
        pytest.param((10**12, 10**10, 10**10), id="a dividend of 23 digits"),
        pytest.param((10**12, 10**13, 10**13), id="a product of more than 38 digits"),
    ],
)
def test_a_number_that_is_too_large_stops_at_the_limit_that_holds_its_day(prorate, values):
    assert prorate(*values) == 10**12


def test_numbers_within_the_limits_are_prorated(prorate):
    assert prorate(-1000, 999, "0.000001") == Decimal("-999000000000.00")
    assert prorate(100, 1, 0) is None
    assert prorate("null", 1, 1) is None


def test_a_large_remainder_is_divided_to_twelve_places(cluster):
    outcome = cluster.dbt("compile", "--inline", "select {{ divide('200000000000', '300000000000') }} as quotient")
    assert outcome.success
    assert cluster.rows(outcome.result[0].node.compiled_code) == [(Decimal("0.666666666667"),)]

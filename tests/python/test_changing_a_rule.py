"""A data engineer edits a formula: tries it on a copy, prices it, tests it in CI, and publishes it."""

import re
import shlex

import pytest

from support import MARKET, ROOT, Checkout, Database, write_days

pytestmark = pytest.mark.slow

DAY, NEXT_DAY = "2025-01-01", "2025-01-02"
ONLY_NODAL = ("--exclude", "tag:zonal", "tag:rtc")
AGAIN = ("--vars", f"{{again: '{DAY}'}}")
# Failures cost twice as much.
DOUBLED = ("int_nodal_failures.sql", "avgrtasip) * failures.failed_mw", "avgrtasip) * 2 * failures.failed_mw")
FAILING = MARKET + "RUFQ q=QC 10; AVGRTASIP 1"


@pytest.fixture(scope="module")
def checkout(folder):
    return Checkout(folder)


@pytest.fixture
def settled(db, tmp_path):
    db.run("settle", write_days(tmp_path / "day.csv", {DAY: FAILING}))
    return db


def test_the_target_dev_never_writes_the_real_file(checkout, settled, tmp_path):
    settled.path.chmod(0o600)
    before = settled.path.read_bytes()
    with checkout.edited(*DOUBLED):
        said = checkout.dbt(settled, "run", "--target", "dev", *AGAIN, *ONLY_NODAL)
    assert f"In the copy for development: Published 1 day ({DAY})" in said
    assert "published under other rules" in said
    assert settled.path.read_bytes() == before
    copy = Database(tmp_path / "test.dev.duckdb")
    assert copy.amounts(DAY)["QC", "RUFQAMT"] == "200.00"
    assert copy.path.stat().st_mode & 0o777 == 0o600

    # The copy lasts until the real file changes.
    checkout.dbt(settled, "run", "--target", "dev", "--select", "fct_days")
    assert copy.day(DAY) == ("current", 2)
    settled.run("load", write_days(tmp_path / "next.csv", {NEXT_DAY: MARKET}))
    checkout.dbt(settled, "run", "--target", "dev", "--select", "fct_days")
    assert (copy.day(DAY), copy.day(NEXT_DAY)) == (("current", 1), ("waiting", None))


def test_whatif_prices_an_edited_rule_and_settle_says_that_the_rules_changed(checkout, settled, tmp_path):
    assert "0 sums would change" in settled.run("whatif").out
    with checkout.edited(*DOUBLED):
        priced = checkout.run(settled, "whatif", "--by", "charge").out
        assert ["RUFQAMT", "100.00", "200.00", "100.00"] in [line.split() for line in priced.splitlines()]
        # The rule's $100 is no part of what another price would change.
        capped = checkout.run(settled, "whatif", "--by", "charge", "--cap", "MCPCRU=9").out
        assert ["RUFQAMT", "200.00", "180.00", "-20.00"] in [line.split() for line in capped.splitlines()]
        assert settled.day(DAY) == ("current", 1)
        said = checkout.run(settled, "settle", write_days(tmp_path / "next.csv", {NEXT_DAY: FAILING})).out
        assert "published under other rules" in said
        assert "other rules" not in checkout.run(settled, "settle", "--again", NEXT_DAY).out


def test_an_attempt_that_met_other_rules_publishes_nothing(checkout, settled):
    checkout.dbt(settled, "run", "--select", "staging", *AGAIN, *ONLY_NODAL)
    with checkout.edited(*DOUBLED):
        checkout.dbt(settled, "run", "--select", "intermediate", *ONLY_NODAL)
    said = checkout.dbt(settled, "run", "--select", "checks", "publish", *ONLY_NODAL, expect=1)
    assert "Nothing was published" in said
    assert settled.day(DAY) == ("current", 1)


def test_the_recipe_for_ci_works_from_nothing_and_catches_a_wrong_formula(checkout, db, tmp_path):
    recipe = re.search(r"## CI.*?```sh\n(.*?)```", (ROOT / "docs" / "dbt.md").read_text(), re.DOTALL)[1]
    *_, parse, load, build, test = (shlex.split(line, comments=True) for line in recipe.splitlines())
    assert (parse[:2], load[0]) == (["dbt", "parse"], "ercot-settle")
    db.dbt("parse", target=checkout.path.parent / "main" / "target")
    db.run(load[1], ROOT / load[2])
    with checkout.edited(*DOUBLED):
        checkout.dbt(db, *build[1:])
        failed = re.findall(r"\d (?:FAIL \d+|ERROR) (\w+)", checkout.dbt(db, *test[1:], expect=1))
    assert set(failed) == {"int_nodal_failures"}


def code_hashes(checkout, db, *words):
    """Of the nodal and the zonal rules."""
    checkout.dbt(db, "compile", "--select", "installed_rules", *words)
    (compiled,) = (checkout.path / "target" / "compiled").rglob("installed_rules.sql")
    return re.findall("'([0-9a-f]{32})'", compiled.read_text())[:2]


@pytest.fixture(scope="module")
def unedited(checkout, folder):
    return code_hashes(checkout, Database(folder / "hashes.duckdb"))


@pytest.mark.parametrize(
    ("edit", "moves"),
    [
        (("stg_values.sql", "'in_force.value', 6", "'in_force.value', 1"), [True, True]),
        (("in_force.sql", "corrected_at desc", "corrected_at asc"), [True, True]),
        (("int_zonal_regulation.sql", "select", "select distinct"), [False, True]),
        (("int_listed_charges.sql", "'rtdasamt'", "'-rtdasamt'"), [True, False]),
    ],
)
def test_the_rules_hash_moves_with_all_that_amounts_come_from(checkout, db, unedited, edit, moves):
    with checkout.edited(*edit):
        assert [new != old for new, old in zip(code_hashes(checkout, db), unedited, strict=True)] == moves


def test_the_rules_hash_ignores_names_paths_comments_marts_and_models_that_no_amount_reads(unedited, db, tmp_path):
    checkout = Checkout(tmp_path)
    checkout.file("int_nodal_pools.sql").rename(checkout.path / "models/intermediate/nodal/int_renamed.sql")
    checkout.file("arithmetic.sql").rename(checkout.path / "macros/build/moved.sql")
    for path in [*checkout.path.glob("m*/**/*.sql"), *checkout.path.glob("models/**/*.yml")]:
        text = path.read_text().replace("int_nodal_pools", "int_renamed").replace("round_to_cents", "to_cents")
        path.write_text(text.replace("-- Protocols", "-- It's in  the Protocols").replace("\nselect\n", "\nselect\n\n"))
    (checkout.path / "models/intermediate/my_debug.sql").write_text("select * from {{ ref('int_renamed') }}")
    with checkout.edited("fct_runs.sql", "select", "select distinct"):
        assert code_hashes(checkout, db) == unedited


def test_the_rules_hash_follows_a_rule_into_any_folder_and_into_a_var(db, tmp_path):
    checkout = Checkout(tmp_path)
    mine = checkout.path / "models" / "my_factor.sql"
    mine.write_text("select {{ var('factor', 1) }} as factor")
    with checkout.edited("int_nodal_failures.sql", "from failures\n", "from failures, {{ ref('my_factor') }}\n"):
        hashes = [code_hashes(checkout, db), code_hashes(checkout, db, "--vars", "{factor: 2}")]
        mine.write_text("select 3 as factor")
        hashes.append(code_hashes(checkout, db))
    assert [len(set(of_design)) for of_design in zip(*hashes, strict=True)] == [3, 1]

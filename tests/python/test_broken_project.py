"""Plain dbt on a project whose models are broken on purpose, or which has a sixth service and a new charge."""

import re

import pytest

from support import LOADS, MARKET, Checkout, Database, days_after, write_days

pytestmark = pytest.mark.slow

GOOD, SIXTH, LATE = "2025-01-01", "2025-02-01", "2025-02-02"
# An invariant, the model that is broken for it, and how. Each breaks on a day of its own.
BREAKS = {
    "shares_sum_to_one": (
        "int_shares",
        "select * replace ((share * if({on}, 2, 1))::decimal(28, 12) as share) from ({sql})",
    ),
    "allocated_cost_sums_to_total": (
        "int_nodal_cost_allocations",
        "select * replace ((xxq + if({on}, 1, 0))::decimal(28, 12) as xxq) from ({sql})",
    ),
    "charges_net_to_zero": (
        "int_charge_sums",
        "select * replace (amount + if({on} and symbol = 'PCxxAMT', 1, 0) as amount) from ({sql})",
    ),
    "payments_equal_price_times_quantity": (
        "int_capacity_payments",
        "select * replace ((pcxxamt + if({on}, 1, 0))::decimal(18, 2) as pcxxamt) from ({sql})",
    ),
    "keys_are_unique": None,
    "nothing_staged_is_lost": None,
}
DAYS = {code: days_after(GOOD, n) for n, code in enumerate(BREAKS, start=1)}


def add_a_charge(project):
    """$2 for each MW that is late, by the steps of the manual."""
    models = project / "models" / "intermediate"
    keys = "operating_day, hour_id, service, qse"
    formula = '{symbol: xxLATEAMT, rulebooks: nodal_2024, section: "0", text: 2 * xxLATE}'
    added = {
        project
        / "seeds/determinants.csv": "nodal,xxLATE,,,input,quantity,MW,hour,qse,false,6,false,1000,false,,,0,Late",
        project / "seeds/charge_types.csv": "nodal,xxLATEAMT,Late charge,Failure charges,RTM,0",
        models / "inputs/nodal/int_late.sql": f"select {keys}, value as late_mw from {{{{ ref('int_values') }}}} "
        "where symbol = 'xxLATE'",
        models / "nodal/int_late_charges.sql": f"select {keys}, {{{{ round_to_cents('2 * late_mw') }}}} as xxlateamt "
        "from {{ ref('int_late') }}",
        models / "nodal/_models.yml": "  - {name: int_late_charges, description: Late., columns: [{name: xxlateamt, "
        f"description: Late., config: {{meta: {{formulas: [{formula}]}}}}}}]}}",
        project / "models/publish/results/int_listed_charges.sql": "{% call for_family('nodal') %} union all "
        "{{ charge('xxLATEAMT', ref('int_late_charges'), 'xxlateamt', 'service qse') }} {% endcall %}",
    }
    for path, text in added.items():
        with path.open("a") as file:
            file.write(text + "\n")
    costs = models / "nodal" / "int_nodal_allocation_prices.sql"
    late = "select {{ keys }}, xxlateamt as amount from {{ ref('int_late_charges') }} union all"
    costs.write_text(costs.read_text().replace("with amounts as (", f"with amounts as ({late}"))


@pytest.fixture(scope="module")
def broken(folder):
    checkout = Checkout(folder)
    project = checkout.path
    for path in project.rglob("_unit_tests.yml"):
        path.unlink()
    for code, (model, change) in ((code, how) for code, how in BREAKS.items() if how):
        (path,) = project.glob(f"models/**/{model}.sql")
        path.write_text(change.format(on=f"operating_day = '{DAYS[code]}'", sql=f"\n{path.read_text()}\n"))
    add_a_charge(project)
    db = Database(folder / "broken.duckdb")
    with (project / "seeds" / "services.csv").open("a") as services:
        services.write("DRR,Dispatchable Reliability Reserve,nodal_2024,false,,DRRS,\n")

    def command(*words):
        return checkout.run(db, *words).out

    db.command = command
    sixth = "MCPCDRR 4; PCDRRR q=QC r=C1 30; DADRRO q=QA 15; DADRRO q=QB 15;" + LOADS
    days = dict.fromkeys([GOOD, *DAYS.values()], MARKET) | {SIXTH: sixth, LATE: MARKET + "RULATE q=QC 20"}
    command("load", write_days(folder / "days.csv", days))
    # Another pipeline writes a key twice, and an hour that does not exist.
    db.execute(f"""
        insert into raw.determinants from raw.determinants where operating_day = '{DAYS["keys_are_unique"]}'
            and qse = 'QC';
        insert into raw.determinants select * replace (26 as hour_ending) from raw.determinants
        where operating_day = '{DAYS["nothing_staged_is_lost"]}' and determinant = 'MCPCRU';
        update raw.coverage set row_count = null;
    """)
    db.plain = lambda *words, expect=0: db.dbt(
        *words, "--exclude", "tag:zonal", "tag:rtc", project=project, target=folder / "target", expect=expect
    )
    db.built = db.plain("build", "--exclude", "test_type:generic", expect=1)
    return db


@pytest.mark.parametrize("code", BREAKS)
def test_a_broken_invariant_holds_its_day(broken, code):
    assert broken.day(DAYS[code]) == ("held", None)
    assert broken.findings(DAYS[code], "hold") == {code}


def test_a_held_day_ends_the_build_red_and_other_days_go_on(broken):
    failed = re.findall(r"FAIL \d+ (\w+_\w+)", broken.built.stdout)
    assert sorted(failed) == ["no_day_is_held", "nothing_staged_is_lost"]
    assert broken.day(GOOD) == ("current", 1)


def test_holds_can_be_warnings(broken):
    tested = broken.plain("test", "--select", "path:tests/invariants/holds", "--vars", "{holds_fail: false}")
    assert "WARN=2 " in tested.stdout


def test_a_sixth_service_is_one_row_of_a_seed(broken, folder):
    # The payment is 30 MW at $4, and the loads are one to three.
    assert broken.amounts(SIXTH) == {
        ("QC", "PCDRRAMT"): "-120.00",
        ("QA", "DADRRAMT"): "60.00",
        ("QB", "DADRRAMT"): "60.00",
        ("QA", "RTDRRAMT"): "-30.00",
        ("QB", "RTDRRAMT"): "30.00",
    }
    out = broken.command("explain", "--qse", "QA", "--day", SIXTH, "--hour", "17", "--charge", "RTDRRAMT")
    assert "MCPCDRR[DAM] = 4" in out
    broken.command("report", "--out", folder / "report.html")
    assert "Dispatchable Reliability Reserve" in (folder / "report.html").read_text()


def test_a_run_under_other_rules_is_told_apart(broken):
    assert "other rules" not in broken.command("status")
    assert f"3 days settled under other rules than those installed. To redo: ercot-settle settle --again {GOOD}.." in (
        broken.run("status").out
    )
    out = broken.run("explain", "--qse", "QC", "--day", GOOD, "--hour", 17, "--charge", "PCRUAMT").out
    assert "The formulas shown are newer than this run" in out


def test_a_new_charge_takes_only_the_manuals_steps(broken):
    amounts = broken.amounts(LATE)
    assert (amounts["QC", "RULATEAMT"], amounts["QA", "RTRUAMT"]) == ("40.00", "-260.00")
    out = broken.command("explain", "--qse", "QC", "--day", LATE, "--hour", "17", "--charge", "RULATEAMT")
    assert "= 2 * RULATE" in out

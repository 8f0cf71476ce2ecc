"""A simulated market, and its report in headless Chromium."""

import shutil

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from support import MARKET, ROOT, Database, command, write_days

pytestmark = pytest.mark.slow

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
ATTACK = "</SCRIPT><IMG/SRC=X/ONERROR=ALERT(1)><B>X</B>"
# Across the start of co-optimization, and a day of 25 hours.
SPANS = [("2025-12-03", 4), ("2015-11-01", 1)]


@pytest.fixture(scope="module")
def settled(folder):
    for first, days in SPANS:
        command("simulate", "--out", folder / "in", "--from", first, "--days", days, "--qses", 300, "--resources", 40)
    db = Database(folder / "simulated.duckdb")
    odd = write_days(folder / "odd.csv", {"2025-07-01": MARKET + f"PCRUR q={ATTACK} r=X 99999"})
    db.run(
        "settle",
        folder / "in",
        odd,
        ROOT / "examples" / "market",
        ROOT / "tests" / "cases" / "dispute" / "ercot",
        "--export",
        folder / "out",
    )
    return db


def test_a_simulated_market_settles_with_no_finding(settled, folder):
    simulated = "operating_day not in ('2025-07-01', '2025-07-15')"
    assert settled.column(f"select status from marts.fct_days where {simulated}") == ["current"] * 5
    assert settled.rows(f"from marts.fct_findings where {simulated}") == []
    assert {"RTPCRRAMT", "RRFQAMT", "LARTECRAMT"} & set(
        settled.column(f"select charge_type from marts.fct_charges where {simulated}")
    )
    assert len(list((folder / "out" / "fct_charges").iterdir())) == 7


def test_a_small_simulated_market_has_no_finding_either(db, tmp_path):
    command("simulate", "--out", tmp_path / "in", "--from", "2026-08-01", "--days", 1, "--qses", 12, "--resources", 30)
    db.run("settle", tmp_path / "in")
    assert db.column("select completeness from marts.fct_days") == ["complete"]


def test_a_simulated_day_depends_on_its_seed_alone(tmp_path):
    def day(name, first, days, seed):
        command("simulate", "--out", tmp_path / name, "--from", first, "--days", days, "--seed", seed)
        return duckdb.sql(
            f"from '{tmp_path / name}/*.parquet' where operating_day = '2025-01-02' order by all"
        ).fetchall()

    assert day("a", "2025-01-01", 3, 1) == day("b", "2025-01-02", 1, 1) != day("c", "2025-01-02", 1, 2)


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")
@pytest.mark.parametrize(
    ("flags", "charts", "words"),
    [
        ([], 3, [ATTACK, "RUFQAMTQSETOT", "SIM_Q001", "$/kW-month"]),
        (["--qse", ATTACK, "--from", "2025-07-01", "--to", "2025-07-01"], 3, [ATTACK, "-999,990.00"]),
        (["--resource", "X"], 1, [ATTACK, "999,990.00", "energy is not included"]),
        (["--from", "2030-01-01"], 0, ["No operating day is settled"]),
    ],
    ids=["whole", "one qse", "one resource", "empty"],
)
def test_the_report_draws_offline_and_names_stay_text(settled, tmp_path, flags, charts, words):
    path = tmp_path / "report.html"
    settled.run("report", "--out", path, *flags)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM).new_page(offline=True)
        events = []
        for kind in ("pageerror", "dialog", "request"):
            page.on(kind, lambda event: events.append(getattr(event, "url", event)))
        page.goto(path.as_uri())
        page.wait_for_function(f"document.querySelectorAll('.chart .cartesianlayer').length == {charts}")
        assert events == [path.as_uri()]
        assert page.locator("img, b").count() == 0
        assert all(word in page.inner_text("body") for word in words)
        for width in (1280, 375):
            page.set_viewport_size({"width": width, "height": 800})
            page.wait_for_function("document.documentElement.scrollWidth <= window.innerWidth")

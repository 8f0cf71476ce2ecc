"""The seeds, the models, the command and the manual agree with one another."""

import re
import runpy
from datetime import date, timedelta

import jinja2
import pytest

from ercot_settle import project
from ercot_settle.project import catalogue, formulas
from reference_samples import hours_of
from support import MARTS, ROOT, command

MODELS = {path.stem: path.read_text() for path in (ROOT / "models").rglob("*.sql")}
CHECKS = [path.stem for path in (ROOT / "models" / "checks").glob("*/*.sql") if not path.stem.startswith("int_")]


def test_the_changes_of_the_clocks_are_those_of_the_time_zone():
    for year in project.seed("clock_changes"):
        assert (len(hours_of(year["spring_day"])), len(hours_of(year["autumn_day"]))) == (23, 25)


def test_dated_rulebooks_follow_one_another_without_a_gap():
    dated = [book for book in project.seed("rulebooks") if book["first_day"]]
    ends = [date.fromisoformat(book["last_day"]) + timedelta(days=1) for book in dated[:-1]]
    assert ends == [date.fromisoformat(book["first_day"]) for book in dated[1:]]


def test_no_two_symbols_give_one_name():
    rows = project.seed("determinants")
    services = {"nodal": 5, "zonal": 4}
    assert len(catalogue.determinants()) == sum(
        services[r["market_design"]] if "xx" in r["determinant"] else 1 for r in rows
    )


def test_every_check_is_read_before_publishing():
    assert [name for name in CHECKS if f"'{name}'" not in MODELS["rule_findings"] + MODELS["all_findings"]] == []


def test_no_mart_changes_with_the_arithmetic_of_the_rules():
    names = "|".join(re.findall(r"macro (\w+)", (ROOT / "macros" / "arithmetic.sql").read_text()))
    marts = (ROOT / "models" / "marts").rglob("*.sql")
    assert [path.stem for path in marts if re.search(rf"\b({names})\(", path.read_text())] == ["rpt_estimates"]


def test_no_model_names_a_day_or_a_float():
    assert [name for name, sql in MODELS.items() if re.search(r"'20\d\d-|\b(double|float)\b", sql)] == []


@pytest.mark.parametrize("rulebook", catalogue.rulebooks())
def test_every_computed_name_under_a_charge_has_a_formula(rulebook):
    known = formulas.entries(catalogue.rulebooks()[rulebook]["market_design"])
    charges = [name for name in catalogue.charge_types() if name in known and formulas.formula(rulebook, name)]
    names = set().union(*(formulas.names_under(rulebook, charge) for charge in charges))
    assert len(charges) > 10
    assert [n for n in names if known[n].get("origin") == "computed" and not formulas.formula(rulebook, n)] == []


def test_every_charge_that_is_not_loaded_has_a_formula():
    explained = {row["symbol"] for row in formulas.written()}
    assert {row["symbol"] for row in project.seed("charge_types")} - explained == {"CSCRP"}


def test_the_reference_page_is_current():
    page = runpy.run_path(str(ROOT / "scripts" / "write_reference.py"))["page"]()
    assert (ROOT / "docs" / "reference.md").read_text(encoding="utf-8") == page + "\n", "run `make reference`"


def test_the_inputs_of_each_charge_are_current():
    lines = runpy.run_path(str(ROOT / "scripts" / "write_charge_inputs.py"))["lines"]()
    assert (ROOT / "seeds" / "charge_inputs.csv").read_text().splitlines() == lines, "run `make reference`"


def test_the_manual_lists_every_finding_mart_and_command():
    def missing(names, page):
        return [name for name in names if not re.search(rf"[` ]{name}\b", (ROOT / "docs" / page).read_text())]

    codes = {code for name in CHECKS for code in re.findall(r"(?:hold|warning)\(\s*'(\w+)'", MODELS[name])}
    assert missing(codes, "findings.md") == []
    assert missing(MARTS, "marts.md") == []
    assert missing(re.findall(r"^    ([a-z]+) ", command("--help").out, re.MULTILINE), "commands.md") == []


def test_another_adapter_is_refused_in_one_sentence():
    def refuse(message):
        raise ValueError(message)

    text = (ROOT / "macros" / "adapters" / "dispatch.sql").read_text()
    macros = jinja2.Template(text).make_module(
        {"target": {"type": "postgres"}, "exceptions": {"raise_compiler_error": refuse}}
    )
    for name in re.findall(r"dispatch\('(\w+)'", text):
        with pytest.raises(ValueError, match="runs on DuckDB and Spark only, not on postgres"):
            getattr(macros, f"default__{name}")("an argument")

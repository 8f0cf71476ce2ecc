"""The manual's commands, queries, names and links are true."""

import re
import shlex

import pytest

from support import ROOT, Database

DOCS = ROOT / "docs"


def follow(db, pages, folder):
    """Runs the pages' console blocks. A `settle` that an earlier page ran is not run again."""
    (folder / "examples").symlink_to(ROOT / "examples")
    settled = {}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for page in pages:
            blocks = re.findall(r"```console\n(.*?)```", (DOCS / page).read_text(), re.DOTALL)
            steps = re.findall(r"^\$ ercot-settle (.*)\n((?:[^$].*\n|\n)*)", "".join(blocks), re.MULTILINE)
            assert steps
            for typed, shown in steps:
                status = re.search(r"# ends with status (\d)", typed)
                words = shlex.split(typed, comments=True)
                out = settled.get(typed) or db.run(*words, expect=int(status[1]) if status else 0).out
                if words[0] == "settle":
                    settled[typed] = out
                assert [piece for piece in shown.split("...\n") if piece not in out] == [], f"{page}: {typed}\n{out}"


@pytest.fixture(scope="module")
def market(folder):
    db = Database(folder / "market.duckdb")
    follow(db, ["revenue.md", "spreadsheets.md"], folder)
    return db


def test_the_dispute_runs_as_written(db, tmp_path):
    follow(db, ["dispute.md", "billing.md", "one-qse.md"], tmp_path)
    assert db.column("select distinct status from marts.fct_disputes") == ["recovered"]


def test_the_five_queries_give_the_rows_shown(market):
    queries = re.findall(r"^(select .*?);\n-- (.*?)$", (DOCS / "marts.md").read_text(), re.DOTALL | re.MULTILINE)
    assert len(queries) == 5
    assert [" | ".join(map(str, market.rows(query)[0])) for query, _ in queries] == [row for _, row in queries]


def test_every_hourly_fact_joins_the_hours(market):
    having = "select table_name from duckdb_columns() where schema_name = 'marts' and column_name = ? order by all"
    assert market.column(having, "hour_key") == market.column(having, "hour_ending")


def test_every_name_on_the_page_of_traceability_exists():
    known = {path.stem for folder in ("models", "tests/invariants") for path in (ROOT / folder).rglob("*.sql")}
    for path in [*(ROOT / "tests" / "python").glob("test_*.py"), *(ROOT / "macros").rglob("*.sql")]:
        known |= set(re.findall(r"(?:def|macro) (\w+)", path.read_text()))
    assert set(re.findall(r"`(\w+)`", (DOCS / "traceability.md").read_text())) - known == set()


def test_every_link_leads_to_a_page_and_a_heading():
    broken = []
    for page in [*ROOT.glob("*.md"), *DOCS.glob("*.md")]:
        for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
            target = page.parent / name if name else page
            text = target.read_text() if anchor and target.exists() else ""
            headings = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in re.findall("(?m)^#+ (.*)", text)]
            if not target.exists() or (anchor and anchor not in headings):
                broken.append((page.name, name, anchor))
    assert broken == []

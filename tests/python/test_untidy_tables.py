"""Clean tables of each layout, after what people do to them, give the same rows or are refused with the cause."""

import csv
import random
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

from ercot_settle import cli
from support import Database

TRIALS = 10  # for each layout
DAY, KEYS = "2025-07-15", [(resource, hour) for resource in ("R1", "TOTAL_GAS") for hour in (17, 18)]
# Each has its raw table, its header, its rows, the columns of its MW or dollars, and a column of names.
CLEAN = {
    "long": (
        "determinants",
        "operating_day hour_ending determinant qse resource value",
        [[DAY, h, "PCRUR", "Q", r, 5] for r, h in KEYS],
        [5],
        4,
    ),
    "hours": (
        "determinants",
        "Date determinant qse resource HE17 HE18",
        [[DAY, "PCRUR", "Q", "R1", 5, 5], [DAY, "PCRUR", "Q", "R2", 7, 8]],
        [4, 5],
        3,
    ),
    "names": (
        "determinants",
        "interval_start qse resource PCRUR PCRDR",
        [[f"{DAY} {h}:00", "Q", r, h, h] for r, h in KEYS],
        [3, 4],
        2,
    ),
    "samples": (
        "samples",
        "timestamp determinant qse resource value",
        [[f"2026-07-15 {h}:00:05", "RTRUAWDS", "Q", r, h] for r, h in KEYS],
        [4],
        3,
    ),
    "bids": (
        "bids",
        "operating_day hour_ending service qse price mw",
        [["2003-07-15", h, "RU", q, 3, h] for q, h in KEYS],
        [5],
        3,
    ),
    "billed": (
        "billed",
        "operating_day hour_ending qse charge_type amount",
        [[DAY, h, q, "PCRUAMT", -9] for q, h in KEYS],
        [4],
        2,
    ),
    "resources": (
        "resource_attributes",
        "resource qse owner capacity_mw",
        [["R1", "Q", "O", 10], ["R2", "Q", "O", 20]],
        [3],
        0,
    ),
    "filings": (
        "filings",
        "qse charge_type first_day filed_on",
        [[q, "PCRUAMT", DAY, "2025-08-01"] for q in "AB"],
        [],
        0,
    ),
}


@dataclass
class Sheet:
    rng: random.Random
    layout: str
    header: list
    rows: list
    numbers: list
    name: int
    below: list = field(default_factory=list)
    footers: list = field(default_factory=list)
    edits: list = field(default_factory=list)  # of a worksheet

    def add_column(self, header, cells):
        self.header.append(header)
        for row, cell in zip(self.rows, cells, strict=False):
            row.append(cell)


def stack(sheet):
    order = list(range(len(sheet.header)))
    if sheet.rng.random() < 0.6:
        sheet.rng.shuffle(order)
    moved = [[row[index] for index in order] for row in (sheet.header, sheet.rows.pop())]
    sheet.below += [[]] * sheet.rng.randrange(2) + moved
    return "another table"


def merge(sheet):
    """Cells that are alike, downwards or across."""
    first, second = sheet.rows[0], sheet.rows[1] if sheet.rows[1:] else []
    ranges = [(2, index + 1, 3, index + 1) for index, cell in enumerate(second) if cell == first[index]]
    ranges += [(2, index + 1, 2, index + 2) for index in sheet.numbers[:-1] if first[index] == first[index + 1]]
    if ranges:
        top, left, bottom, right = sheet.rng.choice(ranges)
        sheet.edits.append(
            lambda page: page.merge_cells(f"{get_column_letter(left)}{top}:{get_column_letter(right)}{bottom}")
        )
    return "merged"


def hide(sheet):
    def old_sheet(page):
        old = page.parent.copy_worksheet(page)
        old.cell(2, sheet.name + 1).value, old.sheet_state = "OLD", "hidden"

    def row(page):
        page.row_dimensions[2].hidden = True

    def column(page):
        page.column_dimensions[get_column_letter(sheet.rng.randrange(len(sheet.header)) + 1)].hidden = True

    sheet.edits.append(sheet.rng.choice([old_sheet, row, column]))
    return "hidden"


def total(sheet):
    row = [*sheet.rows[0]]
    for index in sheet.numbers:
        row[index] = sum(other[index] for other in sheet.rows)
    if sheet.layout == "billed" and sheet.rng.random() < 0.5:
        row[1] = None
    else:
        row[sheet.name] = sheet.rng.choice(["Total", "Q total", "Grand Total", "Average", "Sum:"])
    sheet.below.append(row)
    return "total"


def unit(sheet):
    name, factor = (
        ("$", 1) if sheet.layout == "billed" else sheet.rng.choice([("kW", 1000), ("MW", 1), ("GW", Decimal("0.001"))])
    )
    form = sheet.rng.choice(["{} ({})", "{} [{}]", "{}_{}", "column", "footer"])
    if not sheet.numbers:
        return "unit"
    for index in sheet.numbers:
        for row in sheet.rows:
            row[index] *= factor
        if "{" in form:
            sheet.header[index] = form.format(sheet.header[index].removesuffix("_mw").replace("mw", "quantity"), name)
    if form == "column":
        sheet.add_column(sheet.rng.choice(["UOM", "Units"]), [name] * len(sheet.rows))
    if form == "footer":
        sheet.footers.append([f"All values are in {name}."])
    return "kW|GW|unit"


def comment(sheet):
    sheet.add_column(sheet.rng.choice(["Comment", "Notes", ""]), ["checked by ops", *[None] * len(sheet.rows)])
    return "no header"


def footer(sheet):
    sheet.footers += [[]] * sheet.rng.randrange(2) + [[sheet.rng.choice(["Source: our desk", "End of report"])]]
    return "footer"


def time_zone(sheet):
    name, hours = sheet.rng.choice([("UTC", 5), ("EPT", 1), ("CPT", 0), ("CDT", 0)])
    form = sheet.rng.choice(["header", "column", "footer"])
    if sheet.layout in ("resources", "filings"):
        return "zone"
    columns = [
        index for index, header in enumerate(sheet.header) if header.startswith(("hour_", "interval_", "timest", "HE"))
    ]
    for index in columns:
        if sheet.layout == "hours":
            sheet.header[index] = f"HE{int(sheet.header[index][2:4]) + hours}{sheet.header[index][4:]}"
        for row in sheet.rows * (sheet.layout != "hours"):
            is_hour = isinstance(row[index], int)
            row[index] = (
                row[index] + hours if is_hour else str(datetime.fromisoformat(row[index]) + timedelta(hours=hours))
            )
        sheet.header[index] += f" ({name})" * (form == "header")
    if form == "column":
        sheet.add_column("Time Zone", [name] * len(sheet.rows))
    if form == "footer":
        sheet.footers.append([f"Times are {name}."])
    return "UTC|EPT"


HABITS = [unit, time_zone, comment, stack, total, merge, hide, footer]  # in the order in which they can be done


def save(sheet, folder):
    rows = [sheet.header, *sheet.rows, *sheet.below, *sheet.footers]
    if not sheet.edits and sheet.rng.random() < 0.6:
        with (folder / "table.csv").open("w", newline="") as file:
            csv.writer(file).writerows(row + [""] * (len(sheet.header) - len(row)) for row in rows)
        return folder / "table.csv"
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for edit in sheet.edits:
        edit(book.active)
    book.save(folder / "table.xlsx")
    return folder / "table.xlsx"


@pytest.mark.parametrize("layout", CLEAN)
def test_an_untidy_table_gives_the_clean_rows_or_its_cause(layout, tmp_path, capsys):
    table, header, rows, numbers, name = CLEAN[layout]
    db, counts = Database(tmp_path / "untidy.duckdb"), Counter()
    stored = f"""select columns(lambda name: name not in ('load_id', 'line')) from raw.{table}
        where load_id >= (select max(command_id) from raw.loads) order by all"""
    for trial in range(TRIALS + 1):
        rng = random.Random(f"{layout} {trial}")
        sheet = Sheet(rng, layout, header.split(), [[*row] for row in rows], numbers, name)
        habits = rng.sample(HABITS, rng.randint(1, 3)) if trial else []
        causes = "|".join(habit(sheet) for habit in HABITS if habit in habits).split("|")
        status = cli.run(["load", "--reload", str(save(sheet, tmp_path)), "--db", str(db.path)])
        said = capsys.readouterr().err
        if not trial:
            clean = db.rows(stored)
            assert clean, said
        elif status:
            assert (status, any(cause in said for cause in causes)) == (2, True), (said, sheet)
            counts["refused"] += 1
        else:
            assert db.rows(stored) == clean, sheet
            counts["same"] += 1
    print(layout, dict(counts))
    assert counts["same"]

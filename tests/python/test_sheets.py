"""Every cell of a user's table is read, or has a place, or is refused by name."""

import openpyxl
import pytest

from support import ROOT, Database

CASES = ROOT / "tests" / "cases" / "faults"
OF_LAST_COMMAND = "load_id >= (select max(command_id) from raw.loads)"
WHEN = "strftime(operating_day, '%m-%d'), 'HE' || hour_ending || if(repeated_hour, '*', '')"
STORED = f"""
    select concat_ws(' ', {WHEN}, settlement_interval, determinant, nullif(market, 'DAM'), value::double)
    from raw.determinants where {OF_LAST_COMMAND}
    union all select concat_ws(' ', {WHEN}, settlement_interval, charge_type, amount)
    from raw.billed where {OF_LAST_COMMAND}
    union all select concat_ws(' ', {WHEN}, service, price::double, mw::double) from raw.bids where {OF_LAST_COMMAND}
    union all select concat_ws(' ', sampled_at_utc, value::double) from raw.samples where {OF_LAST_COMMAND}
    union all select concat_ws(' ', first_day, filed_on) from raw.filings where {OF_LAST_COMMAND}
    union all select concat_ws(' ', resource, qse, first_day) from raw.resources where {OF_LAST_COMMAND}
    union all select concat_ws(' ', resource, capacity_mw::double) from raw.resource_attributes where {OF_LAST_COMMAND}
"""


@pytest.fixture(scope="module")
def shared(folder):
    return Database(folder / "sheets.duckdb")


def loaded(db, path, *flags):
    db.run("load", "--reload", path, *flags)
    return "; ".join(sorted(db.column(STORED)))


def as_file(folder, text):
    path = folder / "table.csv"
    path.write_text(text.replace(" | ", "\n") + "\n")
    return path


@pytest.mark.parametrize(
    ("name", "right"),
    [
        ("utc-header.csv", "07-15 HE17 PCRUR 5.0"),
        ("timezone.csv", "07-15 HE17 PCRUR 5.0"),
        ("hour-beginning.csv", "07-15 HE17 PCRUR 5.0"),
        ("billed-by-he.csv", "07-15 HE17 PCRUAMT -1700.00; 07-15 HE18 PCRUAMT -1700.00"),
        ("unit-in-brackets.csv", "07-15 HE1 MCPCRU 10.0; 07-15 HE1 PCRUR 5.0"),
        ("he-mw.csv", "07-15 HE1 PCRUR 5.0; 07-15 HE2 PCRUR 6.0"),
        ("he2-dst.csv", "11-02 HE1 PCRUR 1.0; 11-02 HE2 PCRUR 2.0; 11-02 HE2* PCRUR 22.0; 11-02 HE3 PCRUR 3.0"),
        ("units-row.csv", "07-15 HE1 PCRUR 1.0; 07-15 HE2 PCRUR 2.0"),
        ("midnight-end.xlsx", "07-15 HE24 3 RTAML 5.0; 07-15 HE24 4 RTAML 6.0"),
        ("1904-filing.xlsx", "2025-07-15 2025-08-01"),
        ("kilowatts.csv", "07-15 HE1 PCRUR 5.0; 07-15 HE2 PCRUR 6.0"),
        ("merged-hours.xlsx", "; ".join(f"07-15 HE{hour} PCRUR 40.0" for hour in range(17, 21))),
        ("merged-market.xlsx", "07-15 HE1 PCRUR SASM1 1.0; 07-15 HE1 PCRUR SASM1 9.0"),
        ("hidden-sheet.xlsx", "07-15 HE1 PCRUR 1.0"),
    ],
)
def test_a_sheet_with_one_meaning_loads(shared, name, right):
    assert loaded(shared, CASES / "sheets" / name) == right


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("stacked.csv", "line 4, this looks like the header of another table"),
        ("stacked-other-order.csv", "line 3, this looks like the header of another table"),
        ("stacked-other-hours.xlsx", "line 4, this looks like the header of another table"),
        ("billed-with-subtotal.csv", "line 4, this row of PCRUAMT is for the whole day"),
        ("no-determinant.csv", "add a column determinant"),
        ("misspelt-determinant.csv", "Did you mean PCRUR by"),
        ("error-cells.xlsx", '"#N/A": this is an error of a formula'),
        ("average-row.csv", "row of totals"),
        ("column-without-header.csv", 'cell F2 is "2", but is not read: its column has no header'),
        ("spring-96-columns.csv", "may follow the clock, or be counted through"),
    ],
)
def test_a_sheet_with_two_meanings_is_refused(shared, name, said):
    assert said in shared.run("load", CASES / "sheets" / name, expect=2).err


@pytest.mark.parametrize("name", ["workbook-footer", "workbook-milliseconds"])
def test_ercots_workbooks_settle(db, name):
    assert "Warning" not in db.run("settle", CASES / "reports" / name).out
    assert str(db.value("select sum(amount) from marts.fct_charges where charge_type = 'RTRUIMBAMT'")) == "-299.14"


LONG, ROW, AWARD = "Date,HE,determinant,qse,resource,value", "2025-07-15,17,PCRUR,Q,R,5", "07-15 HE17 PCRUR 5.0"
BILLED, BILL = "Date,HE,qse,charge_type,amount", "2025-07-15,17,Q,PCRUAMT,-5"


@pytest.mark.parametrize(
    ("table", "right"),
    [
        (
            f"Awards, July | {LONG} | {ROW} | {LONG.upper()} | {ROW} |  | Source: desk | Made by Ops, 7/16/25",
            AWARD,
        ),
        (f",{LONG},Comment,updated_at | 0,{ROW},in kW before,2025-08-01 10:00", AWARD),
        (f"{LONG},interval_start,Interval End UTC,Day | {ROW},2025-07-15 16:00,2025-07-15 22:00,Tuesday", AWARD),
        (f"{LONG},Unit | {ROW}000,kW", AWARD),
        (f"{LONG},Unit | {ROW},CT1", AWARD),
        ("Date,HE (UTC),qse,resource,PCRUR_kW | 2025-07-15,22,Q,R,5e3", AWARD),
        ("Date,TZ,determinant,qse,resource,HB17 | 2025-07-15,US/Eastern,PCRUR,Q,R,5", AWARD),
        ("Hour Beginning,qse,resource,PCRUR | 2025-07-15 16:00,Q,R,5", AWARD),
        ("Date,Interval Start (UTC),MCPCRU ($/kWh) | 2025-07-16,02:00,0.005", "07-15 HE22 MCPCRU 5.0"),
        ("Date,HE,TZ,MCPCRU | 2025-11-02,2,CDT,1 | 2025-11-02,2,CST,2", "11-02 HE2 MCPCRU 1.0; 11-02 HE2* MCPCRU 2.0"),
        (
            "Timestamp UTC,determinant,qse,resource,value | 2026-01-13 06:00:05,RTRUAWDS,Q,R,5",
            "2026-01-13 06:00:05 5.0",
        ),
        ("interval_end,qse,charge_type,Amount ($) | 2026-01-13 05:15,Q,RTRUIMBAMT,1", "01-13 HE6 1 RTRUIMBAMT 1.00"),
        ("Date,HB,service,qse,Price ($/MW),kW | 2003-07-15,0,RU,Q,2,3000", "07-15 HE1 RU 2.0 3.0"),
        ("Resource Name,Capacity (kW),capacity_mwh | R,9900,20", "R 9.9"),
        ("resource,qse,Start Date,DUNS | R,TOTALENERGIES,2025-01-01,123", "R TOTALENERGIES 2025-01-01"),
        (f"{LONG} | {ROW} | 2025-07-15,17,PCRUR,Q,TOTAL_GAS,5", f"{AWARD}; {AWARD}"),
        (f"{LONG} | {ROW} | 2025-07-15,17,PCRUR,Q,Total Gas 1,6", f"{AWARD}; 07-15 HE17 PCRUR 6.0"),
        (f"{BILLED},MW,Price | {BILL},1,5", "07-15 HE17 PCRUAMT -5.00"),
    ],
)
def test_what_has_one_meaning_is_converted_and_what_changes_nothing_is_passed_over(shared, tmp_path, table, right):
    assert loaded(shared, as_file(tmp_path, table)) == right


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (f"{LONG},Deal | {ROW},a | {ROW},b", 'line 3, column Deal is "b", and on line 2 it is "a"'),
        (f"{BILLED},resource | {BILL},R | {BILL},S", "add them up in one row"),
        (f"{LONG},minute | {ROW},30", "it names a time, and is not this row's"),
        ("Date,Hour,qse,charge_type,amount | 2025-07-15,16,Q,PCRUAMT,1", "to hour_beginning if from 0 to 23"),
        ("Date,Period,qse,charge_type,amount | 2025-07-15,16,Q,PCRUAMT,1", "it names a time"),
        (f"{LONG},MCPCRU | {ROW},9", "seems to hold MCPCRU"),
        (f"{LONG},value.1 | {ROW},9", "a second column of values"),
        (f"{LONG},Type | {ROW},SASM", 'has "SASM"'),
        (f"{BILLED},Dr/Cr | {BILL},CR", "may change what the numbers mean"),
        (f"{BILLED} ($000) | {BILL}", "cannot be turned into $"),
        (f"{LONG},uom | {ROW},$", "cannot be turned into MW"),
        (f"{LONG} (MW),uom | {ROW},kW", "the header says MW"),
        (f"{LONG},timezone | {ROW},CST", "clocks did not show CST"),
        (f"{LONG},timezone | {ROW},Mars", "give UTC, an offset"),
        (f"All figures in kW | {LONG} | {ROW}", 'cell A1 is "All figures in kW"'),
        (f"{LONG} | {ROW} | Times are in UTC", 'cell A3 is "Times are in UTC"'),
        (f"SASM awards | {LONG} | {ROW}", "Add a column market"),
        (f"Day,Hr,Name,Co,Site,MW | {ROW} | {LONG} | {ROW}", "it stands above the header"),
        (f"{LONG} | {ROW} | Regulation down,,,,, | {ROW}", "line 3, column Date"),
        (f"{LONG} | {ROW} | 2025-07-15,18,PC", "may be cut short"),
        (f"{LONG} | {ROW} | 2025-07-15,17,PCRUR,Q,Fleet,5", "row of totals"),
        (f"{LONG} | 2025-07-15,17,PCRUR,nan,R,5", "this is no name"),
        (f"{LONG} | 2025-07-15,0,PCRUR,Q,R,5", "name the column hour_beginning"),
        ("resource,qse | R,Q | qse,resource | Q,S", "the header of another table"),
        ("QSE,Resource,RegUp | Q,R,40", "has only the names of a list of resources"),
        ("Date,determinant,HE1 | 2025-07-15,MCPCRU,1 | Next in UTC,, | 2025-07-16,MCPCRU,1", "line 3 has the text"),
        (f"{LONG} | {ROW} | 2025-07-15,17,PCRUR,Q,Q,5", 'resource "Q" is the sum of other rows'),
        (f"{LONG} | {ROW} | {ROW[:-3]}West,5 | {ROW[:-3]}S,2 | {ROW[:-3]}North,2", '"NORTH" is the sum'),
        (f"{BILLED},Type | {BILL},Credit", 'has "Credit"'),
        (f"{LONG},Status | {ROW},Rejected", 'has "Rejected"'),
        (f"Positive = paid to us | {BILLED} | {BILL}", "it turns the sign"),
        (f"Dates are DD/MM/YYYY | {LONG} | {ROW}", "month first"),
        (f"All times Eastern | {LONG} | {ROW}", "Put the zone"),
        (f"Time zone:,Eastern | {LONG} | {ROW}", "Put the zone"),
        ("All times Eastern | Date,HE (CPT),qse,resource,PCRUR | 2025-07-15,1,Q,R,1", "Put the zone"),
        (f"Credits are shown as positive | {BILLED} | {BILL}", "it turns the sign"),
        (f"$ in thousands | {BILLED} | {BILL}", "Write the numbers out"),
        ("Units:,MW | Date,HE,Interval,qse,RTAML | 2025-07-15,1,1,Q,100", "a quarter of each"),
        (f"{BILLED},Invoice Date | {BILL},2025-07-17", "name it issued"),
        (f"{LONG},Notes | {ROW},in kW", 'has "in kW"'),
        (f"{LONG},Void | {ROW},X", "Keep only the rows that count"),
        (f"{LONG} | {ROW} | {ROW[:-3]}S,2 | {ROW[:-3]}R + S,7", '"R + S" is the sum'),
        ("resource,qse,capacity | R,Q,1 | S,Q,2 | Total Storage,Q,3", '"TOTAL STORAGE" is the sum'),
        (f"{LONG} | {ROW[:-3]}R*,5", "the mark of a footnote"),
        ("Date,HE,qse,resource,Market Type,PCRUR | 2025-07-15,1,Q,R,DAM,1", "Rename it to market"),
        ("Date,determinant,HE3,HE23,HE24 | 2026-03-08,MCPCRU,0,1,", "may follow the clock"),
    ],
)
def test_what_is_left_over_is_refused_with_its_cause(shared, tmp_path, table, said):
    assert said in shared.run("load", as_file(tmp_path, table), expect=2).err


def test_a_map_neither_shifts_an_hour_nor_drops_a_unit(shared, tmp_path):
    table, names = (
        as_file(tmp_path, "Date,Hr Start,qse,resource,RegUp kW | 2025-07-15,16,Q,R,5000"),
        tmp_path / "m.toml",
    )
    names.write_text('[columns]\nhour_ending = "Hr Start"\nPCRUR = "RegUp kW"')
    assert "Write hour_beginning" in shared.run("load", table, "--map", names, expect=2).err
    names.write_text(names.read_text().replace("ending", "beginning"))
    assert loaded(shared, table, "--map", names) == AWARD


def as_workbook(folder, sheets, **looks):
    book = openpyxl.Workbook()
    for title, text in sheets.items():
        sheet = book.create_sheet(title)
        for row in text.split(" | "):
            sheet.append([int(cell) if cell.isdigit() else cell for cell in row.split(",")])
    for name, look in looks.items():
        setattr(sheet["F2"], name, look)
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


@pytest.mark.parametrize(
    ("sheets", "looks", "said"),
    [
        (
            {
                "Hours": f"{BILLED},issued | {BILL},2025-07-17",
                "Sums": f"{BILLED},issued | 2025-07-15,,Q,PCRUAMT,-5,2025-07-17",
            },
            {},
            "[Sums], line 2, this row of PCRUAMT",
        ),
        ({"Final": f"{BILLED} | {BILL}", "Initial": f"{BILLED} | {BILL}0"}, {}, "says that it is the earlier"),
        ({"A": f"{BILLED} | {BILL}", "B": f"{BILLED} | {BILL}0"}, {}, "[B] would replace"),
        ({"A": f"{LONG} | {ROW}", "B": f"{LONG} | {ROW[:-3]}Portfolio,5"}, {}, '"PORTFOLIO" is the sum'),
        (
            dict.fromkeys(["LZ_NORTH", "West"], "Date,HE,Interval,qse,RTAML | 2025-07-15,1,1,Q,10"),
            {},
            "two zones",
        ),
        ({"Notes": "All values are in kW.", "A": f"{LONG} | {ROW}"}, {}, '[Notes], cell A1 is "All values'),
        ({"A": f"{LONG} | {ROW}"}, {"number_format": '#,##0" kW"'}, 'is "5 kW"'),
        ({"A": f"{LONG} | {ROW}"}, {"number_format": '0.00 "CR"'}, 'is "5 CR"'),
        ({"A": f"{LONG} | {ROW}"}, {"font": openpyxl.styles.Font(strike=True)}, 'is "5, struck out"'),
    ],
)
def test_what_other_sheets_and_looks_say_is_heeded(shared, tmp_path, sheets, looks, said):
    assert said in shared.run("load", as_workbook(tmp_path, sheets, **looks), expect=2).err


def test_a_format_that_shows_our_own_unit_changes_nothing(shared, tmp_path):
    assert loaded(shared, as_workbook(tmp_path, {"A": f"{LONG} | {ROW}"}, number_format='0.0" MW"')) == AWARD


def test_a_header_of_two_rows_and_a_hidden_sheet(shared, tmp_path):
    book = openpyxl.load_workbook(CASES / "sheets" / "hidden-sheet.xlsx")
    sheet = book.active
    sheet.insert_rows(2)
    sheet["E1"], sheet["E2"] = "Award", "HE17"
    for column in "ABCD":
        sheet.merge_cells(f"{column}1:{column}2")
    book.save(tmp_path / "two.xlsx")
    assert "[Old]: the sheet is hidden." in shared.run("load", tmp_path / "two.xlsx").out
    assert shared.column(STORED) == ["07-15 HE17 PCRUR 1.0"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Date,HE,qse,resource,PCRUR,Notes | 2025-07-15,17,Q,R,5,RRS", "names another service"),
        ("Reg Down awards | Date,HE,qse,resource,PCRUR | 2025-07-15,17,Q,R,5", "names another service"),
        ("Real-time prices | Date,HE,MCPCRU | 2025-07-15,17,5", "speaks of real time"),
        ("Date,HE,Interval,qse,RTAML | 2025-07-15,1,1,Q,400 |  | All values in MW", "a quarter of each"),
        ("Shares, in percent | Date,HE,qse,HLRS | 2025-07-15,1,Q,0.25", "fraction of 1"),
        ("Date,HE,qse,determinant,value,Cleared? | 2025-07-15,17,Q,DARUO,5,N", "marks some rows"),
        ("Date,HE,qse,resource,PCRUR,Note | 2025-07-15,17,Q,R,5,duplicate - do not use", "rows that count"),
        ("Date,qse,Charge Type,Amount,Type | 2025-07-15,Q,PCRUAMT,100,Payment", "called a payment"),
        ("Date,HE,qse,resource,PCRUR | 2025-07-15,17,Q,R,5 | 2025-07-15,17,Q,Revenue,50", "prices or dollars"),
        ("Date,HE,qse,DARUO | 2025-11-02,1,Q,5 | 2025-11-02,2,Q,5 | 2025-11-02,2,Q,5", "hour 2 stands twice"),
        ("resource,qse,owner,MW | R,Q,O,100", "capacity_mw"),
    ],
)
def test_words_that_contradict_the_numbers_are_refused(shared, tmp_path, text, said):
    assert said in shared.run("load", as_file(tmp_path, text), expect=2).err


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("Reg Up and RRS | Date,HE,qse,resource,PCRUR,Notes | 2025-07-15,17,Q,R,5,RegUp", AWARD),
        ("Date,HE,qse,Charge Type,Amount,Type | 2025-07-15,1,Q,PCRUAMT,-1,Payment", "07-15 HE1 PCRUAMT -1.00"),
    ],
)
def test_words_that_agree_change_nothing(shared, tmp_path, text, rows):
    assert loaded(shared, as_file(tmp_path, text)) == rows

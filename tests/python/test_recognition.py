"""A file is read as what it is, or skipped by name. Nothing here needs a build."""

import csv
import json
import re
from datetime import date, timedelta

import openpyxl
import pytest
import xlsxwriter

from ercot_settle.project import catalogue
from ercot_settle.reading.layouts import declared, recognition
from support import HEADER, ROOT, SHARED, needs_shared, read_csv, rows_of, write

DAY = "2026-01-26"
READ_AS = {
    "DAMClearingPricesForCapacities": "daily_prices",
    "dam_clear_price_for_cap": "daily_prices",
    "DAMPriceCorrectionMCPCs": "dam_corrections",
    "dam_price_corrections_mcpc": "dam_corrections",
    "SASMPriceCorrectionMCPCs": "sasm_corrections",
    "SASM-MCPCASTypes": "sasm_prices",
    "RTPRICEADDERORDCs": "reserve_prices",
    "60_sasm_load_res_as_offer_awards": "sasm_awards",
    "60_sasm_gen_res_as_offer_awards": "sasm_awards",
    "60_dam_qse_self_as": "dam_self_arranged",
    "60_dam_load_res_data": "dam_awards",
    "60_dam_gen_res_data": "dam_awards",
    "60_sced_gen_res_data": "sced_resources",
    "60_load_res_data_in_sced": "sced_resources",
}
YEARLY = "Delivery Date,Hour Ending,Repeated Hour Flag,REGUP"
AWARDS = "Delivery Date,Hour Ending,Resource Name,RegUp Awarded"
START, END, QUARTER = (f"{DAY} {time}:00-06:00" for time in ("17:00", "18:00", "17:15"))
VALUES = "select determinant, hour_ending, repeated_hour, settlement_interval, qse, value from raw.determinants"


@needs_shared
def test_each_of_ercots_reports_is_read_as_itself_or_skipped_by_name():
    for report in read_csv(SHARED / "ercot" / "report-columns.csv"):
        found = recognition.recognise(report["columns"].split(";"))
        if report["name"] in READ_AS:
            assert found.layout.name == READ_AS[report["name"]]
            recognition.check(report["name"], found)
        else:
            assert re.search(rf"{report['report']}\b", found.title), report


@needs_shared
def test_the_places_in_an_extract_without_a_header_are_those_of_the_schemas():
    import xmlschema

    schemas = [xmlschema.XMLSchema(SHARED / "ercot" / "schemas" / f"{n}.xsd") for n in ("Settlements", "PRDE_Extract")]
    for layout in (layout for layout in declared.layouts().values() if layout.is_extract):
        table = next(
            part
            for schema in schemas
            for part in schema.iter_components(xmlschema.XsdElement)
            if part.local_name == layout.table and part.type.has_complex_content()
        )
        names = [column.local_name for column in table]
        wanted = {key: spelled[0] for key, spelled in layout.columns.items() if spelled[0] in names}
        wanted |= {"first": "INT001"} if "INT001" in names else {}
        assert layout.places == {key: names.index(name) + 1 for key, name in wanted.items()}, layout.table


@needs_shared
def test_we_know_every_charge_of_ours_as_ercots_workbook_spells_it():
    (path,) = (SHARED / "ercot" / "schemas").glob("*.xlsx")
    cells = {str(cell).strip() for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row}
    charges = {cell for cell in cells if re.fullmatch("[A-Z]*(RU|RD|RR|NS|ECRS?)(FQ|INFQ|IMB|T?O)AMT", cell)}
    assert "RECRSFQAMT" in charges
    assert charges - set(catalogue.billed_codes()) == set()


@pytest.mark.parametrize(
    ("header", "line", "expected"),
    [
        (YEARLY + ",Notes", f"{DAY},18,N,5,x", ("MCPCRU", 18, False, None, None, 5)),
        ("DeliveryDate,HourEnding,RepeatedHourFlag,RRS", f"{DAY},18,N,5", ("MCPCRR", 18, False, None, None, 5)),
        (AWARDS + ",qseName,Weather", f"{DAY},18,A1,5,QA,fine", ("PCRUR", 18, False, None, "QA", 5)),
        ("Delivery Date,Hour Ending,is_dst_hour,REGUP", "2025-11-02,2,1,5", ("MCPCRU", 2, True, None, None, 5)),
        (YEARLY + ",DSTFlag", "2025-11-02,2,,5,Y", ("MCPCRU", 2, True, None, None, 5)),
        (",Interval Start,Interval End,AS Type,MCPC", f"0,{START},{END},RRS,5", ("MCPCRR", 18, False, None, None, 5)),
        ("Interval Start,Interval End,AS Type,MCPC", f"{START},{QUARTER},RRS,5", ("RTMCPCRR", 18, False, 1, None, 5)),
        (
            "Interval Start,Interval End,AS Type,MCPC",
            "2025-11-02 01:45:00-06:00,2025-11-02 02:00:00-06:00,RRS,5",
            ("RTMCPCRR", 2, True, 4, None, 5),
        ),
        (
            "Interval Start,Interval End,QSE,AS Type,Offer ID,Total Award",
            f"{START},{END},QA,REGUP,A,5",
            ("DARUOAWD", 18, False, None, "QA", 5),
        ),
        (HEADER, rows_of("2025-07-15", "RTPCRUTOT 5")[0], ("RTPCRUTOT", 17, False, None, None, 5)),
    ],
)
def test_a_report_loads_trimmed_widened_or_renamed(db, tmp_path, header, line, expected):
    db.run("load", write(tmp_path / "a.csv", [line], header))
    assert db.rows(VALUES) == [expected]


@pytest.mark.parametrize(
    ("header", "line", "said"),
    [
        (YEARLY + ",DRRS", f"{DAY},18,N,5,1", '"DRRS" is not known'),
        (AWARDS + ",DRRS MCPC", f"{DAY},18,A1,5,1", '"DRRS MCPC" is not known'),
        (AWARDS + ",Participant Name", f"{DAY},18,A1,5,QA", "Rename it to QSE"),
        (YEARLY + ",DSTFlag", "2025-11-02,2,N,5,Y", '"N and Y"'),
        ("Interval Start,Interval End,AS Type,MCPC", f"{START},{DAY} 17:05:00-06:00,RRS,5", "60 or 15 minutes"),
        (HEADER, rows_of(DAY, "PCRUX q=QA r=A1 5")[0], "Did you mean PCRUR?"),
        (HEADER, rows_of(DAY, "RUTS q=QA -5")[0], "never negative"),
    ],
)
def test_what_could_be_misread_is_refused(db, tmp_path, header, line, said):
    assert said in db.run("load", write(tmp_path / "a.csv", [line], header), expect=2).err


@pytest.mark.parametrize(
    ("header", "is_warned_of"),
    [
        ("DeliveryDate,HourEnding,REGUP,RRS,DSTFlag", False),
        ("Interval Start,Interval End,Publish Time,NSPIN,REGDN,REGUP,RRS,ECRS", False),
        ("Interval Start,Interval End,RTD Timestamp,REGUP,REGDN,RRS,ECRS,NSPIN", False),
        ("Delivery Date,Hour Ending,QSE,REGUP,RRS", True),
        ("Delivery Date,Hour Ending,REGUP,Load,Wind,Solar,Reserves", True),
        ("Interval Start,AS Type,MCPC", True),
        ("month,PCRUR", True),
        ("name,phone", False),
    ],
)
def test_a_few_shared_columns_are_not_enough(db, tmp_path, header, is_warned_of):
    write(tmp_path / "in" / "a.csv", [",".join("1" * len(header.split(",")))], header)
    lines = db.run("load", tmp_path / "in", write(tmp_path / "z.csv", rows_of(DAY, "MCPCRD 1"))).out.splitlines()
    assert db.column("select determinant from raw.determinants") == ["MCPCRD"]
    assert lines[0].startswith("Skipped")
    assert lines[-1].startswith("Warning") == is_warned_of


def test_a_billed_code_that_is_nearly_ours_is_warned_of(db, tmp_path):
    lines = [f"{DAY},QA,{code},1" for code in ("PCRUAMNT", "DAESAMT", "RTEIAMT", "RECRSFQAMT")]
    out = db.run("load", write(tmp_path / "a.csv", lines, "operating_day,qse,charge_type,amount")).out
    assert re.findall(r"bills (\w+), .* nearly (\w+)", out) == [("PCRUAMNT", "PCRUAMT")]
    assert db.column("select charge_type from raw.billed") == ["RECRSFQAMT"]


def test_csv_pages_keep_one_another_and_offers_add_up_across_them(db, tmp_path):
    header = "deliveryDate,hourEnding,qseName,ASType,offerId,totalAward"
    pages = [[f"{DAY},1,QA,REGUP,A,1", f"{DAY},2,QA,RRS,A,7", f"{DAY},2,QA,REGUP,A,2"], [f"{DAY},2,QA,REGUP,B,3"]]
    out = db.run("load", *(write(tmp_path / f"{n}.csv", lines, header) for n, lines in enumerate(pages))).out
    assert "0 added, 1 changed, 0 removed" in out
    assert "Warning" not in out
    assert db.column("select value from raw.determinants where load_id = 2") == [5]


def test_json_numbers_are_exact_and_a_page_that_is_cut_short_is_refused(db, tmp_path):
    fields = [{"name": name} for name in ("deliveryDate", "hourEnding", "ancillaryType", "MCPC", "DSTFlag")]
    text = json.dumps({"fields": fields, "data": [[DAY, "18:00", "REGUP", 1.5, False]]})
    (tmp_path / "a.json").write_text(text[:-9])
    assert "cut short" in db.run("load", tmp_path / "a.json", expect=2).err
    (tmp_path / "a.json").write_text(text.replace("1.5", "1.00000049999999999999"), encoding="utf-16")
    db.run("load", tmp_path / "a.json")
    assert db.column("select value from raw.determinants") == [1]


def delivered(folder, table="MKTINPUT"):
    """The extract of the cases, whose QSE has a long name."""
    for path in (ROOT / "tests" / "cases" / "faults" / "extract-as-delivered").glob("*-*.csv"):
        text = path.read_text().replace("77,QA", '77,"A Battery, LLC"').replace("\n", ",NEW\n")
        write(folder / path.name.replace("MKTINPUT", table), [], text.rstrip())
    return folder


@pytest.mark.parametrize("table", ["MKTINPUT", "SID_MKTINPUT"])
def test_account_gives_the_short_name_of_an_extracts_qse(db, tmp_path, table):
    assert "--account" in db.run("load", delivered(tmp_path / "in", table)).out.splitlines()[-1]
    db.run("load", tmp_path / "in", "--reload", "--account", "qa")
    assert db.column("select qse from raw.determinants where value = 10 order by load_id") == ["A BATTERY, LLC", "QA"]


def test_a_numeric_qse_that_nothing_decodes_is_refused(db, tmp_path):
    next(delivered(tmp_path / "in").glob("*-QSE.csv")).unlink()
    assert "QSECODE 77 is not known" in db.run("load", tmp_path / "in", expect=2).err


@pytest.mark.parametrize(
    ("table", "header"), [("AGGOUTPUT", "9,X,1,77,4" + "," * 10), ("DAIOUTPUT", "9,X,1,4,77" + "," * 18)]
)
def test_load_comes_in_the_tables_of_aggregation(db, tmp_path, table, header):
    row = [1, 9, "07/15/2025 00:00:00", "", 1, 1, 900, *[""] * 8, 96, *range(96), *[""] * 5]
    write(tmp_path / "in" / f"1-{table}HEADER.csv", [], header)
    write(tmp_path / "in" / f"1-{table}INTERVAL.csv", [], ",".join(map(str, row)))
    write(tmp_path / "in" / "1-BILLDETERMINANT.csv", [], "4,RTAML")
    write(tmp_path / "in" / "1-MKTINPUTHEADER_5MIN.csv", [], "1,2,3")
    assert "Warning" not in db.run("load", tmp_path / "in", "--account", "QA").out
    assert db.rows(f"{VALUES} where value = 5") == [("RTAML", 2, False, 2, "QA", 5)]


def workbook(path, cells, **options):
    with xlsxwriter.Workbook(path, options) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [*YEARLY.split(","), "Notes"])
        for column, (value, style) in enumerate(cells):
            sheet.write(1, column, value, style and book.add_format({"num_format": style}))
    return path


def test_a_formula_that_was_never_calculated_is_refused_where_it_is_read(db, tmp_path):
    time = [(DAY, None), (1, None), ("N", None)]
    assert "cell D2" in db.run("load", workbook(tmp_path / "a.xlsx", [*time, ("=2+3", None)]), expect=2).err
    db.run("load", workbook(tmp_path / "b.xlsx", [*time, (5, None), ("=D2*2", None)]))
    assert db.column("select value from raw.determinants") == [5]


@pytest.mark.parametrize("style", [None, "yyyy-mm-dd"])
def test_dates_counted_from_1904(db, tmp_path, style):
    serial = (date.fromisoformat(DAY) - date(1904, 1, 1)) // timedelta(days=1)
    db.run(
        "load", workbook(tmp_path / "a.xlsx", [(serial, style), (1, "h:mm"), ("N", None), (5, None)], date_1904=True)
    )
    assert db.rows("select operating_day::varchar, hour_ending from raw.determinants") == [(DAY, 24)]


def test_a_letter_of_windows_1252_late_in_a_file(db, tmp_path):
    with (tmp_path / "a.csv").open("w", encoding="cp1252", newline="") as file:
        names = [*(f"Q{n}" for n in range(20_000)), "PEÑA"]
        csv.writer(file).writerows([HEADER.split(","), *(rows_of(DAY, f"DARUO q={q} 1")[0].split(",") for q in names)])
    db.run("load", tmp_path / "a.csv")
    assert db.value("select arg_max(qse, line) from raw.determinants") == "PEÑA"


def test_two_files_that_disagree_are_both_named(db, tmp_path):
    files = {"a": "MCPCRU 5; MCPCRD 1", "b": "MCPCRU 7; MCPCRD 1"}
    paths = [write(tmp_path / f"{name}.csv", rows_of(DAY, text)) for name, text in files.items()]
    awards = [write(tmp_path / f"{mw}.csv", [f"{DAY},1,A1,{mw}"], AWARDS) for mw in (3, 0)]
    warned = re.findall(
        r"Warning: \S+/(\w).csv and \S+/(\w).csv disagree on 1 value", db.run("load", *paths, *awards).out
    )
    assert sorted(warned) == [("3", "0"), ("a", "b")]


@pytest.mark.parametrize("is_ercots", [False, True])
def test_a_load_that_undoes_a_correction_is_warned_of(db, tmp_path, is_ercots):
    if is_ercots:
        header = "DeliveryDate,DeliveryHour,ASType,MCPCOriginal,MCPCCorrected"
        db.run("load", write(tmp_path / "correction.csv", [f"{DAY},17,REGUP,5,7"], header))
    else:
        db.run("load", write(tmp_path / "first.csv", rows_of(DAY, "MCPCRU 5.0")))
        assert "Warning" not in db.run("load", write(tmp_path / "correction.csv", rows_of(DAY, "MCPCRU 7"))).out
    last = db.run("load", write(tmp_path / "extract.csv", rows_of(DAY, "MCPCRU 5"))).out.splitlines()[-1]
    assert re.search(
        r"extract.csv takes 1 value back to before the correction in \S+correction.csv.* from 7 to 5", last
    )


def test_replace_does_not_bring_back_a_price_that_ercot_corrected(db, tmp_path):
    header = "DeliveryDate,DeliveryHour,ASType,MCPCCorrected"
    db.run("load", write(tmp_path / "correction.csv", [f"{DAY},17,REGUP,7"], header))
    prices = write(tmp_path / "prices.csv", [f"{DAY},17,N,5", f"{DAY},18,N,5"], YEARLY)
    assert "1 added, 0 changed, 0 removed" in db.run("load", "--replace", prices).out
    assert "Nothing was replaced" in (out := db.run("load", "--replace", prices).out)
    assert "--reload" in out

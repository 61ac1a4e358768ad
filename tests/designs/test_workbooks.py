"""XLSX lists, with what spreadsheets do to cells."""

from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from gearcad import Gear, GearError, GearWarning
from gearcad.designs.loading import load_bytes, read_entries

HEADER = ["Name", "Module (mm)", "z", "x", "b"]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, *changes):
    """The file's bytes, with (member, old, new) changes for what openpyxl cannot write."""
    plain, changed = BytesIO(), BytesIO()
    book.save(plain)
    with ZipFile(plain) as source, ZipFile(changed, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            data = source.read(name)
            for _, old, new in (change for change in changes if change[0] == name):
                assert old in data
                data = data.replace(old, new)
            target.writestr(name, data)
    return changed.getvalue()


def complaint(data):
    entry = read_entries(data, "a.xlsx")[0]
    return entry.explain(entry.refusal)["message"]


@pytest.mark.filterwarnings("error")
def test_numbers_and_text_under_a_title():
    book = workbook(
        ["Gearbox"], [], HEADER, [1001, 1.125, 17.0, 0, None], [], ["u\u0308", "1,5", " 40", "−0,1", 20]
    )
    book.active.merge_cells("A1:E1")
    assert load_bytes(saved(book), "a.xlsx") == {
        "1001": Gear(module=1.125, teeth=17, shift=0),
        "ü": Gear(module=1.5, teeth=40, shift=-0.1, face_width=20),
    }


def test_a_merged_cell_counts_for_each_of_its_rows():
    book = workbook(HEADER, ["a", 2, 20, None, 12], ["b", 2, 30])
    book.active.merge_cells("E2:E3")
    assert [gear.face_width for gear in load_bytes(saved(book), "a.xlsx").values()] == [12, 12]


@pytest.mark.parametrize(("shown", "width"), [('0.000" in"', 12.7), ('0.0\\"', 12.7), ('0.0\\ "mm"', 0.5)])
def test_a_unit_in_the_number_format_acts(shown, width):
    book = workbook(HEADER, ["a", 2, 20, None, 0.5])
    book.active["E2"].number_format = shown
    assert load_bytes(saved(book), "a.xlsx")["a"].face_width == width


@pytest.mark.parametrize(
    ("cell", "cause"),
    [(datetime(2024, 5, 1), "holds a date"), ("=1/4", "no stored result"), ("#REF!", "spreadsheet error")],
)
def test_a_lost_value_is_never_taken_for_an_empty_cell(cell, cause):
    message = complaint(saved(workbook(HEADER, ["a", 2, 20, cell])))
    assert message.startswith("row 2, column D (a): shift = ")
    assert cause in message


def test_a_formula_gives_its_stored_result_but_not_a_stand_in():
    book = workbook(HEADER, ["a", 2, 20, "=1/4"])
    empty = b"<v></v>" if b"<v></v>" in ZipFile(BytesIO(saved(book))).read(SHEET) else b"<v />"
    assert load_bytes(saved(book, (SHEET, empty, b"<v>0.25</v>")), "a.xlsx")["a"].shift == 0.25
    zero, calculated = (SHEET, empty, b"<v>0</v>"), ("xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
    assert "no stored result" in complaint(saved(book, zero))
    assert load_bytes(saved(book, zero, calculated), "a.xlsx")["a"].shift == 0


def test_rows_beyond_the_stated_size_are_read():
    book = workbook(HEADER, ["a", 2, 20], ["b", 2, 30])
    assert list(load_bytes(saved(book, (SHEET, b"A1:E3", b"A1:A1")), "a.xlsx")) == ["a", "b"]


def test_every_visible_list_is_read_and_other_sheets_are_named():
    book = workbook(["Cover"])
    for title, name in (("One", "a"), ("Two", "a"), ("Old", "c")):
        sheet = book.create_sheet(title)
        sheet.append(HEADER)
        sheet.append([name, 2, 20])
    book["Old"].sheet_state = "hidden"
    with pytest.warns(GearWarning) as caught:
        first, second = read_entries(saved(book), "a.xlsx")
    assert [str(each.message) for each in caught] == [
        "a.xlsx: hidden sheets are not read: Old",
        "a.xlsx, sheet Sheet: has no header of a gear list, and is not read",
    ]
    assert (first.refusal, second.place) == (None, "sheet Two, row 2")
    assert "already the name of sheet One, row 2" in str(second.refusal)


@pytest.mark.parametrize(
    ("filler", "times", "message"),
    [(b"<row><c><v>1</v></c></row>", 100_001, "100,000 rows"), (b" " * 1000, 200_001, "unpacks to over")],
    ids=["rows", "size"],
)
def test_limits_are_checked_before_the_sheet_is_parsed(filler, times, message):
    data = saved(workbook(HEADER), (SHEET, b"</sheetData>", filler * times + b"<not XML"))
    with pytest.raises(GearError, match=message):
        load_bytes(data, "a.xlsx")


def test_a_damaged_workbook_is_refused():
    book = workbook(HEADER, ["a", 2, 20])
    for data in (saved(book)[:2000], saved(book, (SHEET, b"</sheetData>", b"<"))):
        with pytest.raises(GearError, match="not a readable XLSX"):
            load_bytes(data, "a.xlsx")

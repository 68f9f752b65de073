"""Workbooks, read as a spreadsheet program reads them and as `--timetable` does."""

import io
import shutil
import subprocess
import zipfile
from datetime import date, datetime, time, timedelta

import pytest
from openpyxl import load_workbook

from salatcli.formats.worksheet import Column, Worksheet
from salatcli.formats.xlsx import workbook_xlsx
from salatcli.language.catalogue import language_codes
from salatcli.language.translation import Language
from tests.support import assert_refused, salat

BEKASI = ("--city", "bekasi")
MOSQUE = (
    *("--iqamah", "fajr=+20", "--iqamah", "maghrib=+5", "--iqamah", "isha=19:30"),
    *("--jumuah", "12:30", "--jumuah", "13:30"),
)


def workbook(*args):
    result = salat(*args, "-o", "book.xlsx")
    assert result.code == 0, result.err
    return load_workbook("book.xlsx")


def table(sheet):
    """The cells of each row below the frozen header, by header."""
    header, *rows = sheet.iter_rows(min_row=sheet[sheet.freeze_panes].row - 1)
    titles = [cell.value for cell in header]
    return [dict(zip(titles, row, strict=True)) for row in rows if row[1].value]


def test_dates_and_times_are_real_and_are_the_ministrys():
    [sheet] = workbook("month", "2025-11", *BEKASI, *MOSQUE)
    assert (sheet.title, sheet.freeze_panes) == ("November 2025", "B5")
    thursday, friday = table(sheet)[19:21]
    assert [friday[title].value for title in ("Date", "Fajr", "Maghrib", "Isha")] == [
        *(datetime(2025, 11, 21), time(4, 5), time(17, 54), time(19, 7))
    ]
    congregations = ("Fajr iqamah", "Isha iqamah", "Jumu'ah", "Jumu'ah 2")
    assert [friday[title].value for title in congregations] == [
        *(time(4, 25), time(19, 30), time(12, 30), time(13, 30))
    ]
    assert thursday["Jumu'ah"].value is None


def test_one_place_has_a_sheet_for_each_month_and_several_have_one_each():
    months = workbook("range", "2026-12-30", "2027-02-02", *BEKASI)
    assert [len(table(sheet)) for sheet in months] == [2, 31, 2]
    assert months.sheetnames[1] == "January 2027"
    places = workbook("range", "2026-12-30", "2027-02-02", *BEKASI, "--city", "solo")
    assert places.sheetnames == ["Kota Bekasi", "Kota Surakarta"]
    assert [len(table(sheet)) for sheet in places] == [35, 35]
    assert places.active["A2"].value == "30 December 2026 – 2 February 2027"


def test_places_that_share_a_name_have_sheets_named_by_their_ids():
    book = workbook("today", "--city", "hyderabad, in", "--city", "hyderabad, pk")
    assert book.sheetnames == ["hyderabad-in", "hyderabad-pk"]


def test_ramadan_has_the_length_of_each_fast():
    first = table(workbook("ramadan", "1447", *BEKASI).active)[0]
    assert first["Hijri"].value == "1 Ramadan 1447 AH"
    fajr, iftar = (datetime.combine(date.min, first[title].value) for title in ("Fajr", "Iftar"))
    assert first["Fast"].value == iftar - fajr > timedelta(hours=13)


def test_an_estimate_and_a_time_after_midnight_are_marked_and_explained():
    sheet = workbook("today", "2027-06-21", "--city", "reykjavik").active
    [row] = table(sheet)
    assert row["Fajr"].number_format == 'hh:mm"*"'
    # The sun sets there at about 00:04, and a spreadsheet calls its day 1 the 1st of January 1900.
    assert row["Maghrib"].number_format == 'hh:mm"⁺¹"'
    assert datetime(1900, 1, 1) < row["Maghrib"].value < datetime(1900, 1, 1, 0, 10)
    notes = [cell.value[:2] for cell in sheet["A"][5:] if cell.value]
    assert {"* ", "⁺¹"} <= set(notes)


def test_dates_on_which_spreadsheets_disagree_are_text():
    rows = table(workbook("range", "1900-02-28", "1900-03-01", *BEKASI).active)
    assert [row["Date"].value for row in rows] == ["1900-02-28", datetime(1900, 3, 1)]


@pytest.mark.parametrize(
    ("title", "kept"),
    [
        ("=1+1", "=1+1"),
        ("#N/A", "#N/A"),
        ("<r><t>a</t></r>", "<r><t>a</t></r>"),
        ("a\x07b\uffffc", "a b c"),
        ("_x000D_", "_x005F_x000D_"),
    ],
)
def test_a_title_stays_text(title, kept):
    cell = workbook("today", *BEKASI, "--title", title).active["A1"]
    assert (cell.value, cell.data_type) == (kept, "s")
    assert b"<f>" not in zipfile.ZipFile("book.xlsx").read("xl/worksheets/sheet1.xml")


def test_sheet_names_are_legal_and_distinct():
    names = {
        "a/b\\c[d]:e*f?": "a b c d e f",
        "'Ain Defla'": "Ain Defla",
        "Ma'an": "Ma'an",
        "History": "History (2)",
        "x" * 40: "x" * 31,
        "X" * 41: "X" * 27 + " (2)",
        "🕌" * 20: "🕌" * 15,
        "?": "-",
    }
    sheets = (Worksheet(name, ["Title"], [Column("A", 9)], [], list) for name in names)
    data = b"".join(workbook_xlsx(sheets, Language()))
    assert load_workbook(io.BytesIO(data)).sheetnames == list(names.values())


def test_too_many_sheets_are_refused_before_a_file_is_made(tmp_path, monkeypatch):
    monkeypatch.setattr("salatcli.reports.schedule.workbook.MOST_SHEETS", 3)
    assert_refused(salat("today", "--province", "bali", "-o", "a/b.xlsx"), "9 sheets", "CSV")
    assert not (tmp_path / "a").exists()


def test_an_arabic_sheet_runs_from_the_right():
    assert workbook("today", *BEKASI, "--lang", "ar").active.sheet_view.rightToLeft


@pytest.mark.parametrize(
    ("period", "writing"),
    [
        *((("ramadan", "1448", *BEKASI), ("--lang", code)) for code in language_codes()),
        *((("month", "2027-03", "--city", "istanbul"), ("--lang", code)) for code in ("en", "tr")),
        (("range", "2026-12-20", "2027-02-10", *BEKASI), ("--title", "=1+1", "--clock", "12")),
        (("month", "2027-03", *BEKASI), ("--city", "solo", "--lang", "id")),
        (("month", "2027-06", "--city", "reykjavik"), ()),
    ],
)
def test_a_workbook_reads_back_with_the_same_times_and_iqamahs(period, writing):
    workbook(*period, *MOSQUE, *writing)
    expected = salat(*period, *MOSQUE, "--format", "csv").rows
    # Another method, so that a time that was computed and not read would differ.
    read = salat(*period, "--timetable", "book.xlsx", "--method", "jafari", "--format", "csv")
    assert "not used" not in read.err
    keys = [key for key in expected[0] if key.endswith("_iqamah")]
    keys += ["date", "fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha", "jumuah"]
    assert [[row[key] for key in keys] for row in read.rows] == [
        [row[key] for key in keys] for row in expected
    ]
    assert {row["source"] for row in read.rows} == {"table"}


@pytest.mark.browser
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_shows_the_title_and_the_times_as_written(tmp_path):
    workbook("today", "2025-11-21", *BEKASI, "--title", "=1+1")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    as_shown = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true"
    command = ["soffice", profile, "--headless", "--convert-to", as_shown, "book.xlsx"]
    subprocess.run(command, capture_output=True, check=True, timeout=120)
    lines = (tmp_path / "book.csv").read_text("utf-8").splitlines()
    assert lines[0].startswith("=1+1,")
    assert lines[5].endswith("03:55,04:05,05:22,05:50,11:41,15:04,17:54,19:07")

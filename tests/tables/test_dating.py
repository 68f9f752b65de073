from datetime import date, timedelta
from pathlib import Path

import pytest

from salatcli.parsing.dates import Span, month_span, year_span
from tests.support import salat
from tests.tables.forms import (
    DAYS,
    EXPECTED,
    HEADER,
    NAMES,
    own_table,
    printed,
    published,
    refusal,
    table,
    times_of,
)

BARE = ["27", "28", "1", "2"]
HIJRI = ["20", "21", "22", "23"]
WEEKDAYS = ["Sat", "Sun", "Mon", "Tue"]


def dated(titles, *columns, above=""):
    return above + table(
        f"{titles},{HEADER}", [",".join(row) for row in zip(*columns, strict=True)]
    )


def sections(first, second):
    return first + "\n" + dated("Date", BARE).replace("\n1,", f"\n{second}\n1,")


WITH_YEARS = {
    "french tuesday": dated(
        "Date", ["sam. 27/02/27", "dim. 28/02/27", "lun. 1/3/27", "mar. 2/3/27"]
    ),
    "levantine": dated("التاريخ", ["27 شباط 2027", "28 شباط 2027", "1 آذار 2027", "2 آذار 2027"]),
    "both calendars": dated(
        "Tanggal", [f"{h} Ramadan 1448 / {d:%d %b %Y}" for h, d in zip(HIJRI, DAYS, strict=True)]
    ),
    "unquoted comma": dated("Date", [f"{day:%A, %B %d, %Y}" for day in DAYS]),
    "year in the first cell": dated("Date", ["27 Feb 2027", "28", "1", "2"]),
    "year in the last cell": dated("Date", ["27", "28", "1", "2 Mar 2027"]),
    "headings": sections("February 2027", "MARCH 2027"),
    "year above the headings": sections("Prayer timetable 2027\nFebruary", "March"),
    "headings as a spreadsheet keeps them": sections("2027-02-01", "2027-03-01"),
    "heading of two months": dated("Date", BARE, above="Ramadan 1448 (February – March 2027)\n"),
    "notes between": sections("Jadwal Sholat Februari 2027", "Clocks change on 28 April"),
    "short year first": dated("Date", [f"{day:%y-%m-%d}" for day in DAYS]),
    "months that we don't know": dated(
        "Дата", ["27 февраля 2027", "28 февраля 2027", "1 марта 2027", "2 марта 2027"]
    ),
    "devanagari digits": dated("तारीख", ["२७/०२/२०२७", "२८/०२/२०२७", "०१/०३/२०२७", "०२/०३/२०२७"]),
    "untitled parts": dated(",,", ["2027"] * 4, ["2", "2", "3", "3"], BARE),
    "weekdays": dated("No,Day", BARE, WEEKDAYS),
    "weekday in the cell": dated("", [f"{w} {d}" for w, d in zip(WEEKDAYS, BARE, strict=True)]),
    "note with a time": table() + "Jumu'ah,12:30,13:30\n",
}
WITHOUT_YEARS = {
    "month where it changes": dated("Ramadan,", HIJRI, ["27 Feb", "28", "1 Mar", "2"]),
    "month as the title": dated("Date,Feb/Mar", HIJRI, BARE),
    "month column": dated("Month,Day", ["2", "2", "3", "3"], BARE),
    "merged month column": dated(",Date", ["February", "", "March", ""], BARE),
    "packed": dated("", ["2702", "2802", "0103", "0203"]),
    "month first": dated("date", ["02-27", "02-28", "03-01", "03-02"]),
    "another year's mention": sections("Founded 1985\nFebruary", "March"),
    "a printing date": dated("Date", BARE, above="Printed on 3 December 2026\nTimes may change\n"),
    "a declared separator": "sep=,\n" + dated("Date", BARE),
    "no month": dated("Date", BARE),
}


@pytest.mark.parametrize("form", WITH_YEARS)
def test_dates_with_a_year(form):
    assert times_of(WITH_YEARS[form]) == EXPECTED
    assert own_table(WITH_YEARS[form]).span == (DAYS[0], DAYS[-1])


@pytest.mark.parametrize("form", WITHOUT_YEARS)
def test_dates_without_a_year_repeat(form):
    assert times_of(WITHOUT_YEARS[form]) == EXPECTED
    assert list(times_of(WITHOUT_YEARS[form], year=2029))[-1] == date(2029, 3, 2)
    cells = published("table", Span(DAYS[0], DAYS[-1])).cells
    assert sorted({cell.day for cell in cells}) == DAYS


def test_a_heading_across_the_new_year():
    text = dated("Date", ["30", "31", "1", "2"], above="December – January 2027\n")
    assert own_table(text).span == (date(2026, 12, 30), date(2027, 1, 2))


def test_a_perpetual_table_has_29_february_only_in_leap_years():
    own_table(dated("Date", ["27 Feb", "28 Feb", "29 Feb", "1 Mar"]))
    assert len(published("table", year_span(2028)).cells) == 24
    assert len(published("table", year_span(2027)).cells) == 18


def test_the_sun_the_weekdays_or_a_heading_tell_day_from_month():
    dates = ["01/03/2027", "02/03/2027", "03/03/2027", "04/03/2027"]
    for text in (
        dated("Date", dates),
        dated("Date", [f"{text[3:6]}{text[:3]}2027" for text in dates]),
        dated("Date,Day", dates, ["Mon", "Tue", "Wed", "Thu"]),
        dated("Date", dates, above="March 2027\n"),
    ):
        assert own_table(text).span == (date(2027, 3, 1), date(2027, 3, 4))


def test_dates_that_a_spreadsheet_of_the_other_order_swapped():
    text = dated("Date", ["2027-11-03", "2027-12-03", "13/03/2027", "14/03/2027"])
    assert own_table(text).span == (date(2027, 3, 11), date(2027, 3, 14))


@pytest.mark.parametrize(
    "dates",
    [
        ["1", "2", "23", "4"],
        ["1", "2", "x", "4"],
        ["2027-03-01", "2027-03-02", "2072-03-03", "2027-03-04"],
        ["2027-03-01", "2027-03-02", "2027-03-02", "2027-03-04"],
        ["2027-03-01", "2027-03-02", "2027-03-33", "2027-03-04"],
    ],
)
def test_a_slip_in_a_date_costs_its_row(dates):
    days, [slip] = printed(dated("Date", dates, above="March 2027\n"))
    assert [day.day for day in days] == [1, 2, 4]
    assert (slip.day, slip.line) == (date(2027, 3, 3), "5")


def test_a_heading_that_the_sun_belies_is_doubted():
    [doubt] = own_table(dated("Date", ["1", "2", "3", "4"], above="February 2027\n")).doubts
    assert "taken for month 2, but may be for month 3" in str(doubt)


def test_two_times_beside_the_days_of_ramadan_are_not_fitted_to_some_month():
    days = salat("range", "2027-02-09", "2027-03-10", "--city", "bekasi", "--format", "csv").rows
    counted = [f"{n},{day['fajr']},{day['maghrib']}" for n, day in enumerate(days, 1)]
    assert "may count the rows" in refusal("\n".join(counted))
    both = (f"{day['date'][8:]} மாதம்,{row}" for day, row in zip(days, counted, strict=True))
    found = times_of("\n".join(both))
    assert {str(day): times["maghrib"] for day, times in found.items()} == {
        day["date"]: day["maghrib"] for day in days
    }


@pytest.mark.parametrize(("city", "first"), [("nairobi", "06-10"), ("leeds", "05-09")])
def test_days_that_are_counted_from_mid_month_never_pass_in_silence(city, first):
    start = date.fromisoformat(f"2027-{first}")
    days = salat("range", start, start + timedelta(27), "--city", city, "--format", "csv").rows
    rows = (",".join([str(n), *(day[name] for name in NAMES)]) for n, day in enumerate(days, 1))
    Path("board.csv").write_text("\n".join([f"Day,{HEADER}", *rows]))
    result = salat("today", start, "--city", city, "--timetable", "board.csv", "--format", "csv")
    assert "column of" in result.err


def test_numbers_that_count_down():
    own_table(dated("Date", ["4", "3", "2", "1"]))
    cells = published("table", month_span(2027, 3)).cells
    assert (cells[3].day, cells[3].minute) == (date(2027, 3, 1), 15 * 60 + 10)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (dated("No,Day", ["1", "2", "3", "4"], WEEKDAYS, above="March 2027\n"), "weekday in 'Sat'"),
        (dated("Date", ["1", "2", "3", "4"], above="Imsakiyah 1448\n"), "days of Ramadan"),
        (dated("Tanggal,Bulan", HIJRI, ["Ramadhan"] * 4), "Gregorian"),
    ],
)
def test_doubtful_dates_are_refused(text, cause):
    assert cause in refusal(text)

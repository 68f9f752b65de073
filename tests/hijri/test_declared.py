from datetime import date
from itertools import accumulate, pairwise

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from salatcli.catalog.calendars import load_calendar
from salatcli.errors import InputError
from salatcli.hijri.declared import first_clash, fix_starts


@pytest.fixture
def declare(config_folder):
    def write(text, name="mabims"):
        (config_folder / "calendars").mkdir(exist_ok=True)
        (config_folder / "calendars" / f"{name}.toml").write_text(text, encoding="utf-8")

    return write


def test_only_an_announcement_counts_as_declared():
    calendar = load_calendar("mabims")
    months = [(1447, 9), (1448, 7), (1448, 9)]
    assert [calendar.basis(*month) for month in months] == ["announced", "printed", "computed"]
    assert [calendar.is_declared(*month) for month in months] == [True, False, False]
    assert not load_calendar("mabims", declared=False).is_declared(1447, 9)


def test_a_printed_start_wins_over_the_criterion():
    assert load_calendar("khgt").month_span(1450, 7).first == date(2028, 11, 17)
    assert load_calendar("khgt", declared=False).month_span(1450, 7).first == date(2028, 11, 18)


@pytest.mark.parametrize("day", [6, 7, 8, 9, 10])
def test_a_users_start_wins_and_its_neighbours_stay_whole(declare, day):
    declare(f"[declared]\n1448-09 = 2027-02-{day:02}\n")
    calendar = load_calendar("mabims")
    assert calendar.month_span(1448, 9).first == date(2027, 2, day)
    assert calendar.is_declared(1448, 9)
    months = [(year, month) for year in (1447, 1448, 1449) for month in range(1, 13)]
    assert {calendar.month_span(*month).day_count for month in months} == {29, 30}
    assert load_calendar("mabims", declared=False).month_span(1448, 9).first == date(2027, 2, 8)


def test_a_built_in_start_that_has_to_move_is_no_longer_declared(declare):
    declare('[declared]\n"1447-09" = "2026-02-18"\n')
    calendar = load_calendar("mabims")
    assert calendar.month_span(1447, 10).first == date(2026, 3, 20)
    assert calendar.basis(1447, 10) == "computed"


def test_a_start_for_one_country(declare):
    declare("[declared.MY]\n1448-09 = 2027-02-09\n")
    assert load_calendar("mabims", "MY").month_span(1448, 9).first == date(2027, 2, 9)
    assert load_calendar("mabims", "ID").month_span(1448, 9).first == date(2027, 2, 8)
    assert not load_calendar("khgt").is_declared(1448, 9)


@pytest.mark.parametrize(
    "text, message",
    [
        ("[declard]\n1448-09 = 2027-02-08", "unknown key 'declard'. Did you mean 'declared'"),
        ("1448-09 = 2027-02-08", r"under a \[declared\] line"),
        ("declared = 3", r"under a \[declared\] line"),
        ("[declared.SN]\n1448-09 = 2027-02-08", "unknown key 'declared.SN'"),
        ("[declared]\nramadan = 2027-02-08", "cannot read 'ramadan"),
        ("[declared]\n1448-13 = 2027-02-08", "cannot read '1448-13"),
        ("[declared]\n2027-02 = 2027-02-08", "cannot read '2027-02"),
        ('[declared]\n1448-09 = "8 Feb"', "cannot read"),
        ("[declared]\n1448-09 = 2026-02-08", "expected 2027-02-08"),
        ("[declared]\n1448-09 = 2027-02-07\n1448-10 = 2027-03-10", "31 days apart"),
        ("[declared]\n1448-09 = ", "not valid TOML"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(declare, text, message):
    declare(text)
    with pytest.raises(InputError, match=rf"mabims\.toml.*{message}"):
        load_calendar("mabims")


def test_a_misnamed_file_is_not_passed_over(declare):
    declare("[declared]\n1448-09 = 2027-02-09\n", name="mabim")
    with pytest.raises(InputError, match=r"Did you mean mabims\.toml"):
        load_calendar("mabims")


@given(
    st.lists(st.sampled_from([29, 30]), min_size=12, max_size=12),
    st.dictionaries(st.integers(0, 12), st.integers(-2, 2), max_size=4),
)
def test_any_consistent_decrees_leave_whole_months(lengths, shifts):
    starts = list(accumulate(lengths, initial=0))
    fixed = {index: starts[index] + shift for index, shift in shifts.items()}
    assume(first_clash(fixed) is None)
    fix_starts(starts, fixed)
    assert {index: starts[index] for index in fixed} == fixed
    assert {after - first for first, after in pairwise(starts)} <= {29, 30}


def test_a_file_named_like_no_calendar_is_told_them_all(declare):
    declare("[declared]\n1448-09 = 2027-02-09\n", name="2027")
    with pytest.raises(InputError, match="The calendars are diyanet, khgt, mabims"):
        load_calendar("mabims")

from datetime import date

import pytest

from salatcli.catalog.calendars import choose_calendar, load_calendar, other_calendars
from salatcli.catalog.methods import load_method
from salatcli.language.translation import Language
from salatcli.reports.wording.calendars import calendar_hints, marginal_notes

RAMADAN = (1448, 9)


@pytest.fixture
def write(config_folder):
    def write_file(name, text):
        (config_folder / name).parent.mkdir(exist_ok=True)
        (config_folder / name).write_text(text, encoding="utf-8")

    return write_file


def notes(calendar):
    return " ".join(calendar_hints(Language(), calendar, calendar.month_span(*RAMADAN)))


@pytest.mark.parametrize(
    "country, method, name, expected",
    [
        ("MA", "mwl", None, ("sighting", "MA")),
        ("pk", "umm-al-qura", None, ("sighting", "PK")),
        ("TR", "mwl", None, ("diyanet", "")),
        ("DE", "diyanet", None, ("diyanet", "")),
        ("DE", "mwl", None, ("umm-al-qura", "")),
        ("", "mwl", None, ("umm-al-qura", "")),
        ("MY", "mwl", None, ("mabims", "MY")),
        ("ID", "muhammadiyah", None, ("khgt", "")),
        ("TR", "diyanet", "khgt", ("khgt", "")),
    ],
)
def test_which_calendar_a_place_gets(country, method, name, expected):
    calendar = choose_calendar(country, load_method(method), name)
    assert (calendar.id, calendar.country) == expected


def test_a_users_method_that_names_the_usual_calendar_wins(write):
    write("methods/mine.toml", 'extends = "mwl"\ncalendar = "umm-al-qura"\n')
    assert choose_calendar("MA", load_method("mine")).id == "umm-al-qura"


def test_another_countrys_sighting_is_not_set_beside_a_calendar():
    calendar = load_calendar("khgt")
    assert "sighting" in [other.id for other in other_calendars(calendar, "IN")]
    assert "sighting" not in [other.id for other in other_calendars(calendar, "ID")]


@pytest.mark.parametrize(
    "country, method, former, day",
    [
        ("TR", "diyanet", "khgt", 9),
        ("MA", "mwl", "umm-al-qura", 9),
        ("IN", "mwl", "umm-al-qura", 6),
    ],
)
def test_months_announced_for_the_former_default_still_hold(write, country, method, former, day):
    write(f"calendars/{former}.toml", f"[declared]\n1448-09 = 2027-02-0{day}\n")
    calendar = choose_calendar(country, load_method(method))
    assert calendar.id != former and calendar.is_declared(*RAMADAN)
    assert calendar.month_span(*RAMADAN).first == date(2027, 2, day)
    assert f"calendars/{former}.toml" in notes(calendar)
    assert not choose_calendar(country, load_method(method), calendar.id).is_declared(*RAMADAN)


def test_a_file_that_had_no_effect_on_a_place_still_has_none(write):
    write("calendars/umm-al-qura.toml", "[declared]\n1448-09 = 2027-02-09\n")
    for country, method in (("TR", "diyanet"), ("ID", "kemenag")):
        assert not choose_calendar(country, load_method(method)).is_declared(*RAMADAN)


def test_the_calendars_own_file_wins_over_the_former_one(write):
    write(
        "calendars/umm-al-qura.toml",
        "[declared]\n1448-03 = 2026-08-15\n1448-09 = 2027-02-08\n1448-10 = 2027-03-09\n",
    )
    write("calendars/sighting.toml", "[declared.MA]\n1448-09 = 2027-02-09\n")
    calendar = choose_calendar("MA", load_method("mwl"))
    assert calendar.month_span(*RAMADAN) == (date(2027, 2, 9), date(2027, 3, 9))
    assert calendar.is_declared(1448, 3) and not notes(calendar)


def test_an_offset_that_may_have_been_meant_for_the_former_default_is_noted():
    method = load_method("mwl")
    assert "remove it" in notes(choose_calendar("PK", method, None, -1))
    assert not notes(choose_calendar("PK", method, "sighting", -1))
    assert not notes(choose_calendar("GB", method, None, -1))


def test_a_marginal_evening_gives_the_day_that_was_in_fact_announced():
    # Morocco did not see the crescent on 28 February 2025, and began to fast on 2 March.
    computed = load_calendar("sighting", "MA", declared=False)
    assert marginal_notes(Language(), computed, [(1446, 9), (1447, 9)]) == [
        "The crescent is marginal on the evening of 28 February 2025, so Ramadan 1446 AH "
        "may start on 2 March 2025 instead of 1 March 2025."
    ]
    assert load_calendar("sighting", "MA").other_first_day(1446, 9) is None


def test_an_announcement_ends_the_doubt(write):
    assert load_calendar("sighting", "PK").other_first_day(*RAMADAN) == date(2027, 2, 9)
    write("calendars/sighting.toml", "[declared]\n1448-09 = 2027-02-08\n")
    assert load_calendar("sighting", "PK").other_first_day(*RAMADAN) is None


def test_no_other_day_is_offered_that_would_leave_a_month_28_days(write):
    write("calendars/sighting.toml", "[declared]\n1448-10 = 2027-03-09\n")
    assert load_calendar("sighting", "PK").other_first_day(*RAMADAN) is None

import pytest

from salatcli.catalog.calendars import load_calendar
from salatcli.language.translation import Language
from salatcli.reports.wording.ramadan import ramadan_notes
from tests.support import salat


def notes(name, country, year, offset_days=0):
    return ramadan_notes(Language(), load_calendar(name, country, offset_days), country, year)


@pytest.mark.parametrize(
    "name, country, year, words",
    [
        ("mabims", "ID", 1448, "computed; the government's announcement decides"),
        ("mabims", "ID", 1447, "as announced, not only computed"),
        ("umm-al-qura", "SA", 1448, "the government's announcement decides"),
        ("umm-al-qura", "GB", 1448, "your mosque or Muslim council"),
        ("sighting", "IN", 1448, "your mosque or Muslim council"),
        ("mabims", "GB", 1447, "as announced. For Eid, follow your mosque"),
        ("khgt", "ID", 1448, "follow Muhammadiyah's calendar"),
        ("khgt", "GB", 1448, "follow Muhammadiyah's calendar"),
        ("khgt", "ID", 1470, "computed; Muhammadiyah's own calendar decides"),
        ("diyanet", "DE", 1448, "follow Diyanet's calendar"),
    ],
)
def test_who_decides_follows_the_calendar_and_the_country(name, country, year, words):
    assert words in notes(name, country, year)[0]


def test_days_that_differ_from_those_the_government_announced():
    # In 2026 Muhammadiyah began and ended the fast a day before the state.
    assert notes("khgt", "ID", 1447)[1:] == [
        "First day of fasting: 18 February 2026 in this table. "
        "The government announced 19 February 2026.",
        "Eid al-Fitr: 20 March 2026 in this table. The government announced 21 March 2026.",
    ]


def test_an_eid_that_the_government_has_yet_to_announce():
    assert notes("khgt", "ID", 1448)[1:] == [
        "Eid al-Fitr: 9 March 2027 in this table. "
        "The government is expected to announce 10 March 2027."
    ]


def test_no_government_is_named_where_none_announces():
    assert "government" not in " ".join(notes("mabims", "GB", 1448) + notes("khgt", "IN", 1448))


def test_an_offset_is_the_users_own_word_on_the_governments_date():
    assert len(notes("mabims", "ID", 1448, offset_days=-1)) == 1


def test_the_timetable_carries_the_notes():
    asked = ("ramadan", 1448, "--method", "muhammadiyah", "--city")
    home, abroad = (" ".join(salat(*asked, city).out.split()) for city in ("yogyakarta", "leeds"))
    assert "Muhammadiyah's calendar" in home and "announce 10 March 2027" in home
    assert "Muhammadiyah's calendar" in abroad and "government" not in abroad

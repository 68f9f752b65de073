import copy
import pickle
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from pathlib import Path

import pytest

import salatcli
from tests.support import salat

FRIDAY = date(2025, 11, 21)


def clock(moment):
    return f"{moment:%H:%M}"


def test_a_point_finds_its_official_place_or_takes_its_settings():
    for arguments in ((-6.9175, 107.6191), ((-6.9175, 107.6191),), ("geo:-6.9175,107.6191",)):
        assert salatcli.find_place(*arguments).id == "kota-bandung"
    own = salatcli.Place("m", "Masjid", -6.9175, 107.6191, "Asia/Jakarta")
    for place in (salatcli.place_at(-6.9175, 107.6191), own):
        assert clock(salatcli.prayer_times(place, date(2027, 2, 10)).maghrib) == "18:22"


def test_hijri_dates_follow_the_place():
    assert salatcli.prayer_times("bekasi", FRIDAY).hijri == (1447, 5, 30)
    assert salatcli.to_hijri(date(2026, 2, 19), "istanbul") == (1447, 9, 1)
    assert salatcli.from_hijri(1447, 9, 1) == date(2026, 2, 18)
    assert salatcli.from_hijri(1447, 9, 1, "rabat") == date(2026, 2, 19)
    assert salatcli.from_hijri((1447, 9, 1), calendar="mabims") == date(2026, 2, 19)
    assert salatcli.from_hijri(salatcli.to_hijri(FRIDAY)) == FRIDAY


def test_the_qibla():
    # On the Kaaba's own meridian it lies due south, and a degree of latitude is 111.195 km.
    north = salatcli.Place("n", "North", 31.4225, 39.8262, "Asia/Riyadh")
    assert salatcli.qibla(north) == pytest.approx((180, 1111.95), abs=0.01)


def test_the_next_prayer():
    coming = salatcli.next_prayer("bekasi", datetime(2025, 11, 21, 3, tzinfo=UTC))
    assert (coming.name, coming.moment.isoformat()) == ("dhuhr", "2025-11-21T11:41:00+07:00")
    late = datetime(2025, 11, 21, 23)
    assert salatcli.next_prayer("bekasi", late).day == FRIDAY + timedelta(1)
    iqamah = salatcli.next_prayer("bekasi", late, columns=["fajr_iqamah"], iqamah="fajr=+20")
    assert (iqamah.name, clock(iqamah.moment)) == ("fajr_iqamah", "04:25")
    assert salatcli.next_prayer("bekasi").moment > datetime.now(UTC) - timedelta(minutes=1)


def test_a_mosques_keywords():
    day = salatcli.prayer_times(
        "bekasi", FRIDAY, iqamah={"asr": 10, "isha": time(20)}, iqamah_step=5, jumuah=["12:30"]
    )
    assert list(map(clock, (day.asr_iqamah, day.isha_iqamah, *day.jumuah))) == [
        "15:15",
        "20:00",
        "12:30",
    ]
    assert day.fajr_iqamah is None
    assert day == pickle.loads(pickle.dumps(day))
    assert hash(day) == hash(copy.deepcopy(day))
    assert clock(salatcli.prayer_times("bekasi", FRIDAY, midnight="sunrise").midnight) == "23:38"


def test_a_timetable_is_read_anew_and_its_gaps_draw_a_warning():
    path = Path("mosque.csv")
    for fajr in ("04:00", "04:01"):
        path.write_text(
            f"date,fajr,dhuhr,asr,maghrib,isha\n{FRIDAY},{fajr},11:45,15:09,17:59,19:12"
        )
        day = salatcli.prayer_times("bekasi", FRIDAY, timetable=path)
        assert (clock(day.fajr), day.source) == (fajr, "table")
    with pytest.warns(UserWarning, match="2025-11-22"):
        days = salatcli.schedule("bekasi", FRIDAY, FRIDAY + timedelta(1), timetable=path)
    assert [day.source for day in days] == ["table", "computed"]


@pytest.mark.parametrize("city", ["bekasi", "london", "tromso", "apia"])
def test_a_loop_gives_what_the_command_gives(city):
    days = salat("year", "2027", "--city", city, "--format", "json").json["schedules"][0]["days"]
    for printed in days:
        day = salatcli.prayer_times(city, date.fromisoformat(printed["date"]))
        assert {name: getattr(day, name).isoformat() for name in printed["times"]} == printed[
            "times"
        ]
        assert day.hijri.isoformat() == printed["hijri"]


def test_a_change_to_the_users_files_is_seen_at_once(config_folder):
    def fajr():
        return clock(salatcli.prayer_times("bekasi", FRIDAY).fajr)

    assert (fajr(), fajr()) == ("04:05", "04:05")
    (config_folder / "methods").mkdir()
    for margin, expected in ((3, "04:06"), (4, "04:07")):
        text = f'extends = "kemenag"\nfajr.margin_minutes = {margin}'
        (config_folder / "methods/kemenag.toml").write_text(text)
        assert fajr() == expected


def test_an_error_holds_its_finished_message():
    with pytest.raises(salatcli.InputError) as caught:
        salatcli.find_method("{nope}")
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert error.args == (str(error),)
        assert "Unknown method '{nope}'" in repr(error)


@pytest.mark.parametrize(
    "call",
    [
        lambda: salatcli.find_place(91, 0),
        lambda: salatcli.find_place(5),
        lambda: salatcli.from_hijri(1447, 13, 1),
        lambda: salatcli.from_hijri(1447, 9, 31),
        lambda: salatcli.to_hijri(date(1800, 1, 1)),
        lambda: salatcli.next_prayer("bekasi", FRIDAY),
        lambda: salatcli.prayer_times("bekasi", FRIDAY, iqamah={"fajr": -5}),
        lambda: salatcli.prayer_times("bekasi", FRIDAY, iqamah_step=0),
        lambda: salatcli.prayer_times(None, FRIDAY),
    ],
)
def test_bad_input(call):
    with pytest.raises(salatcli.InputError):
        call()


def test_a_misspelt_keyword():
    with pytest.raises(TypeError, match="jumuah"):
        salatcli.prayer_times("bekasi", FRIDAY, jumah="12:30")


def test_editing_a_place_changes_its_own_times_and_no_others():
    before = salatcli.prayer_times("bandung", FRIDAY)
    mine = replace(salatcli.find_place("bandung"), id="mine")
    assert salatcli.prayer_times(mine, FRIDAY).maghrib == before.maghrib
    mine.overrides["kemenag"]["horizon.angle"] = 3
    assert salatcli.prayer_times(mine, FRIDAY).maghrib > before.maghrib
    assert salatcli.find_place("bandung").overrides["kemenag"]["horizon.angle"] == 2


def test_a_place_made_by_hand_takes_options_as_its_file_would():
    options = {"jumuah": "13:30", "iqamah-step": 5, "iqamah": "fajr=+21"}
    day = salatcli.prayer_times(replace(salatcli.find_place("bekasi"), options=options), FRIDAY)
    assert (clock(day.jumuah[0]), clock(day.fajr_iqamah)) == ("13:30", "04:30")


def test_a_pasted_point_has_its_own_qibla():
    # South-east of the Kaaba, while Makkah's own point is north of it.
    assert 315 < salatcli.qibla("21.418, 39.83").bearing_degrees < 330
    assert 315 < salat("qibla", "--city", "21.418, 39.83", "--format", "json").json["bearing"] < 330


def test_arguments_as_programs_have_them(tmp_path):
    assert salatcli.from_hijri(salatcli.HijriDate(1447, 9, 1), "istanbul") == date(2026, 2, 19)
    now = datetime(2025, 11, 21, 11, 40)
    assert salatcli.next_prayer("bekasi", now).seconds_from(now) == 60
    (tmp_path / "m.toml").write_text('extends = "kemenag"')
    assert clock(salatcli.prayer_times("bekasi", FRIDAY, tmp_path / "m.toml").fajr) == "04:05"


def test_a_day_pickled_by_the_first_release_finds_its_class():
    assert pickle.loads(b"csalatcli.api\nDay\n.") is salatcli.Day

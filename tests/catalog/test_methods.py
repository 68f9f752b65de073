from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import salatcli
from salatcli.catalog.methods import load_method, method_names
from salatcli.prayer.settings import SETTINGS
from tests.support import assert_refused, day_row, minutes, salat

ANGLES = {
    "mwl": (18, 17),
    "isna": (15, 15),
    "egypt": (19.5, 17.5),
    "karachi": (18, 18),
    "karachi-hanafi": (18, 18),
    "egypt-old": (20, 18),
    "umm-al-qura": (18.5, None),
    "gulf": (19.5, None),
    "qatar": (18, None),
    "kuwait": (18, 17.5),
    "dubai": (18.2, 18.2),
    "tehran": (17.7, 14),
    "jafari": (16, 14),
    "moonsighting": (18, 18),
    "khgt": (18, 18),
    "kemenag-basic": (20, 18),
    "biruni": (18, 18),
    "marrakushi": (20, 16),
    "afandy": (19.5, 17.5),
    "mashum": (19, 17),
    "djambek": (20, 18),
}


@pytest.mark.parametrize("name", ANGLES)
def test_published_angles(name):
    method = load_method(name)
    assert (method["fajr.angle"], method["isha.angle"]) == ANGLES[name]


@pytest.mark.parametrize("name", method_names())
def test_every_method_has_a_source_and_reads_in_words(name):
    result = salat("methods", name)
    assert load_method(name).source.split()[0] in result.out
    assert "below the horizon" in result.out
    assert max(map(len, result.out.splitlines())) <= 80


def test_umm_al_qura_before_1430():
    method = load_method("umm-al-qura")
    assert [method.on(date(2008, 12, day))["fajr.angle"] for day in (28, 29)] == [19, 18.5]


def test_a_preset_inherits_the_places_overrides_but_its_own_keys_win(tmp_path):
    def maghrib(text):
        (tmp_path / "m.toml").write_text(f'extends = "kemenag"\n{text}')
        return minutes(day_row("2025-03-21", "--city", "bandung", "--method", "m.toml")["maghrib"])

    highland = minutes(day_row("2025-03-21", "--city", "bandung")["maghrib"])
    assert maghrib("") == highland
    assert maghrib("horizon.angle = 1") == highland - 4


def test_flags_win_over_a_place_and_a_period():
    lowered = day_row("2025-03-21", "--city", "kab. puncak", "--fajr-angle", "20")
    assert (
        minutes(lowered["fajr"]) - minutes(day_row("2025-03-21", "--city", "kab. puncak")["fajr"])
        == 4
    )
    by_angle = day_row("2024-03-13", "--city", "makkah", "--isha-angle", "18")
    assert minutes(by_angle["isha"]) - minutes(by_angle["maghrib"]) < 80


def test_an_adjustment_adds_to_a_periods_margin():
    plain, later = (
        day_row("2024-03-20", "--city", "singapore", *more)
        for more in ((), ("--adjust", "maghrib=2"))
    )
    assert minutes(later["maghrib"]) - minutes(plain["maghrib"]) == 2


def test_own_method_wins_and_may_extend_the_one_it_hides(config_folder):
    (config_folder / "methods").mkdir()
    text = 'extends = "kemenag"\r\n[maghrib]\r\nmargin_minutes = 5\r\n'
    (config_folder / "methods/Kemenag.toml").write_bytes(text.encode("utf-16"))
    assert day_row("2025-11-21", "--city", "bekasi")["maghrib"] == "17:57"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('extends = "m.toml"', ["loop"]),
        ('extends = "mwl"\nfajr.angel = 18', ["'fajr.angel'", "'fajr.angle'"]),
        ('extends = "mwl"\nfajr.angle = nan', ["fajr.angle", "5 … 25"]),
        ('extends = "mwl"\nfajr.angle = -18', ["fajr.angle", "5 … 25"]),
        ('extends = "mwl"\nisha.margin_minutes = inf', ["isha.margin_minutes"]),
        ('extends = "mwl"\nfajr.angle = 0x' + "f" * 5000, ["fajr.angle"]),
        ('extends = "mwl"\nfajr.angle = 18,5', ["line 2", "decimal point"]),
        ('extends = "mwl"\nisha = {angle = 17, minutes_after_maghrib = 90}', ["exclude"]),
        ('extends = "mwl"\n[[periods]]\nfajr.angle = 19', ["hijri_month"]),
        ('extends = "mwl"\ncalendar = "mabim"', ["mabims"]),
        ('extends = "mwl"\nfajr.angle = "18.5"', ["without quotes"]),
        ('extends = "kemnag"', ["'kemenag'"]),
        ("format_version = 3", ["newer salat"]),
        ("a = " + "[" * 5000, ["TOML"]),
        ("#" * 1_000_001, ["1 MB"]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_presets_name_the_file_and_the_cause(tmp_path, text, words):
    (tmp_path / "m.toml").write_text(text)
    assert_refused(salat("today", "--city", "bekasi", "--method", "m.toml"), "m.toml", *words)


def test_a_dhuha_interval_replaces_an_inherited_angle(tmp_path):
    (tmp_path / "m.toml").write_text(
        'extends = "kemenag"\ndhuha = { minutes_after_sunrise = 15, margin_minutes = 0 }'
    )
    assert day_row("2025-11-21", "--city", "bekasi", "--method", "m.toml")["dhuha"] == "05:37"


def test_a_method_with_its_own_point_serves_no_distant_place(tmp_path):
    (tmp_path / "m.toml").write_text('extends = "kemenag"\npoints = [[-6.2414, 106.9998]]')
    assert day_row("2025-11-21", "--city", "depok", "--method", "m.toml")["fajr"] == "04:05"
    assert_refused(salat("today", "--city", "london", "--method", "m.toml"), "far from London")
    with pytest.raises(salatcli.SalatError, match="far from"):
        salatcli.prayer_times("surabaya", date(2027, 1, 1), "m.toml")


def test_a_loop_among_own_methods(config_folder):
    (config_folder / "methods").mkdir()
    (config_folder / "methods/a.toml").write_text('extends = "b"')
    (config_folder / "methods/b.toml").write_text('extends = "a"')
    assert_refused(salat("methods", "a"), "loop")


def test_a_missing_preset_is_a_file_error():
    assert_refused(salat("methods", "absent.toml"), "absent.toml", code=1)


VALUES = st.sampled_from(
    [
        *("0", "1", "5", "25", "-90", "90", "2.5", "nan", "-inf", "true", "2027-01-01", "[]", "{}"),
        *(
            '""',
            '"up"',
            '"usno"',
            '"almanac1990"',
            '"47:59 local"',
            '"-24:00 mean"',
            '"nearest-day"',
        ),
        *('"mwl"', '"m.toml"', "[[1, 2], [80, -179]]", "[90, -30, 90, -30]", "[{hijri_month = 9}]"),
    ]
)
KEYS = st.sampled_from([*SETTINGS, "name", "aliases", "periods", "fajr", "format_version"])


@settings(max_examples=500)
@given(st.dictionaries(KEYS, VALUES, max_size=2), st.text(max_size=3), st.sampled_from([-6, 66]))
def test_any_preset_gives_times_or_our_error(tmp_path, entries, comment, latitude):
    lines = ['extends = "kemenag"', *(f"{key} = {value}" for key, value in entries.items())]
    (tmp_path / "m.toml").write_text("\n".join([*lines, f"#{comment}"]), "utf-8")
    with suppress(salatcli.SalatError):
        place = salatcli.Place("p", "p", latitude, 107, "WIB")
        day = salatcli.prayer_times(place, date(2027, 6, 21), "m.toml")
        assert day.fajr < day.sunrise < day.dhuhr < day.asr < day.maghrib < day.isha


def test_an_angle_of_ones_own_drops_the_margin_fitted_with_the_places_angle():
    at_18 = ("2027-03-01", "--city", "erbil-iq", "--fajr-angle", "18")
    fitted, bare = day_row(*at_18), day_row(*at_18, "--method", "mwl")
    # The table's own point and sun still count for a few minutes.
    assert abs(minutes(fitted["fajr"]) - minutes(bare["fajr"])) <= 8

import pytest
from hypothesis import given
from hypothesis import strategies as st

from salatcli.errors import InputError
from salatcli.parsing.pasted_points import pasted_point

GOOGLE = "https://www.google.com/maps"


@pytest.mark.parametrize(
    "text",
    [
        "-6.92, 107.62",
        "-6.92,107.62",
        " (−6.92\xa0 107.62)\n",
        "-6,92 107,62",
        "-6,92, 107,62",
        "-6,92,107,62",
        "-6,92; 107,62",
        "6.92° S, 107.62° E",
        "S 6.92 E 107.62",
        "6°55'12.0\"S 107°37'12.0\"E",
        "6 55 12 LS 107 37 12 BT",
        "Lat: -6.92, Long: 107.62",
        "geo:-6.92,107.62",
        "GEO:-6.92,107.62,768;u=35",
        "geo:0,0?q=-6.92,107.62(Masjid)",
        f"{GOOGLE}/@-6.92,107.62,17z",
        f"{GOOGLE}/place/Masjid/@-6.5,107.1,9z/data=!3m1!4b1!8m2!3d-6.92!4d107.62!16s",
        f"{GOOGLE}/search/?api=1&query=-6.92%2C107.62",
        f"{GOOGLE}/search/-6.92,+107.62?entry=tts",
        f"{GOOGLE}/embed?pb=!1m18!1d3960.7!2d107.62!3d-6.92!2m3",
        "maps.google.com/?q=-6.92,107.62&z=17",
        "https://www.openstreetmap.org/#map=17/-6.92/107.62",
        "https://www.openstreetmap.org/?mlat=-6.92&mlon=107.62#map=9/-6.5/107.1",
        "https://maps.apple.com/?ll=-6.92,107.62&q=Masjid",
        "https://www.bing.com/maps?cp=-6.92~107.62&lvl=11",
        "https://waze.com/ul?ll=-6.92%2C107.62&navigate=yes",
        "https://yandex.com.tr/harita/?ll=107.62%2C-6.92&z=12",
    ],
)
def test_a_point_as_it_is_pasted(text):
    assert pasted_point(text) == pytest.approx((-6.92, 107.62))


@pytest.mark.parametrize("text", ["bekasi", "17113", "Jatiasih 17423", "3 / 4 Ulu", "Jl. A/2", ""])
def test_a_name_is_no_point(text):
    assert pasted_point(text) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("107.62, -6.92", "swapped"),
        ("107.62E 6.92S", "swapped"),
        ("96, 200", "out of range"),
        ("6 30 10 20", "one latitude and one longitude"),
        ("-6.92", "one latitude and one longitude"),
        ("https://maps.app.goo.gl/Ab12", "holds no coordinates"),
        ("geo:0,0?q=Masjid+Raya", "holds no coordinates"),
    ],
)
def test_what_is_not_one_point_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        pasted_point(text)


PIECES = st.sampled_from([*"0 9-,.;/°S٣²@%", "geo:", "https://", "?q=", "107.6", "lat"])


@given(st.lists(PIECES).map("".join))
def test_any_text_gives_a_point_on_the_globe_or_our_error(text):
    try:
        latitude, longitude = pasted_point(text) or (0, 0)
    except InputError:
        return
    assert abs(latitude) <= 90
    assert abs(longitude) <= 180

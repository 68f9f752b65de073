from collections import Counter

import pytest

from tests.support import salat


def ids(*args):
    return [place["id"] for place in salat("cities", *args, "--format", "json").json]


def test_a_query_lists_the_likeliest_first():
    first, second = salat("cities", "bekasi", "--format", "json").json
    assert (first["id"], first["name"], second["id"]) == (
        "kota-bekasi",
        "Kota Bekasi",
        "kab-bekasi",
    )
    assert (first["region"], first["timezone"]) == ("Jawa Barat", "Asia/Jakarta")


def test_a_query_needs_no_quotes():
    assert ids("aceh", "barat") == ["kab-aceh-barat", "kab-aceh-barat-daya"]


def test_no_query_lists_every_official_table():
    counts = Counter(row["country"] for row in salat("cities", "--format", "csv").rows)
    assert [counts[code] for code in ("ID", "MY", "TR", "SG", "MV")] == [517, 60, 953, 1, 205]


def test_areas_list_and_narrow():
    assert len(ids("--country", "my")) == 60
    assert len(ids("--province", "bali")) == 9
    assert ids("london", "--country", "canada") == ["london-ca"]
    assert ids("banjar", "--province", "jateng") == ["kab-banjarnegara"]
    assert "kota-denpasar" in ids("bali")


def test_a_configured_province_does_not_narrow(config_folder):
    (config_folder / "config.toml").write_text('province = "bali"')
    assert ids("bekasi") == ["kota-bekasi", "kab-bekasi"]


def test_the_table_fits_80_columns_and_says_what_it_leaves_out():
    lines = salat("cities", "k").out.splitlines()
    assert max(map(len, lines)) <= 80
    assert any("The first 40 are shown" in line for line in lines)


def test_a_places_note_is_shown():
    assert "The ministry computes" in salat("cities", "pekajang").out


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["bekassi"], "Kota Bekasi"),
        (["bekasi", "--country", "my"], "No place matches"),
        (["--country", "fr"], "no national list"),
        (["--province", ""], "province"),
    ],
)
def test_nothing_found_is_bad_input(args, message):
    result = salat("cities", *args)
    assert (result.code, result.out) == (2, "")
    assert message in result.err

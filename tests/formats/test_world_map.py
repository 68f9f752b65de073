import pytest

from salatcli.catalog.coastlines import load_coastlines
from salatcli.formats.charts.world_map import Shade, WorldMap, Zone, letter_key, map_letters

WEST = Zone(Shade("west", "#0f0", "A:"), [0, 0])
WORLD = WorldMap("", [65, -60], [WEST], Shade("", "#fff", "x "), load_coastlines(), (0, 80), "far")


@pytest.mark.parametrize(
    "longitude, latitude, letter",
    [(-55, -10, "A"), (-140, 0, ":"), (20, 10, "x"), (135, -25, "x"), (80, -20, " ")],
)
def test_land_and_sea_in_and_out_of_a_zone(longitude, latitude, letter):
    rows = [line[1:-1] for line in map_letters(WORLD, 100)[1:-1]]
    row = rows[int((65 - latitude) / 125 * len(rows))]
    assert row[int((longitude + 180) / 360 * len(row))] == letter


def test_a_place_beyond_the_map_is_left_off_it():
    assert "@" not in "".join(map_letters(WORLD, 80)) + str(letter_key(WORLD))

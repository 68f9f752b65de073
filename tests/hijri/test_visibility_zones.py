import random
from datetime import date

import pytest

from salatcli.astronomy.crescent import mean_noon, sunset_after
from salatcli.astronomy.moon import conjunction_near
from salatcli.astronomy.vectors import Viewpoint
from salatcli.astronomy.visibility import IMPOSSIBLE, visibility_at
from salatcli.hijri.visibility_zones import LATITUDES, eastern_edges


@pytest.mark.parametrize("evening", [date(2026, 2, 17), date(2026, 6, 15), date(2026, 12, 9)])
def test_the_zones_agree_with_the_crescent_at_any_point(evening):
    conjunction = conjunction_near(mean_noon(evening, 0))
    edges, chance = eastern_edges(evening, conjunction), random.Random(1)
    for _ in range(200):
        row, longitude = chance.randrange(len(LATITUDES)), chance.uniform(-180, 180)
        if any(abs(edge[row] - longitude) < 1 for edge in edges.values()):
            continue
        viewpoint = Viewpoint(LATITUDES[row], longitude)
        sunset = sunset_after(mean_noon(evening, longitude), viewpoint)
        mapped = next((name for name, edge in edges.items() if longitude < edge[row]), IMPOSSIBLE)
        assert mapped == visibility_at(sunset, viewpoint, conjunction).grade

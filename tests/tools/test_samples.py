"""Every authority against the few published values in its folder. No table is needed."""

import pytest

from tests.support import day_row
from tools.authorities.recipe import authority_names, load_authority
from tools.authorities.samples import SAMPLES

FEWEST_VALUES = 6


@pytest.mark.parametrize("name", authority_names())
def test_an_authority_gives_its_published_samples(name):
    authority = load_authority(name)
    listed_ids = {row["id"] for row in authority.register("places.csv")}
    checked = 0
    for row in authority.register(SAMPLES):
        assert row["id"] in listed_ids
        assert row["collected_by"]
        printed = {time: row[time] for time in authority.scored_times if row.get(time)}
        ours = day_row(row["date"], "--city", row["id"], "--method", authority.method)
        assert {time: ours[time] for time in printed} == printed, row
        checked += len(printed)
    assert checked >= FEWEST_VALUES, f"run python -m tools.authorities --keep-fits {name}"

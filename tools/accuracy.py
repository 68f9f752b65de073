"""Score each authority's rule on days that its fit did not see: `python -m tools.accuracy`."""

import click

from salatcli.prayer.settings import SOLAR_TIMES
from tools.authorities.published import distinct_tables
from tools.authorities.recipe import Authority, authority_names, load_authority
from tools.authorities.scoring import Difference, Tally, held_out_differences, tally
from tools.authorities.workers import map_in_parallel

WORST_PLACES_SHOWN = 7


@click.command()
@click.argument("names", nargs=-1)
def main(names: tuple[str, ...]) -> None:
    """Fit the places of these authorities, or of all, on odd days and score the even days."""
    for authority in map(load_authority, names or authority_names()):
        results = measure(authority)
        print(authority.name, tally(results.values()), _percent(tally(results.values())))
        for name in SOLAR_TIMES:
            own = tally([each for each in found if each.name == name] for found in results.values())
            if own.times:
                print(" ", name, _percent(own))
        by_place = {place_id: tally([found]) for place_id, found in results.items()}
        for place_id in sorted(by_place, key=lambda key: by_place[key].exact_share)[
            :WORST_PLACES_SHOWN
        ]:
            print(" ", place_id, _percent(by_place[place_id]), by_place[place_id])


def measure(authority: Authority) -> dict[str, list[Difference]]:
    places = distinct_tables(authority.name)
    results = map_in_parallel(held_out_differences, places)
    return {each.listed.place.id: found for each, found in zip(places, results, strict=True)}


def _percent(result: Tally) -> str:
    return f"{100 * result.exact_share:.2f}"


if __name__ == "__main__":
    main()

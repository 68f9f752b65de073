"""Regenerate the gazetteer: `python -m tools.gazetteer`. Its README says what that needs."""

import click

from tools.gazetteer import (
    cities,
    heights,
    indonesia,
    landmarks,
    listed_points,
    local_names,
    regions,
    towns,
    zone_grid,
)

# Each may read what those before it wrote.
STEPS = {
    "zone-grid": zone_grid.write,
    "cities": cities.write,
    "towns": towns.write,
    "indonesia": indonesia.write,
    "landmarks": landmarks.write,
    "heights": heights.write,
    "regions": regions.write,
    "local-names": local_names.write,
    "listed": listed_points.write,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(STEPS)))
def main(names: tuple[str, ...]) -> None:
    """Write these parts of presets/gazetteer, or all."""
    for name, write in STEPS.items():
        if name in names or not names:
            click.echo(name)
            write()


if __name__ == "__main__":
    main()

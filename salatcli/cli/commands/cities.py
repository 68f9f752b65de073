"""`salat cities`."""

from collections.abc import Callable

import click

from salatcli.catalog.options import Options
from salatcli.catalog.places import lookup
from salatcli.cli.flags import OUTPUT, complete, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.output import emit
from salatcli.errors import InputError
from salatcli.prayer.place import Place
from salatcli.reports.place_list import place_record, places_report

MOST_MATCHES_IN_A_TABLE = 40


@salat_command("cities", (Options.province, Options.country), OUTPUT, example="salat cities bekasi")
@click.argument("query", nargs=-1, shell_complete=lambda ctx, param, text: complete("city", text))
def command(invocation: Invocation, query: tuple[str, ...]) -> None:
    """Find a place by name, or list those that have an official table."""
    # The flags alone: a configured province is where to pray, not where to search.
    province = invocation.options.province if invocation.is_flag(Options.province) else None
    country = invocation.options.country if invocation.is_flag(Options.country) else None
    if query:
        places = _matching(" ".join(query), province, country, invocation.home_country)
    else:
        places = _listed(province, country)
    if not places:
        raise InputError("No place matches all of that. Leave out --province or --country.")
    most = MOST_MATCHES_IN_A_TABLE if query else len(places)
    records = [place_record(place) for place in places]
    emit(invocation, lambda lang: places_report(lang, places, most), records, records)


def _listed(province: str | None, country: str | None) -> list[Place]:
    if province is not None:
        return _in_country(lookup.places_in_province(province), country)
    return lookup.all_places() if country is None else lookup.places_in_country(country)


def _matching(
    query: str, province: str | None, country: str | None, home: Callable[[], str]
) -> list[Place]:
    places = lookup.search_places(query)
    if not places:
        raise lookup.unknown_place(query, home)
    if province is not None:
        regions = {(place.country, place.region) for place in lookup.places_in_province(province)}
        places = [place for place in places if (place.country, place.region) in regions]
    return _in_country(places, country)


def _in_country(places: list[Place], country: str | None) -> list[Place]:
    code = None if country is None else lookup.find_country(country)
    return [place for place in places if code in (None, place.country)]

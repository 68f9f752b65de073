"""Which timetables `salat compare` sets side by side."""

from itertools import product

from salatcli.catalog.countries import methods_in_use
from salatcli.cli.invocation import Request
from salatcli.compare.sweep import Sweep
from salatcli.compare.variants import Variant, check_count
from salatcli.errors import InputError


def requested_variants(request: Request, sweep: Sweep | None) -> list[Variant]:
    """Every combination of the places, methods and suns given, the baseline first."""
    places = request.places
    names: list[str | None] = [*dict.fromkeys(request.choices.texts("method"))] or [None]
    suns: list[str | None] = [*dict.fromkeys(request.choices.values("sun"))] or [None]
    count = len(places) * len(names) * len(suns)
    check_count(count)
    if sweep and count > 1:
        raise InputError("--sweep takes one place, one method and one sun. Give each once.")
    if sweep:
        return sweep.variants(places[0], request.method_for(places[0]))
    if count == 1:
        own = request.method_for(places[0]).id
        names += [name for name in methods_in_use(places[0].country) if name != own]
    variants: list[Variant] = []
    for place, name, sun in product(places, names, suns):
        method = request.method_for(place, name, {"sun": sun} if sun else None)
        parts = ((place.id, places), (method.id, names), (sun, suns))
        label = " ".join(str(part) for part, given in parts if len(given) > 1)
        if any(label == variant.label for variant in variants):
            # Two presets in different folders, or a method and its alias.
            label = f"{label} ({len(variants) + 1})"
        variants.append(Variant(label, place, method))
    return variants

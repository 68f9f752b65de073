"""A place as every command's JSON gives it."""

from salatcli.prayer.place import Place


def place_data(place: Place) -> dict[str, object]:
    keys = ("id", "name", "latitude", "longitude", "timezone")
    given = ("elevation_m", "pressure_hpa", "temperature_c")
    data = {key: getattr(place, key) for key in (*keys, *given) if getattr(place, key) is not None}
    official = {"within": place.within, "near_border_with": place.neighbour}
    return data | {key: place_id for key, place_id in official.items() if place_id}

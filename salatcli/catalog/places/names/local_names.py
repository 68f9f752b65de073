"""A place's name in a language's own script, for the sheets in that language."""

from salatcli.catalog.files import preset_path
from salatcli.catalog.places.sorted_file import rows_with_key
from salatcli.prayer.place import Place

LOCAL_NAMES = preset_path("gazetteer", "local-names.tsv")


def local_name(place: Place, language_code: str) -> str:
    """Where we have none, its usual name. So too for a user's place that took a built-in id."""
    rows, wanted = rows_with_key(LOCAL_NAMES, place.id), [place.name, language_code]
    return next((row[3] for row in rows if row[1:3] == wanted), place.name)

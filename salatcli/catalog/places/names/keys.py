"""The key under which a typed name is filed."""

from salatcli.parsing.names import fold

# Indonesia's cities and regencies are filed under the short forms of their titles.
_SHORT_TITLES = {
    "kabupatenadministrasi": "kab",
    "kabupatenadm": "kab",
    "kabupaten": "kab",
    "kabadm": "kab",
    "kotaadministrasi": "kota",
    "kotaadm": "kota",
    "kotamadya": "kota",
    "kodya": "kota",
}


def name_key(name: str) -> str:
    """The folded name or, for one without letters or digits, the name itself."""
    return fold(name) or "".join(name.split())


def spellings(key: str) -> list[str]:
    """The key as typed, and with its title shortened."""
    titles = (title for title in _SHORT_TITLES if key.startswith(title))
    return [key, *(_SHORT_TITLES[title] + key.removeprefix(title) for title in titles)]

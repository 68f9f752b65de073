"""Writes `salatcli/language/cldr.py` from the Unicode CLDR, as Babel ships it."""

import shutil
from collections.abc import Mapping
from pathlib import Path

import babel
from babel.core import get_cldr_version
from babel.localedata import locale_identifiers

from salatcli.language import catalogue

MODULE = Path(catalogue.__file__).with_name("cldr.py")
_HEADING = '''\
"""Month and weekday names. Written by `python -m tools.translations`; do not edit.

From the Unicode Common Locale Data Repository (CLDR) {version}, © Unicode, Inc., under the licence
in LICENSE.unicode. A country is listed only where its months differ from its language's.
"""


class Locale:
    def __init__(self, name: str, is_right_to_left: bool, *lists: str) -> None:
        self.name, self.is_right_to_left = name, is_right_to_left
        self.months, self.short_months, self.weekdays, self.short_weekdays, *declined = (
            names.split("|") for names in lists
        )
        self.months_in_a_date = declined[0] if declined else self.months


# fmt: off
LOCALES = {{
'''


def name_lists(tag: str) -> list[list[str]]:
    """Months, short months, weekdays from Monday, short weekdays, and any declined months."""
    locale = babel.Locale.parse(tag)
    months, days = locale.months["format"], locale.days["format"]
    alone, in_a_date = map(_in_order, (locale.months["stand-alone"]["wide"], months["wide"]))
    wide, abbreviated, short = (_in_order(days[each]) for each in ("wide", "abbreviated", "short"))
    # Arabic's "abbreviated" weekdays are the whole words, and its "short" ones drop the article.
    # Persian's "short" ones are figures, which would be taken for a part of the date.
    if abbreviated == wide and "".join(short).isalpha():
        abbreviated = short
    lists = [alone, _in_order(months["abbreviated"]), wide, abbreviated]
    return lists if in_a_date == alone else [*lists, in_a_date]


def _in_order(names: Mapping[int, str]) -> list[str]:
    return [name for _, name in sorted(names.items())]


def write() -> None:
    entries = "".join(_entry(tag) for code in catalogue.language_codes() for tag in _tags(code))
    MODULE.write_text(_HEADING.format(version=get_cldr_version()) + entries + "}\n", "utf-8")
    licence = Path(babel.__file__).with_name("locale-data") / "LICENSE.unicode"
    shutil.copyfile(licence, MODULE.with_name(licence.name))


def _tags(code: str) -> list[str]:
    countries = sorted(tag for tag in locale_identifiers() if tag[:-3] == code and tag[-3] == "_")
    return [code, *(tag for tag in countries if name_lists(tag)[0] != name_lists(code)[0])]


def _entry(tag: str) -> str:
    language = babel.Locale.parse(tag.partition("_")[0])
    lines = [f'"{language.english_name}", {language.text_direction == "rtl"},']
    for names in name_lists(tag):
        halves = [names[:6], names[6:]] if len(names) == 12 else [names]
        lines.append('|"\n        '.join('"' + "|".join(half) for half in halves) + '",')
    return f'    "{tag}": Locale(\n' + "".join(f"        {line}\n" for line in lines) + "    ),\n"

"""Compiling catalogues, and keeping the compiled ones fresh."""

import os
from gettext import GNUTranslations
from io import BytesIO

import pytest

from salatcli.language import compiler
from salatcli.language.catalogue import language_codes, load_catalogue
from salatcli.language.compiler import compile_po, po_text
from salatcli.language.translation import Language
from tests.support import salat
from tools.translations.catalogues import po_path
from tools.translations.compiling import babel_mo

HEADER = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n > 1);\\n"\n'
HEADER += '"Content-Type: text/plain; charset=UTF-8\\n"\n\n'
GOOD = 'msgid "Date"\nmsgstr "Día"\n'


def compiled(tmp_path, content):
    path = tmp_path / "xx.po"
    path.write_bytes(content if isinstance(content, bytes) else (HEADER + content).encode())
    data, mistakes = compile_po(str(path))
    return GNUTranslations(BytesIO(data)), mistakes


def messages(mo):
    return GNUTranslations(BytesIO(mo))._catalog | {"": ""}


def fresh(code):
    load_catalogue.cache_clear()
    return Language(code)


@pytest.mark.parametrize("code", sorted(set(language_codes()) - {"en"}))
def test_we_compile_what_babel_does(code):
    ours, mistakes = compile_po(str(po_path(code)))
    assert mistakes == []
    ours, theirs = map(messages, (ours, babel_mo(po_text(str(po_path(code))))))
    assert len(ours) > 200
    assert ours == theirs


@pytest.mark.parametrize("code", ["ar", "bn", "ru", "ur"])
def test_the_build_keeps_the_plural_rule(code):
    ours, built = compile_po(str(po_path(code)))[0], babel_mo(po_text(str(po_path(code))))
    rules = (GNUTranslations(BytesIO(data)).plural for data in (ours, built))
    first, second = ([rule(count) for count in range(200)] for rule in rules)
    assert first == second


def test_escapes_mean_what_they_do_in_c(tmp_path):
    """GNU msgfmt gives the same."""
    entry = r'msgid "Date"' + "\n" + r'msgstr "D\303\255a \xc3\xa9 \101\42\134\12 \\101 \a\v\f"'
    words, mistakes = compiled(tmp_path, entry)
    built = messages(babel_mo(po_text(str(tmp_path / "xx.po"))))
    assert (words.gettext("Date"), mistakes) == ('Día é A"\\\n \\101 \a\v\f', [])
    # Some releases of Babel know no `\a`, which no sentence has.
    assert built["Date"].startswith('Día é A"\\\n \\101 ')


def test_the_syntax_that_editors_write(tmp_path):
    words, mistakes = compiled(
        tmp_path,
        '# a remark\nmsgctxt "sky"\nmsgid "Moon"\nmsgstr "Lune"\n'
        'msgid ""\n"a \\"b\\"\\n"\n"c\\\\n"\nmsgstr ""\n  "x\\t"\n"y"\n\n'
        '#, fuzzy\n#| msgid "Dai"\nmsgid "Day"\nmsgstr "Unchecked"\n\n'
        '#, fuzzy\n#~ msgid "Old"\n#~ msgstr "Vieux"\n\n'
        'msgid "day"\nmsgid_plural "days"\nmsgstr[0] "jour"\nmsgstr[1] "jours"\n\n'
        'msgid "row"\nmsgid_plural "rows"\nmsgstr[0] "ligne"\nmsgstr[1] ""\n\n'
        'msgid "Empty"\nmsgstr ""',
    )
    assert mistakes == []
    assert (words.pgettext("sky", "Moon"), words.gettext("Moon")) == ("Lune", "Moon")
    assert words.gettext('a "b"\nc\\n') == "x\ty"
    assert [words.ngettext("day", "days", n) for n in (0, 1, 2)] == ["jour", "jour", "jours"]
    assert words.ngettext("row", "rows", 2) == "rows"
    assert [words.gettext(text) for text in ("Day", "Old", "Empty")] == ["Day", "Old", "Empty"]


def test_a_file_saved_on_windows(tmp_path):
    content = (HEADER + GOOD).replace("\n", "\r\n").encode("utf-8-sig")
    words, mistakes = compiled(tmp_path, content)
    assert (words.gettext("Date"), mistakes) == ("Día", [])


@pytest.mark.parametrize(
    "translation",
    [
        '"à {heure}"',
        '"à"',
        '"à {time"',
        '"à {time} {}"',
        '"à {time:d}"',
        '"à "{time}""',
        "à {time}",
    ],
)
def test_a_mistake_is_named_and_costs_only_its_own_sentence(tmp_path, translation):
    entry = f'#, python-brace-format\nmsgid "at {{time}}"\nmsgstr {translation}\n\n'
    words, [mistake] = compiled(tmp_path, entry + GOOD)
    assert mistake.startswith(f"{tmp_path / 'xx.po'}:6: ")
    assert (words.gettext("at {time}"), words.gettext("Date")) == ("at {time}", "Día")


@pytest.mark.parametrize("formula", ["plural=(n >);", "plural=open(n);", ""])
def test_a_broken_plural_formula_is_named(tmp_path, formula):
    content = HEADER.replace("plural=(n > 1);", formula) + GOOD
    words, [mistake] = compiled(tmp_path, content.encode())
    assert "Plural-Forms" in mistake
    assert words.gettext("Date") == "Día"


def test_another_encoding_is_named(tmp_path):
    words, [mistake] = compiled(tmp_path, (HEADER + GOOD).encode("cp1252"))
    assert "UTF-8" in mistake
    assert words.gettext("Date") == "Date"


@pytest.mark.parametrize("age_s", [-100, 100])
def test_a_changed_source_is_compiled_again_even_if_it_is_older(catalogues, age_s):
    assert fresh("ms").prayer("dhuhr") == "Zohor"
    source = catalogues / "ms.po"
    when = (catalogues / "ms.mo").stat().st_mtime - age_s
    source.write_text(source.read_text("utf-8").replace('"Zohor"', '"Zuhur"'), "utf-8")
    os.utime(source, (when, when))
    assert fresh("ms").prayer("dhuhr") == "Zuhur"


def test_a_source_is_compiled_once_and_an_install_needs_none(catalogues, monkeypatch):
    fresh("ms")
    monkeypatch.delattr(compiler, "compile_po")
    assert fresh("ms").prayer("dhuhr") == "Zohor"
    for source in catalogues.glob("*.po"):
        source.unlink()
    assert fresh("ms").prayer("dhuhr") == "Zohor"
    assert language_codes() == ["en", "ms"]


def test_a_checkout_that_cannot_be_written(catalogues, monkeypatch):
    def refuse(*paths):
        raise PermissionError

    monkeypatch.setattr(os, "replace", refuse)
    assert fresh("tr").prayer("asr") == "İkindi"
    assert list(catalogues.glob("*.mo*")) == []


def test_adding_a_language_is_adding_one_file(catalogues):
    entry = 'msgctxt "time of the day"\nmsgid "Dhuhr"\nmsgstr "Podne"\n'
    (catalogues / "bs.po").write_text(HEADER + entry, "utf-8")
    assert salat("next", "--city", "bekasi", "--lang", "bs").out.startswith("Podne 11:41 (in ")

import ast
import json
import re
import shutil
from string import Formatter

import pytest

from salatcli.language import translation as language
from tests.support import ROOT, assert_refused, salat

FOLDER = ROOT / "salatcli/language/catalogues"
ENGLISH = json.loads((FOLDER / "en.json").read_text("utf-8"))
OTHERS = [code for code in language.language_codes() if code != "en"]
SOURCES = [ast.parse(path.read_text("utf-8")) for path in (ROOT / "salatcli").rglob("*.py")]


def words_of(code):
    return json.loads((FOLDER / f"{code}.json").read_text("utf-8"))


def templates():
    """Every English text that the source says or raises."""
    calls = (node for tree in SOURCES for node in ast.walk(tree) if isinstance(node, ast.Call))
    found = {
        call.args[0].value
        for call in calls
        if getattr(call.func, "attr", getattr(call.func, "id", ""))
        in ("say", "InputError", "FileError")
        and isinstance(call.args[0], ast.Constant)
    }
    pages = "".join(path.read_text("utf-8") for path in (ROOT / "salatcli").rglob("*.html"))
    return found | set(re.findall(r'lang\.say\("(.*?)"', pages))


def fields(template):
    return {field for _, field, _, _ in Formatter().parse(template) if field}


@pytest.mark.parametrize("code", OTHERS)
def test_a_language_is_whole(code):
    words = words_of(code)
    assert words["times"].keys() == ENGLISH["times"].keys()
    assert all(
        len(words[key]) == len(value) for key, value in ENGLISH.items() if isinstance(value, list)
    )
    assert sorted(templates() - words["messages"].keys()) == []
    assert [text for text, own in words["messages"].items() if fields(text) != fields(own)] == []


@pytest.mark.parametrize("code", OTHERS)
def test_a_language_has_no_leftovers(code):
    constants = {n.value for tree in SOURCES for n in ast.walk(tree) if isinstance(n, ast.Constant)}
    presets = "".join(path.read_text("utf-8") for path in (ROOT / "presets").rglob("*.toml"))
    presets = presets.replace("\\\n", "")
    unused = words_of(code)["messages"].keys() - constants - templates()
    assert sorted(text for text in unused if text not in presets) == []


def test_indonesian_by_the_locale(monkeypatch):
    csv = salat("month", "--city", "bekasi", "--format", "csv").out
    monkeypatch.setenv("LANG", "id_ID.UTF-8")
    out = salat("month", "2027-03", "--city", "bekasi").out
    assert "Imsak Subuh Terbit Dhuha Dzuhur Ashar Maghrib Isya" in " ".join(out.split())
    assert all(word in out for word in ("Maret 2027", "Jumat", "Syawal", "Metode", "Tempat lain"))
    assert_refused(salat("month", "--city", "bekasih"), "tidak dikenal")
    assert_refused(salat("month", "--city", "bekasih", "--lang", "en"), "Unknown")
    assert salat("month", "--city", "bekasi", "--format", "csv").out == csv


def test_adding_a_language_is_adding_one_file(tmp_path, monkeypatch):
    shutil.copytree(FOLDER, tmp_path / "languages")
    malay = ENGLISH | {"times": ENGLISH["times"] | {"dhuhr": "Zohor"}}
    (tmp_path / "languages/ms.json").write_text(json.dumps(malay))
    monkeypatch.setattr(language, "_FOLDER", str(tmp_path / "languages"))
    assert salat("next", "--city", "bekasi", "--lang", "ms").out.startswith("Zohor")

import shutil

import pytest

from salatcli.language import catalogue


@pytest.fixture
def catalogues(tmp_path, monkeypatch):
    """A copy of the `.po` files, as a fresh clone has them, in place of the real folder."""
    folder = tmp_path / "catalogues"
    shutil.copytree(catalogue.FOLDER, folder, ignore=shutil.ignore_patterns("*.mo*"))
    monkeypatch.setattr(catalogue, "FOLDER", str(folder))
    catalogue.load_catalogue.cache_clear()
    yield folder
    catalogue.load_catalogue.cache_clear()

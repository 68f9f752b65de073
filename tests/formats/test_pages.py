"""Pages in a real browser: `make test-browser`."""

import os
import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader

from tests.formats.pages import A4_POINTS, PAGES
from tests.support import salat

# Headless Chromium has no window as narrow as a phone, so a frame stands in for one.
PHONE = """<iframe src="page.html" width="360" height="640" onload="
document.title = 'width ' + this.contentDocument.documentElement.scrollWidth"></iframe>"""


def chromium(folder, *args):
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert program, "Put chromium on PATH, or set CHROMIUM."
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += ["--disable-background-networking", "--disable-component-update", "--hide-scrollbars"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [program, *flags, f"--user-data-dir={folder / 'profile'}", *args]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout


@pytest.mark.browser
@pytest.mark.parametrize(("args", "sheets"), PAGES)
def test_a_month_prints_on_one_a4_sheet(tmp_path, args, sheets):
    assert salat(*args, "-o", "page.html").code == 0
    chromium(tmp_path, f"--print-to-pdf={tmp_path / 'page.pdf'}", (tmp_path / "page.html").as_uri())
    pages = PdfReader(tmp_path / "page.pdf").pages
    assert len(pages) == sheets
    assert (pages[0].mediabox.width, pages[0].mediabox.height) == pytest.approx(A4_POINTS, abs=2)


@pytest.mark.browser
@pytest.mark.parametrize("args", [*(args for args, _ in PAGES), ("explain", "--city", "oslo")])
def test_no_sideways_scroll_on_a_phone(tmp_path, args):
    assert salat(*args, "-o", "page.html").code == 0
    (tmp_path / "phone.html").write_text(PHONE)
    phone = (tmp_path / "phone.html").as_uri()
    dom = chromium(tmp_path, "--allow-file-access-from-files", "--dump-dom", phone)
    assert int(re.search(r"<title>width (\d+)", dom)[1]) <= 360


@pytest.mark.parametrize(("args", "sheets"), PAGES)
def test_a_page_needs_nothing_from_the_network(args, sheets):
    page = salat(*args, "--format", "html").out
    assert page.count("<section>") == sheets
    assert not re.search(r"https?:|src=|href=|url\(|@import|<script", page)

"""Measured figures go into the manual between marker comments, so that each stands once."""

from collections.abc import Iterable, Sequence

from tools import ROOT


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def read_section(page: str, marker: str) -> str:
    """What stands between `<!-- marker -->` and `<!-- /marker -->` in docs/PAGE."""
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return text.split(f"<!-- {marker} -->")[1].split(f"<!-- /{marker} -->")[0]


def replace_section(page: str, marker: str, text: str) -> None:
    """Replace what stands between `<!-- marker -->` and `<!-- /marker -->` in docs/PAGE."""
    path = ROOT / "docs" / page
    opening, closing = f"<!-- {marker} -->", f"<!-- /{marker} -->"
    before, rest = path.read_text(encoding="utf-8").split(opening)
    after = rest.split(closing)[1]
    path.write_text(f"{before}{opening}\n{text}\n{closing}{after}", encoding="utf-8", newline="\n")

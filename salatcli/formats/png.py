"""A page as an image to send in a chat, by way of PDF and pypdfium2 of the optional extra `pdf`."""

import io
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Any

from salatcli.formats.pdf import missing_extra, page_pdf

# More than a phone's screen has, and about the most that chat programs pass on unshrunk.
WIDTH_PIXELS = 1600


def page_png(page: Iterable[str]) -> Iterator[bytes]:
    """Should a sheet run over its paper, the rest follows below."""
    try:
        pdfium, images = import_module("pypdfium2"), import_module("PIL.Image")
    except ImportError:
        raise missing_extra() from None
    with pdfium.PdfDocument(b"".join(page_pdf(page))) as document:
        parts = list(map(_printed_part, document))
    image = images.frombytes(
        "RGB",
        (WIDTH_PIXELS, sum(part.height for part in parts)),
        b"".join(part.tobytes() for part in parts),
    )
    file = io.BytesIO()
    image.save(file, "PNG")
    return iter([file.getvalue()])


def _printed_part(paper: Any) -> Any:
    """Blank paper at the foot is cut off, to leave a margin like that at the top."""
    image = paper.render(WIDTH_PIXELS / paper.get_width()).to_pil().convert("RGB")
    _, top, _, bottom = image.point(lambda level: 255 - level).getbbox()
    return image.crop((0, 0, WIDTH_PIXELS, min(bottom + top, image.height)))

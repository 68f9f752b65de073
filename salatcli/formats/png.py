"""A PDF's one page as an image to send in a chat, through pypdfium2 of the optional extra `pdf`."""

import io
from collections.abc import Iterable, Iterator
from importlib import import_module

from salatcli.formats.pdf import missing_extra, page_pdf

# More than a phone's screen has, and about the most that chat programs pass on unshrunk.
WIDTH_PIXELS = 1600


def page_png(page: Iterable[str]) -> Iterator[bytes]:
    """Blank paper at the foot is cut off, to leave a margin like that at the top."""
    try:
        pdfium, image_operations = import_module("pypdfium2"), import_module("PIL.ImageOps")
    except ImportError:
        raise missing_extra() from None
    with pdfium.PdfDocument(b"".join(page_pdf(page))) as document:
        [paper] = document
        image = paper.render(WIDTH_PIXELS / paper.get_width()).to_pil().convert("RGB")
    _, top, _, bottom = image_operations.invert(image).getbbox()
    file = io.BytesIO()
    image.crop((0, 0, WIDTH_PIXELS, min(bottom + top, image.height))).save(file, "PNG")
    return iter([file.getvalue()])

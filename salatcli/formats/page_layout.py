"""A sheet as a page's columns, with the sizes at which they fit a phone and one A4 sheet.

CSS cannot shrink type until it fits, and WeasyPrint cannot stretch a table to fill a page. So the
sizes are estimated here, for the widest common font (DejaVu Sans), and the others leave room.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, repeat
from math import ceil
from typing import NamedTuple

from salatcli.formats.report import Grid
from salatcli.formats.sheet import Sheet
from salatcli.language.translation import Language

# These repeat the sizes in the templates.
_PRINT_WIDTH_PT, _PRINT_HEIGHT_PT = 532, 778
_LARGEST_TYPE_PT, _TALLEST_ROW_PT, _RULE_PT = 12, 23, 0.75
_LINE_EM, _HEADER_ROW_EM, _CELL_GAP_EM, _GRID_GAP_EM = 1.2, 3, 0.3, 1.2
_TITLE_PT, _LONG_TITLE_PT, _PERIOD_PT, _ABOUT_PT, _NOTE_PT, _GAPS_PT = 20, 13, 12.5, 9, 8, 30
_HEADER_SCALES = {"iqamah": 0.66, "jumuah": 0.66, "": 0.8}
_SUBLABEL_SCALE, _PHONE_SCALE = 0.85, 0.75
_LONGEST_SHORT_TITLE = 40


class PageColumn(NamedTuple):
    """`cells` holds the lines of each row's cell.

    A phone has no room for a column of the kinds `sublabel`, `iqamah` and `jumuah`. It shows the
    first under the label, and the others as `under_header` and `under_cells` of their prayer.
    """

    kind: str
    header: str
    cells: Sequence[Sequence[str]]
    under_header: str = ""
    under_cells: Sequence[Sequence[str]] = ()


class PageLayout(NamedTuple):
    columns: Sequence[PageColumn]
    title: str
    about: str
    notes: Sequence[str]
    is_title_long: bool
    width_em: float
    phone_width_em: float
    print_type_pt: float
    print_row_pt: float


def page_layout(sheet: Sheet, lang: Language, title: str) -> PageLayout:
    columns = list(_columns(sheet, lang))
    about = f"{sheet.place if title else lang.say('Prayer times')} · {sheet.zone} · {sheet.method}"
    title = title or sheet.place
    notes = [*sheet.notes, lang.say("Computed by salat. The local authority has the last word.")]
    is_title_long = len(title) > _LONGEST_SHORT_TITLE
    room_pt: float = _PRINT_HEIGHT_PT - _GAPS_PT
    room_pt -= _height_pt(title, _LONG_TITLE_PT if is_title_long else _TITLE_PT, is_bold=True)
    room_pt -= _height_pt(f"{sheet.period} · {sheet.other_period}", _PERIOD_PT, is_bold=True)
    room_pt -= _height_pt(about, _ABOUT_PT) + sum(_height_pt(note, _NOTE_PT) for note in notes)
    width_em = sum(map(_width_em, columns))
    sizes = _print_sizes_pt(sheet, width_em, room_pt)
    return PageLayout(
        columns, title, about, notes, is_title_long, width_em, _phone_width_em(columns), *sizes
    )


def grid_width_em(grid: Grid) -> float:
    """The least width of a report's table. Paper cannot scroll, so a wide one prints smaller."""
    columns = zip(*([grid.headers] if grid.headers else []), *grid.rows, strict=True)
    return 1 + sum(
        _widest_em([cell.split() if align == "w" else [cell] for cell in cells]) + _GRID_GAP_EM
        for cells, align in zip(columns, chain(grid.align, repeat("r")), strict=False)
    )


def _columns(sheet: Sheet, lang: Language) -> Iterator[PageColumn]:
    rows, iqamah, jumuah = sheet.rows, lang.say("Iqamah"), lang.say("Jumu'ah")
    yield PageColumn("label", sheet.headers[0], [[row.label.strip()] for row in rows])
    yield PageColumn("sublabel", sheet.headers[1], [[row.sublabel.strip()] for row in rows])
    for index, header in enumerate(sheet.headers[2:]):
        has_iqamah = index in sheet.with_iqamah
        has_jumuah = index == sheet.jumuah_at and any(row.jumuahs for row in rows)
        iqamahs = [[row.iqamahs[index]] if has_iqamah else [] for row in rows]
        jumuahs = [[jumuah, *row.jumuahs] if has_jumuah and row.jumuahs else [] for row in rows]
        yield PageColumn(
            "highlight" if index in sheet.highlighted else "",
            header,
            [["".join(row.times[index])] for row in rows],
            iqamah if has_iqamah else "",
            [[*filter(None, own), *friday] for own, friday in zip(iqamahs, jumuahs, strict=True)],
        )
        if has_iqamah:
            yield PageColumn("iqamah", iqamah, iqamahs)
        if has_jumuah:
            yield PageColumn("jumuah", jumuah, [row.jumuahs for row in rows])


def _print_sizes_pt(sheet: Sheet, width_em: float, room_pt: float) -> tuple[float, float]:
    """The size of type, and the height of a row. A Friday with several Jumu'ahs may need more."""
    rows_em = [_LINE_EM * max(len(row.jumuahs), 1) for row in sheet.rows]
    room_pt = max(room_pt, _PRINT_HEIGHT_PT / 3) - _RULE_PT * len(rows_em)
    tallest_pt = room_pt / (_HEADER_ROW_EM + sum(rows_em))
    type_pt = min(_LARGEST_TYPE_PT, _PRINT_WIDTH_PT / width_em, tallest_pt)
    room_pt -= _HEADER_ROW_EM * type_pt
    tall_pt = [em * type_pt for em in rows_em if em * type_pt > room_pt / len(rows_em)]
    row_pt = (room_pt - sum(tall_pt)) / max(len(rows_em) - len(tall_pt), 1)
    return type_pt, min(_TALLEST_ROW_PT, row_pt + _RULE_PT)


def _width_em(column: PageColumn) -> float:
    header_scale = _HEADER_SCALES.get(column.kind, _HEADER_SCALES[""])
    scale = _SUBLABEL_SCALE if column.kind == "sublabel" else 1
    header_em = header_scale * _widest_em([column.header.split()])
    return max(header_em, scale * _widest_em(column.cells)) + _CELL_GAP_EM


def _phone_width_em(columns: Sequence[PageColumn]) -> float:
    label, sublabel, *others = columns
    width_em = max(_widest_em(label.cells), _PHONE_SCALE * _widest_em(sublabel.cells))
    width_em = max(width_em, _PHONE_SCALE * _widest_em([[label.header]]))
    for column in others:
        if column.kind not in ("iqamah", "jumuah"):
            header_em = _PHONE_SCALE * _widest_em([column.header.split(), [column.under_header]])
            # A phone shows no time in bold, and the room that this saves parts the columns.
            width_em += max(header_em, _widest_em([*column.cells, *column.under_cells]))
    return width_em


def _widest_em(cells: Sequence[Sequence[str]]) -> float:
    return max(map(_bold_em, {line for lines in cells for line in lines}), default=0)


def _bold_em(text: str) -> float:
    narrow, wide = (sum(map(text.count, kind)) for kind in (" .,:;'iljıI", "mwMW"))
    return 0.7 * len(text) - 0.32 * narrow + 0.35 * wide


def _height_pt(text: str, type_pt: float, is_bold: bool = False) -> float:
    """How tall a paragraph prints, allowing for lines that end early."""
    width_pt = _bold_em(text) * type_pt * (1 if is_bold else 0.9)
    return ceil(width_pt / _PRINT_WIDTH_PT) * type_pt * 1.35

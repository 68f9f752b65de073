"""A compass rose in text, with a line along one bearing."""

import math
from collections.abc import Iterator

from salatcli.language.translation import Language

RADIUS_ROWS = 5
# A character cell is about twice as tall as it is wide.
_COLUMNS_PER_ROW = 2


def point_name(lang: Language, quarter: int) -> str:
    """The letter for north, east, south or west: quarter 0 to 3."""
    return lang.say("N E S W").split()[quarter % 4]


def compass_lines(lang: Language, bearing_degrees: float) -> list[str]:
    cells = dict.fromkeys(_ring(), "·")
    cells |= {
        _cell(90 * quarter, RADIUS_ROWS + 1): point_name(lang, quarter) for quarter in range(4)
    }
    cells |= {_cell(bearing_degrees, radius): "*" for radius in range(1, RADIUS_ROWS)}
    cells |= {_cell(bearing_degrees, RADIUS_ROWS): "●", (0, 0): "+"}
    reach = RADIUS_ROWS + 1
    columns = range(-reach * _COLUMNS_PER_ROW - 2, reach * _COLUMNS_PER_ROW + 1)
    return [
        "".join(cells.get((row, column), " ") for column in columns).rstrip()
        for row in range(-reach, reach + 1)
    ]


def _ring() -> Iterator[tuple[int, int]]:
    """Two cells in each row, of a circle stretched a little so that its top is not pointed."""
    yield from ((-RADIUS_ROWS, 0), (RADIUS_ROWS, 0))
    for row in range(-RADIUS_ROWS, RADIUS_ROWS + 1):
        share = math.sqrt(1 - (row / (RADIUS_ROWS + 0.3)) ** 2)
        column = round(share * RADIUS_ROWS * _COLUMNS_PER_ROW)
        yield from ((row, -column), (row, column))


def _cell(bearing_degrees: float, radius_rows: float) -> tuple[int, int]:
    angle = math.radians(bearing_degrees)
    row, column = -radius_rows * math.cos(angle), radius_rows * _COLUMNS_PER_ROW * math.sin(angle)
    return round(row), round(column)

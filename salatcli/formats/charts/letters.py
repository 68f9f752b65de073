"""A chart in letters, for a terminal."""

from salatcli.formats.charts.chart import Chart, resampled, tick_label, ticks

OVERLAP = "#"

_MOST_ROWS = 12
_WIDEST = 100


def chart_lines(chart: Chart, width: int) -> list[str]:
    """At most `width` columns, each the mean of its days."""
    # The widest label is not known until the columns are, so leave room for `-1000`.
    column_count = max(min(width, _WIDEST) - 7, 10)
    lines = [resampled(series.values, column_count) for series in chart.series]
    levels = ticks(lines, _MOST_ROWS)
    rows = [[" " if level else "·"] * column_count for level in levels]
    for series, line in zip(chart.series, lines, strict=True):
        for column, value in enumerate(line):
            row = rows[round((value - levels[0]) / (levels[1] - levels[0]))]
            row[column] = series.letter if row[column] in " ·" else OVERLAP
    plot = [
        f"{tick_label(level):>5} ┤{''.join(row)}" for level, row in zip(levels, rows, strict=True)
    ]
    return [*reversed(plot), " " * 7 + _date_axis(chart, column_count)]


def _date_axis(chart: Chart, width: int) -> str:
    first, middle, last = map(chart.day_label, (0, 0.5, 1))
    room = width - len(first) - len(last)
    if room < 1:
        return first
    has_middle = room > len(middle) + 4 and chart.span.day_count > 2
    return first + (middle if has_middle else "").center(room) + last

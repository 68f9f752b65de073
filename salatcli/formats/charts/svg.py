"""A chart as SVG, for a page."""

from collections.abc import Iterator, Sequence
from html import escape

from salatcli.formats.charts.chart import Chart, Series, resampled, tick_label, ticks
from salatcli.formats.text import printable

_WIDTH, _PLOT_HEIGHT = 720, 150
_LEFT, _RIGHT, _TOP, _AXIS_HEIGHT, _LEGEND_ROW = 48, 20, 10, 24, 18
_PLOT_WIDTH = _WIDTH - _LEFT - _RIGHT
_LEGEND_COLUMNS = 3
_MOST_POINTS = 122
_MOST_TICKS = 7
_FAINT, _RULE = "#5a6661", "#d3dcd7"
# From Okabe and Ito's palette for colour-blind readers. The dashes serve in black and white.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000", "#56b4e9")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")


def chart_svg(chart: Chart) -> str:
    count = min(chart.span.day_count, _MOST_POINTS)
    lines = [resampled(series.values, count) for series in chart.series]
    levels = ticks(lines, _MOST_TICKS)
    legend_rows = -(-len(lines) // _LEGEND_COLUMNS)
    height = _TOP + _PLOT_HEIGHT + _AXIS_HEIGHT + legend_rows * _LEGEND_ROW
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" '
        f'width="{_WIDTH}" height="{height}" font-size="12">',
        f"<title>{_text(chart.title)} ({_text(chart.unit)})</title>",
        *_axes(chart, levels),
    ]
    for index, (series, line) in enumerate(zip(chart.series, lines, strict=True)):
        points = " ".join(
            f"{_x(step / (count - 1)):.1f},{_y(value, levels):.1f}"
            for step, value in enumerate(line)
        )
        parts += [f'<polyline points="{points}" {_stroke(index)}/>', _legend_entry(index, series)]
    return "\n".join([*parts, "</svg>"])


def _axes(chart: Chart, levels: Sequence[float]) -> Iterator[str]:
    for level in levels:
        y = _y(level, levels)
        colour = _RULE if level else _FAINT
        yield f'<path d="M{_LEFT} {y:.1f}h{_PLOT_WIDTH}" stroke="{colour}"/>'
        yield _label(_LEFT - 6, y + 4, "end", tick_label(level))
    last_day = chart.span.day_count - 1
    for share in sorted({round(quarter * last_day / 4) / last_day for quarter in range(5)}):
        anchor = {0.0: "start", 1.0: "end"}.get(share, "middle")
        yield f'<path d="M{_x(share):.1f} {_TOP + _PLOT_HEIGHT}v4" stroke="{_FAINT}"/>'
        yield _label(_x(share), _TOP + _PLOT_HEIGHT + 17, anchor, chart.day_label(share))


def _legend_entry(index: int, series: Series) -> str:
    row, column = divmod(index, _LEGEND_COLUMNS)
    x = _LEFT + column * _PLOT_WIDTH / _LEGEND_COLUMNS
    y = _TOP + _PLOT_HEIGHT + _AXIS_HEIGHT + (row + 0.6) * _LEGEND_ROW
    sample = f'<path d="M{x:.1f} {y:.1f}h26" {_stroke(index)}/>'
    return sample + _label(x + 32, y + 4, "start", f"{series.letter} {series.label}"[:30])


def _stroke(index: int) -> str:
    colour, dashes = _COLOURS[index % len(_COLOURS)], _DASHES[index % len(_DASHES)]
    return f'fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"'


def _label(x: float, y: float, anchor: str, text: str) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{_FAINT}">{_text(text)}</text>'


def _text(text: str) -> str:
    return escape(printable(text))


def _x(share: float) -> float:
    return _LEFT + share * _PLOT_WIDTH


def _y(value: float, levels: Sequence[float]) -> float:
    return _TOP + _PLOT_HEIGHT * (levels[-1] - value) / (levels[-1] - levels[0])

"""Timetables side by side, for people."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

from salatcli.compare.variants import Comparison, spread
from salatcli.formats.charts.chart import Chart, Series
from salatcli.formats.charts.letters import OVERLAP, chart_lines
from salatcli.formats.charts.svg import chart_svg
from salatcli.formats.report import Block, Drawing, Facts, Grid, Heading, Paragraph, Report
from salatcli.language.translation import Language
from salatcli.reports.comparison.differences import difference_text, signed
from salatcli.reports.wording.timetables import (
    basis_words,
    estimate_notes,
    marks,
    method_line,
    place_words,
    shift_notes,
    span_words,
    zone_words,
)


def comparison_report(
    lang: Language,
    comparison: Comparison,
    override_labels: Sequence[str],
    width: int,
    swept: str = "",
) -> Report:
    """`swept` names the option whose steps the variants are, if any."""
    is_day = comparison.span.day_count == 1
    blocks: list[Block] = [*_legend(lang, comparison)]
    if swept:
        blocks += [_sweep_grid(lang, comparison, name) for name in comparison.names]
    else:
        blocks.append(_day_grid(lang, comparison) if is_day else _summary_grid(lang, comparison))
    if not is_day:
        blocks += _charts(lang, comparison, width)
    title = lang.say("What each step of {option} costs", option=swept)
    return Report(
        title if swept else lang.say("Prayer times compared"),
        _subtitles(lang, comparison, override_labels),
        blocks,
        [*_notes(lang, comparison), *estimate_notes(lang, comparison.tables, comparison.names)],
    )


def _is_one_place(comparison: Comparison) -> bool:
    return len({variant.place.id for variant in comparison.variants}) == 1


def _is_one_method(comparison: Comparison) -> bool:
    return len({variant.method.id for variant in comparison.variants}) == 1


def _has_one_basis(comparison: Comparison) -> bool:
    return len({variant.basis for variant in comparison.variants}) == 1


def _sweeps_height(comparison: Comparison) -> bool:
    heights = {variant.place.elevation_m for variant in comparison.variants}
    return _is_one_place(comparison) and len(heights) > 1


def _subtitles(lang: Language, comparison: Comparison, labels: Sequence[str]) -> list[str]:
    first = comparison.variants[0]
    lines = [span_words(lang, comparison.span)]
    if _is_one_place(comparison):
        place = (
            replace(first.place, elevation_m=None) if _sweeps_height(comparison) else first.place
        )
        lines.insert(0, f"{place_words(lang, place)} · {zone_words(comparison.tables[0])}")
    if _is_one_method(comparison):
        basis = first.basis if _has_one_basis(comparison) else ""
        lines.append(method_line(lang, first.method, labels, basis))
    elif labels:
        lines.append(lang.say("For all: {overrides}", overrides=", ".join(labels)))
    return lines


def _legend(lang: Language, comparison: Comparison) -> Iterator[Facts]:
    """What each label stands for, where the subtitles cannot say it for all."""
    pairs = []
    for variant, table in zip(comparison.variants, comparison.tables, strict=True):
        words = (
            []
            if _is_one_place(comparison)
            else [place_words(lang, variant.place), zone_words(table)]
        )
        if not _is_one_method(comparison):
            words.append(lang.translate(variant.method.name))
        if words and not (_is_one_method(comparison) and _has_one_basis(comparison)):
            words.append(basis_words(lang, variant.basis, variant.method))
        if words:
            pairs.append((variant.label, " · ".join(words)))
    if pairs:
        yield Facts(pairs)


def _clock(lang: Language, comparison: Comparison, index: int, name: str) -> str:
    table = comparison.tables[index]
    return lang.clock(table.moment(name, 0), table.with_seconds) + marks(table, name, 0)


def _day_grid(lang: Language, comparison: Comparison) -> Grid:
    columns = [[_clock(lang, comparison, 0, name) for name in comparison.names]]
    for index in range(1, len(comparison.variants)):
        clocks = [_clock(lang, comparison, index, name) for name in comparison.names]
        gaps = [
            difference_text(comparison.differences_s(index, name)[0], comparison.with_seconds)
            for name in comparison.names
        ]
        clock_width, gap_width = max(map(len, clocks)), max(map(len, gaps))
        pairs = zip(clocks, gaps, strict=True)
        columns.append([f"{clock:<{clock_width}} {gap:>{gap_width}}" for clock, gap in pairs])
    rows = list(zip(map(lang.prayer, comparison.names), *columns, strict=True))
    headers = ["", *(variant.label for variant in comparison.variants)]
    return Grid(headers, rows, "l" * len(headers), key_columns=2)


def _spread_cells(comparison: Comparison, index: int, name: str) -> list[str]:
    mean, largest, rms = spread(_in_unit(comparison, comparison.differences_s(index, name)))
    return [signed(mean, 1), signed(largest), f"{rms:.1f}"]


def _in_unit(comparison: Comparison, differences_s: Sequence[int]) -> Sequence[float]:
    return differences_s if comparison.with_seconds else [each / 60 for each in differences_s]


def _unit(lang: Language, comparison: Comparison) -> str:
    return lang.say("seconds") if comparison.with_seconds else lang.say("minutes")


def _starred(comparison: Comparison, index: int, name: str, text: str) -> str:
    both = (comparison.tables[0], comparison.tables[index])
    return text + "*" * any(name in table.starred(row) for table in both for row in table.estimates)


def _summary_grid(lang: Language, comparison: Comparison) -> Grid:
    rows = [
        [
            "" if position else f"{ascii_uppercase[index]} {variant.label}",
            _starred(comparison, index, name, lang.prayer(name)),
            *_spread_cells(comparison, index, name),
        ]
        for index, variant in enumerate(comparison.variants)
        for position, name in enumerate(comparison.names)
        if index
    ]
    baseline = lang.say("From {label}", label=comparison.variants[0].label)
    return Grid([baseline, "", *_spread_headers(lang)], rows, "wl", key_columns=2)


def _spread_headers(lang: Language) -> list[str]:
    return [lang.say("Mean"), lang.say("Largest"), "RMS"]


def _sweep_grid(lang: Language, comparison: Comparison, name: str) -> Grid:
    rows = []
    is_day, with_seconds = comparison.span.day_count == 1, comparison.with_seconds
    for index, variant in enumerate(comparison.variants):
        steps_s = comparison.differences_s(index, name, max(index - 1, 0))
        if is_day:
            total = difference_text(comparison.differences_s(index, name)[0], with_seconds)
            cells = [variant.label, _clock(lang, comparison, index, name), total]
            step = difference_text(steps_s[0], with_seconds)
        else:
            label = _starred(comparison, index, name, f"{ascii_uppercase[index]} {variant.label}")
            cells = [label, *_spread_cells(comparison, index, name)]
            step = signed(spread(_in_unit(comparison, steps_s)).mean, 1)
        rows.append([*cells, step if index else ""])
    headers = [lang.say("Time"), lang.say("Difference")] if is_day else _spread_headers(lang)
    return Grid([lang.prayer(name), *headers, lang.say("This step")], rows, "ll" if is_day else "l")


def _charts(lang: Language, comparison: Comparison, width: int) -> Iterator[Block]:
    alike = []
    for name in comparison.names:
        series = [
            Series(
                ascii_uppercase[index],
                variant.label,
                _in_unit(comparison, comparison.differences_s(index, name)),
            )
            for index, variant in enumerate(comparison.variants)
            if index
        ]
        if not any(any(each.values) for each in series):
            alike.append(lang.prayer(name))
            continue
        chart = Chart(lang.prayer(name), _unit(lang, comparison), comparison.span, series)
        yield Heading(f"{chart.title} ({chart.unit})")
        yield Drawing(chart_lines(chart, width), chart_svg(chart))
    if alike:
        yield Paragraph(lang.say("The same on every day: {times}.", times=", ".join(alike)))


def _notes(lang: Language, comparison: Comparison) -> Iterator[str]:
    is_day = comparison.span.day_count == 1
    in_both = is_day and comparison.with_seconds
    yield lang.say(
        "Differences are from {label}, in {unit}; + is later.",
        label=comparison.variants[0].label,
        unit=lang.say("minutes and seconds") if in_both else _unit(lang, comparison),
    )
    if not _is_one_place(comparison):
        yield lang.say("Places are compared by the time on their own clocks, not by instant.")
    if _sweeps_height(comparison) and (angle := comparison.tables[0].method.rule.horizon.angle):
        yield lang.say(
            "This method's horizon is {angle}° down; height counts only where it dips lower.",
            angle=f"{angle:g}",
        )
    if not is_day:
        yield lang.say(
            "A chart of many days shows means of neighbouring days. "
            "In a terminal, {mark} is where lines meet.",
            mark=OVERLAP,
        )
        return
    yield from shift_notes(lang, comparison.tables, comparison.names)

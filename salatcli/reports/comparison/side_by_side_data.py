"""Timetables side by side, for programs. Differences are in minutes, from the first."""

from collections.abc import Iterator

from salatcli.compare.variants import Comparison, spread
from salatcli.formats.place_json import place_data
from salatcli.formats.schedule_cells import shifted_labels


def comparison_data(comparison: Comparison) -> dict[str, object]:
    return {
        "first": str(comparison.span.first),
        "last": str(comparison.span.last),
        "baseline": comparison.variants[0].label,
        "compared_by": "clock",
        "variants": [
            {
                "label": variant.label,
                "place": place_data(variant.place),
                "method": {
                    "id": variant.method.id,
                    "name": variant.method.name,
                    "basis": variant.basis,
                },
                "sun": comparison.tables[index].method.rule.sun.model,
                "prayers": {name: _summary(comparison, index, name) for name in comparison.names},
                "days": list(_days(comparison, index)),
            }
            for index, variant in enumerate(comparison.variants)
        ],
    }


def comparison_records(comparison: Comparison) -> Iterator[dict[str, object]]:
    """A row for each day of each variant."""
    names, dates = comparison.names, comparison.span.dates()
    clock_length = len("00:00:00" if comparison.with_seconds else "00:00")
    for index, (label, place, method, _) in enumerate(comparison.variants):
        table, differences = comparison.tables[index], _differences_minutes(comparison, index)
        shifted = shifted_labels(table, names)
        for row, day in enumerate(dates):
            yield {
                "date": str(day),
                "variant": label,
                "place": place.id,
                "method": method.id,
                "sun": table.method.rule.sun.model,
                **{name: str(table.moment(name, row).time())[:clock_length] for name in names},
                **{f"{name}_difference": differences[name][row] for name in names},
                "estimated": table.estimated(row, names),
                "shifted": shifted.get(row, []),
            }


def _summary(comparison: Comparison, index: int, name: str) -> dict[str, float]:
    figures_s = spread(comparison.differences_s(index, name))._asdict()
    summary = {f"{key}_minutes": _minutes(value_s) for key, value_s in figures_s.items()}
    return summary | {"estimated_days": comparison.estimated_days(index, name)}


def _days(comparison: Comparison, index: int) -> Iterator[dict[str, object]]:
    table, differences = comparison.tables[index], _differences_minutes(comparison, index)
    for row, day in enumerate(comparison.span.dates()):
        yield {
            "date": str(day),
            "estimated": table.estimated(row, comparison.names),
            "times": {name: table.moment(name, row).isoformat() for name in comparison.names},
            "differences_minutes": {name: column[row] for name, column in differences.items()},
        }


def _differences_minutes(comparison: Comparison, index: int) -> dict[str, list[float]]:
    return {
        name: list(map(_minutes, comparison.differences_s(index, name)))
        for name in comparison.names
    }


def _minutes(seconds: float) -> float:
    return round(seconds / 60, 3) if seconds % 60 else int(seconds // 60)

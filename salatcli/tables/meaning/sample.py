"""A few dated rows from all through a table, and how well each column fits each time."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache
from itertools import repeat

from salatcli.tables.clocks import Clock, is_blank, is_clock, number_form, read_clock
from salatcli.tables.layout.header import Header
from salatcli.tables.layout.titles import IQAMAH, date_rank
from salatcli.tables.meaning.sky import HALF_DAY, Sky
from salatcli.tables.sources.grid import Item, Row, is_ditto

Minutes = dict[int, float]
"""A column's times on the zone's clock, by their rows in the sample."""

# Every method puts these within a few minutes of the sun, so they tell the clock.
_SHARP_TIMES = ("sunrise", "dhuhr", "maghrib")
_FAR_MINUTES = 20
_OTHER_CLOCK_COST = 5


def spread(items: Sequence[Item], count: int) -> list[Item]:
    """So many from all through, with the first and the last."""
    last = len(items) - 1
    return [items[i] for i in sorted({n * last // (count - 1) for n in range(count)}) if items]


def middle(values: Iterable[float]) -> float:
    ordered = sorted(values)
    return ordered[len(ordered) // 2] if ordered else 0


def typical(costs: Iterable[float]) -> float:
    """The mean without the worst quarter, which may be misprints."""
    ordered = sorted(costs)
    kept = ordered[: len(ordered) - len(ordered) // 4]
    return sum(kept) / len(kept) if kept else 0


def time_columns(header: Header, rows: Sequence[Row]) -> list[int]:
    """Those that mostly hold times on the clock. Beside `04:42`, `10.03` and `1448` are none."""
    tried = [*rows[:7], *spread(rows, 12)]
    width = max(len(row.cells) for row in tried)
    has_colons = any(":" in text[:3] for row in tried for text in row.cells)
    found = []
    for column in range(width):
        texts = [t for row in tried if not is_blank(t := row.cell(column)) and not is_ditto(t)]
        text, title = header[column]
        needs_colon = not title.says_anything and (has_colons or date_rank(text) != 0)
        clocks = [t for t in texts if is_clock(t) and not (needs_colon and ":" not in t)]
        is_stamp = not title.name and all(t[4:5] == "-" and "00:00" in t for t in clocks)
        if 2 * len(clocks) >= len(texts) > 0 and not is_stamp:
            found.append(column)
    return found


class Sample:
    """`shifts` are the minutes that put each row on the zone's clock: an hour, or nothing."""

    def __init__(
        self, header: Header, columns: Sequence[int], dated: Sequence[tuple[date, Row]], sky: Sky
    ) -> None:
        self.header, self.columns, self.dated, self.sky = header, columns, dated, sky
        self.days, rows = zip(*spread(dated, 10), strict=True)
        self.clocks: dict[int, dict[int, Clock]] = {}
        for column in columns:
            texts = [row.cell(column) for row in rows]
            found = enumerate(map(read_clock, texts, repeat(number_form(texts))))
            self.clocks[column] = {index: clock for index, clock in found if clock}
        every_s = (clock.clock_s for column in self.clocks.values() for clock in column.values())
        self.has_24_hours = max(every_s, default=0) >= 13 * 3600
        self._windows = [sky.windows(day) for day in self.days]
        self.candidates = cache(self._candidates)
        self.minutes = cache(self._minutes)
        self.shifts = [min(self._clock_costs(index))[1] for index in range(len(rows))]

    def misfit(self, column: int, name: str) -> float:
        """By how many minutes the column lies outside what any method gives for this time."""
        found = self.minutes(column, name).items()
        return typical(self._windows[i][name].minutes_outside(m) for i, m in found)

    def is_ruled_out(self, column: int, name: str) -> bool:
        found = [(self._windows[i][name], m) for i, m in self.minutes(column, name).items()]
        return 2 * sum(not window.least <= m <= window.most for window, m in found) > len(found)

    def errors(self, column: int, name: str) -> list[float]:
        """Minutes after our own time, or after the sun's where we have none of that name."""
        found, ours = self.minutes(column, name).items(), self.sky.ours
        return [m - ours(self.days[i]).get(name, self._windows[i][name].low + 3) for i, m in found]

    def is_round(self, column: int) -> bool:
        """Whether every time is a multiple of five minutes, as the sun's never are for long."""
        round_count = sum(clock.clock_s % 300 == 0 for clock in self.clocks[column].values())
        return round_count == len(self.days) > 4

    def margin_and_drift(self, column: int, name: str) -> tuple[float, float]:
        """A steady difference from ours may be a margin. One that drifts is another time's."""
        errors = self.errors(column, name)
        margin = middle(errors)
        return margin, typical(abs(error - margin) for error in errors)

    def waits(self, start: int, name: str, column: int) -> list[float]:
        """Minutes from the start of a prayer to the other column."""
        clocks, starts = self.clocks[column], self.minutes(start, name)
        printed = ((clocks[i], m - self.shifts[i]) for i, m in starts.items() if i in clocks)
        return [_near(clock, minute + 120) - minute for clock, minute in printed]

    def _candidates(self, name: str) -> list[int]:
        """The columns that may hold a time, as far as their titles tell."""
        titles = {column: self.header[column].title for column in self.columns}
        own = [c for c, t in titles.items() if t.name == name]
        starts = [c for c in own if titles[c].role != IQAMAH]
        others = [c for c, title in titles.items() if not title.says_anything]
        return starts or others or own * (name == "maghrib")

    def _minutes(self, column: int, name: str) -> Minutes:
        return {i: self._minute(i, column, name, self.shifts[i]) for i in self.clocks[column]}

    def _minute(self, index: int, column: int, name: str, shift: int) -> float:
        likely = self._windows[index][name].middle
        return _near(self.clocks[column][index], likely - shift) + shift

    def _clock_costs(self, index: int) -> Iterable[tuple[float, int]]:
        for shift in {0, int(self.sky.missed_change_s(self.days[index]) / 60)}:
            cost: float = _OTHER_CLOCK_COST * bool(shift)
            for name in _SHARP_TIMES:
                columns = (c for c in self.candidates(name) if index in self.clocks[c])
                minutes = (self._minute(index, column, name, shift) for column in columns)
                found = list(map(self._windows[index][name].minutes_outside, minutes))
                cost += min(*found, _FAR_MINUTES) if found else 0
            yield cost, shift


def _near(clock: Clock, likely: float) -> float:
    """In minutes, on the side of midnight that is nearer to the likely time."""
    minute = clock.near_s(likely * 60) // 60
    return minute + 2 * HALF_DAY * round((likely - minute) / (2 * HALF_DAY))

"""Fixing some month starts by decree while every month keeps 29 or 30 days."""

from collections.abc import Mapping
from itertools import pairwise


def fix_starts(starts: list[int], fixed: Mapping[int, int]) -> set[int]:
    """Set the starts given by index, move neighbours no more than they must, and name those moved.

    The fixed starts must leave room for whole months between them: see `first_clash`.
    """
    changed = [index for index, ordinal in fixed.items() if starts[index] != ordinal]
    for index in changed:
        starts[index] = fixed[index]
    moved = set()
    for origin in changed:
        for step in (1, -1):
            index = origin + step
            while 0 <= index < len(starts) and index not in fixed:
                days = (starts[index] - starts[index - step]) * step
                if 29 <= days <= 30:
                    break
                starts[index] = starts[index - step] + step * min(max(days, 29), 30)
                moved.add(index)
                index += step
    return moved


def with_compatible(fixed: Mapping[int, int], others: Mapping[int, int]) -> dict[int, int]:
    """The fixed starts, and those of the others that months of 29 or 30 days can join to them."""
    fitting = {
        index: ordinal
        for index, ordinal in others.items()
        if index not in fixed and first_clash({**fixed, index: ordinal}) is None
    }
    return {**fixed, **fitting}


def first_clash(fixed: Mapping[int, int]) -> tuple[int, int] | None:
    """Two fixed starts that months of 29 or 30 days cannot join."""
    for earlier, later in pairwise(sorted(fixed)):
        if not 29 * (later - earlier) <= fixed[later] - fixed[earlier] <= 30 * (later - earlier):
            return earlier, later
    return None

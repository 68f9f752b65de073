"""Fitting many places at once."""

import os
from collections.abc import Callable, Sequence
from multiprocessing import Pool
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")


def map_in_parallel(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """On every core, or on as many as SALAT_JOBS says."""
    jobs = int(os.environ.get("SALAT_JOBS") or os.cpu_count() or 1)
    if jobs == 1:
        return list(map(function, items))
    with Pool(jobs) as pool:
        return pool.map(function, items, chunksize=1)

"""What is known of a table from outside it."""

import os
from datetime import date
from typing import NamedTuple

from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place


class Request(NamedTuple):
    """A table that is only compared with ours keeps its titles, however late its times are."""

    path: str
    place: Place
    method: Method
    today: date
    date_order: str | None = None
    table_place: str | None = None
    table_columns: str | None = None
    period: Span | None = None
    is_followed: bool = True

    @property
    def file_name(self) -> str:
        return os.path.splitext(os.path.basename(self.path))[0]

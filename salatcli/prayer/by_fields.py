"""Equality, hash and repr for a frozen dataclass, as `dataclass` itself would give them.

It compiles those three anew for each class, which costs every run a millisecond a class.
"""

from dataclasses import Field, fields
from typing import Any, ClassVar


class ByFields:
    """The base of a class under `@dataclass(frozen=True, eq=False, repr=False)`."""

    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    def __eq__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return all(getattr(self, f.name) == getattr(other, f.name) for f in fields(self))

    def __hash__(self) -> int:
        declared = self.__dataclass_fields__.values()
        return hash(tuple([getattr(self, f.name) for f in declared if f.hash is not False]))

    def __repr__(self) -> str:
        values = ", ".join(f"{f.name}={getattr(self, f.name)!r}" for f in fields(self))
        return f"{type(self).__qualname__}({values})"

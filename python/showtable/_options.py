"""What counts as a difference."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from typing import Any

from showtable._frames import Fetched


@dataclass(frozen=True)
class Options:
    """The fields are those of `Options` in internal/compare."""

    check_order: bool = False
    ignore_column_order: bool = False
    ignore_types: bool = False
    check_nullable: bool = False
    precision: int | None = None
    rtol: float = 0.0
    atol: float = 0.0
    ignore_columns: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name, value in (("rtol", self.rtol), ("atol", self.atol)):
            if not 0 <= value < math.inf:
                raise ValueError(f"{name} is a finite number from 0 up, not {value!r}")
        if self.precision is not None and (
            type(self.precision) is not int or abs(self.precision) > 400
        ):
            raise ValueError(
                f"precision is a whole number of decimal places, not {self.precision!r}"
            )
        if not all(isinstance(name, str) for name in self.ignore_columns):
            raise TypeError(f"ignore_columns holds names, not {self.ignore_columns!r}")

    def fields(self, nan_is_null: bool = False) -> dict[str, Any]:
        return {**asdict(self), "nan_is_null": nan_is_null}

    def request(self, actual: Fetched, expected: Fetched | None = None) -> dict[str, Any]:
        """Returns the fields of a request that compares or captures."""
        sides = {"actual": actual} if expected is None else {"actual": actual, "expected": expected}
        return {
            "options": self.fields(any(side.nan_is_null for side in sides.values())),
            "zone": next((side.zone for side in sides.values() if side.zone), ""),
            "partial": [name for name, side in sides.items() if side.partial],
        }

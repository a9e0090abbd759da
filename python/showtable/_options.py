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

    @property
    def tolerant(self) -> bool:
        return self.rtol > 0 or self.atol > 0

    def request(self, actual: Fetched, expected: Fetched | None = None) -> dict[str, Any]:
        """Returns the fields of a request that compares or captures."""
        sides = [actual] if expected is None else [actual, expected]
        return {
            "options": {**asdict(self), "nan_is_null": any(side.nan_is_null for side in sides)},
            "zone": next((side.zone for side in sides if side.zone), ""),
            "partial": any(side.partial for side in sides),
        }

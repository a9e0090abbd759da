"""Compares two large frames inside Spark, by the binary's plan. See spark_match.go in internal/bridge."""

from __future__ import annotations

from functools import reduce
from typing import Any

from pyspark.sql import DataFrame
from showtable import _bridge, _spark
from showtable._options import Options

_LARGEST_LIMIT = 2**31 - 1


def compare(actual: DataFrame, expected: DataFrame, options: Options) -> tuple[str, str] | None:
    """Returns a summary and a diff, or None if the frames are equal."""
    matching = Matching(actual, expected, options)
    reply = matching.ask("match")
    if not reply.equal:
        return reply.summary, reply.text
    count = expected.count()
    if 2 * count < _LARGEST_LIMIT and actual.limit(2 * count + 1).count() > 2 * count:
        return f"expected {count:,} rows, but the actual frame has more than {2 * count:,}", ""
    doubtful = matching.pairs(reply.plan).where("doubt").orderBy("key", "rank")
    pairs = _spark.to_arrow(doubtful.select("rank", "actual", "expected"), reply.plan["limit"])
    reply = matching.ask("judge", {"pairs": pairs}, count=count)
    return None if reply.equal else (reply.summary, reply.text)


class Matching:
    def __init__(self, actual: DataFrame, expected: DataFrame, options: Options) -> None:
        given = {"actual": actual, "expected": expected}
        self._sides = {name: _spark.sendable(frame) for name, frame in given.items()}
        self._request = {
            "options": options.fields(),
            "zone": _spark.zone_of(actual.sparkSession),
            "frames": {
                name: {"schema": frame.schema.jsonValue(), "names": given[name].columns}
                for name, frame in self._sides.items()
            },
        }

    def ask(self, op: str, streams: _bridge.Streams | None = None, **fields: Any) -> _bridge.Reply:
        return _bridge.call(op, streams, **self._request, **fields)

    def pairs(self, plan: dict[str, Any]) -> DataFrame:
        actual, expected = (
            reduce(lambda frame, step: frame.selectExpr(*step), plan[name], side)
            for name, side in self._sides.items()
        )
        return actual.join(expected, ["key", "rank"], "full").selectExpr(*plan["doubt"])

"""The functions of py-dataframe-show-reader, with the same parameters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from showtable._assert import check
from showtable._options import Options
from showtable._places import places_of, stack
from showtable._reading import Reading
from showtable._table import read_to_spark

if TYPE_CHECKING:
    from pyspark.sql import DataFrame, SparkSession


def show_output_to_df(
    show_output: str, spark_session: SparkSession, default_data_type: str = "string"
) -> DataFrame:
    """Makes a DataFrame from a table. Columns that have no type take default_data_type."""
    __tracebackhide__ = True
    reading = Reading(show_output or "", places_of(stack()), default=default_data_type)
    return read_to_spark(reading, spark_session, {})


def assert_equal(
    expected: DataFrame | None,
    actual: DataFrame | None,
    verbose: bool = True,
    ignore_schema_metadata: bool = True,
) -> None:
    """Asserts the same rows in any order, and the same names, order and types of columns.

    Two Nones are equal. Unless verbose, the message only counts the differences.
    """
    __tracebackhide__ = True
    if expected is None or actual is None:
        if expected is not actual:
            absent, present = ("expected", "actual") if expected is None else ("actual", "expected")
            raise AssertionError(f"the {absent} DataFrame is None, but the {present} one is not")
        return
    check(actual, expected, Options(), verbose)
    if not ignore_schema_metadata:
        for wanted, got in zip(expected.schema, actual.schema, strict=True):
            if wanted.metadata != got.metadata:
                raise AssertionError(
                    f"column {got.name}: expected the metadata {wanted.metadata}, got {got.metadata}"
                )


def save_as_table(
    table_name: str,
    show_output: str,
    spark_session: SparkSession,
    partition_cols: Sequence[str] | None = None,
) -> DataFrame:
    """Saves a table's rows in the catalog, as `save_df_as_table` does, and returns them."""
    __tracebackhide__ = True
    frame = show_output_to_df(show_output, spark_session)
    save_df_as_table(table_name, frame, spark_session, partition_cols)
    return frame


def save_df_as_table(
    table_name: str,
    df: DataFrame,
    spark_session: SparkSession,
    partition_cols: Sequence[str] | None = None,
) -> None:
    """Saves a DataFrame in the catalog, in place of any table of that name."""
    partitions = [partition_cols] if isinstance(partition_cols, str) else list(partition_cols or ())
    df.repartition(1).write.saveAsTable(table_name, mode="overwrite", partitionBy=partitions)
    spark_session.catalog.refreshTable(table_name)

"""A small Spark job."""

from pyspark.sql import DataFrame
from pyspark.sql import functions as f


def weekly_sales(daily: DataFrame) -> DataFrame:
    """Groups daily rows by week of the year, averaging the units and summing the sales."""
    return daily.groupBy(f.weekofyear("day").alias("week_of_year")).agg(
        f.avg("units_sold").alias("avg_units_sold"),
        f.sum("sales").alias("gross_sales"),
    )

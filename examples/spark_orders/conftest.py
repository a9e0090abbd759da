import pytest
from pyspark.sql import SparkSession
from showtable import table

SETTINGS = {
    "spark.master": "local[1]",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.sql.shuffle.partitions": "1",
}
ORDERS = "id bigint, customer string, status string, amount decimal(10,2), placed date"


@pytest.fixture(scope="session")
def spark():
    with SparkSession.builder.config(map=SETTINGS).getOrCreate() as session:
        yield session


@pytest.fixture(scope="session")
def orders(spark):
    """A factory: a test names only the columns that matter to it."""

    def make(text, **defaults):
        defaults = {"customer": "ada", "status": "paid", "placed": "2024-01-01", **defaults}
        return table(text, schema=ORDERS, defaults=defaults).to_spark(spark)

    return make

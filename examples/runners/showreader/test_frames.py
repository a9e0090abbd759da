"""The reader needs each table's columns in alphabetical order."""

import pytest
from dataframe_show_reader.assert_equal_dataframe import assert_equal
from dataframe_show_reader.dataframe_show_reader import show_output_to_df
from pyspark.sql import SparkSession


@pytest.fixture(scope="module")
def spark():
    session = (
        SparkSession.builder.master("local[1]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.sql.shuffle.partitions", "1")
        .getOrCreate()
    )
    yield session
    session.stop()


def test_row_added(spark):
    rows = [("pear", 5), ("fig", 8), ("apple", 3)]
    actual = spark.createDataFrame(rows, "item string, units int")
    expected = show_output_to_df(
        """
        +------+-----+
        |item  |units|
        [string|int  ]
        +------+-----+
        |apple |3    |
        |pear  |5    |
        +------+-----+
        """,
        spark,
    )
    assert_equal(expected, actual)


def test_row_removed(spark):
    rows = [("Lima", 2.0), ("Pune", 7.0)]
    actual = spark.createDataFrame(rows, "city string, shops double")
    expected = show_output_to_df(
        """
        +------+------+
        |city  |shops |
        [string|double]
        +------+------+
        # Whole numbers keep their spelling.
        |Lima  |2     |
        |Oslo  |4     |
        |Pune  |7     |
        +------+------+
        """,
        spark,
    )
    assert_equal(expected, actual)


def test_column_widened(spark):
    rows = [("tea", 1), ("basmati rice", 2)]
    actual = spark.createDataFrame(rows, "name string, shelf int")
    expected = show_output_to_df(
        """
        +------+-----+
        |name  |shelf|
        [string|int  ]
        +------+-----+
        |tea   |1    |
        |rice  |2    |
        +------+-----+
        """,
        spark,
    )
    assert_equal(expected, actual)


def test_quote_in_cell(spark):
    rows = [("pizza", '12"'), ("O'Hara pie", None)]
    actual = spark.createDataFrame(rows, "product string, size string")
    expected = show_output_to_df(
        """
        +----------+-------+
        |product   |size   |
        [string    |string ]
        +----------+-------+
        |pizza     |12 inch|
        |O'Hara pie|small  |
        +----------+-------+
        """,
        spark,
    )
    assert_equal(expected, actual)


def test_input_is_left_alone(spark):
    stock = show_output_to_df(
        """
        +------+-----+
        |jar   |stock|
        [string|int  ]
        +------+-----+
        |jam   |2    |
        |ink   |0    |
        +------+-----+
        """,
        spark,
    )
    expected = show_output_to_df(
        """
        +------+-----+
        |jar   |stock|
        [string|int  ]
        +------+-----+
        |jam   |1    |
        +------+-----+
        """,
        spark,
    )
    assert_equal(expected, stock.where("stock > 0"))

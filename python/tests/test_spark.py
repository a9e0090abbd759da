# Its tables are terse on purpose. showtable: ignore-file
import datetime
import time

import pytest
from dataframe_show_reader import dataframe_show_reader as original
from pyspark.ml.linalg import Matrices, Vectors
from pyspark.sql import functions as f
from showtable import assert_equal, assert_table, save_as_table, show_output_to_df, table


@pytest.mark.parametrize(
    ("text", "default"),
    [
        ("|a|b|\n# a comment\n|x y|null| trailing\n||1|", "string"),
        ("|a|b|c|\n[|FLOAT|boolean|\n|1|1.5|True|", "bigint"),
        (
            "|a|b|\n[array<string>|array<array<int>>]\n|[ a ,b ]|[WrappedArray(1, 2), [3]]|\n|[ ]|[[]]|",
            "int",
        ),
        ("+---+\n|  a|\n+---+\n+---+", "int"),
    ],
)
def test_reads_as_the_original_does(spark, text, default):
    ours = show_output_to_df(text, spark, default)
    theirs = original.show_output_to_df(text, spark, default)
    assert (ours.schema, ours.collect()) == (theirs.schema, theirs.collect())


def test_assert_equal(spark):
    expected = show_output_to_df("|a|b|\n[int|int]\n|1|2|\n|1|2|\n|3|4|", spark)
    assert_equal(None, None)
    assert_equal(expected, expected.orderBy(f.desc("a")))
    for actual, summary in [
        (None, "the actual DataFrame is None"),
        (expected.select("b", "a"), "1 column out of order"),
        (expected.withColumn("a", f.col("a").cast("bigint")), "expected int, got bigint"),
        (expected.distinct(), "1 row missing"),
    ]:
        with pytest.raises(AssertionError, match=summary):
            assert_equal(expected, actual)
    with pytest.raises(AssertionError, match=r"^1 row missing$"):
        assert_equal(expected, expected.limit(2), verbose=False)
    described = expected.withMetadata("a", {"comment": "x"})
    assert_equal(expected, described)
    with pytest.raises(AssertionError, match="metadata"):
        assert_equal(expected, described, ignore_schema_metadata=False)
    with pytest.raises(ValueError, match="no table"):
        show_output_to_df("", spark)


def test_save_as_table_replaces_and_partitions(spark):
    save_as_table("saved", "|old|\n|1|", spark)
    saved = save_as_table("saved", "|n|part|\n|1|a|\n|2|b|", spark, ["part"])
    assert_equal(saved, spark.table("saved"))
    assert_table(spark.sql("SHOW PARTITIONS saved"), "|partition|\n|part=a|\n|part=b|")


def test_rdds_rows_and_twin_names(spark):
    text = "|a|a|m|\n[int|string|map<string,int>]\n|1|x|{k -> 2}|"
    frame = table(text).to_spark(spark)
    for actual in (frame, frame.rdd, frame.collect()):
        assert_table(actual, text)
        assert_table(frame, actual)


def test_user_defined_types(spark):
    def frame(value):
        return spark.createDataFrame([(value,)], ["v"])

    assert_table(frame(Vectors.dense(1, 2)), "|v|\n|[1.0,2.0]|")
    # show() prints only a corner of a large matrix.
    zeros = [0.0] * 9999
    one, other = (frame(Matrices.dense(100, 100, [*zeros, last])) for last in (1, 2))
    assert_table(one, one)
    with pytest.raises(AssertionError, match=r"^1 cell differs"):
        assert_table(one, other)


def test_a_struct_type_as_the_schema(spark):
    schema = (
        spark.sql("SELECT 1F AS x, INTERVAL '1' DAY AS span").withMetadata("x", {"a": 1}).schema
    )
    made = table("|x|span|\n|0.5|INTERVAL '2' DAY|", schema=schema).to_spark(spark)
    assert (made.dtypes, made.schema["x"]) == (
        [("x", "float"), ("span", "interval day")],
        schema["x"],
    )
    assert tuple(made.first()) == (0.5, datetime.timedelta(days=2))


@pytest.fixture
def zones(spark, monkeypatch):
    def use(session, machine):
        spark.conf.set("spark.sql.session.timeZone", session)
        monkeypatch.setenv("TZ", machine)
        time.tzset()

    before = spark.conf.get("spark.sql.session.timeZone")
    yield use
    spark.conf.set("spark.sql.session.timeZone", before)
    monkeypatch.undo()
    time.tzset()


@pytest.mark.parametrize(
    ("session", "machine"),
    [("UTC", "Asia/Tokyo"), ("PST", "America/Lima"), ("GMT+05:30", "UTC")],
)
def test_timestamps_mean_the_same_in_any_zone(spark, zones, session, machine):
    zones(session, machine)
    text = "|at|all|\n[timestamp|array<timestamp>]\n|2024-07-01 12:00:00|[1999-12-31 23:59:59.5]|"
    printed = table(text).to_spark(spark).selectExpr("string(at)", "string(all)").first()
    assert tuple(printed) == ("2024-07-01 12:00:00", "[1999-12-31 23:59:59.5]")
    computed = spark.sql(
        "SELECT timestamp'2024-07-01 12:00:00' AS at, array(timestamp'1999-12-31 23:59:59.5') AS all"
    )
    assert_table(computed, text)
    assert_table(computed.collect(), text)


def test_the_ends_of_time(spark):
    frame = spark.sql("SELECT timestamp'9999-12-31 23:59:59' AS at, date'+10000-01-01' AS day")
    assert_table(frame, "|at|day|\n|9999-12-31 23:59:59|+10000-01-01|")
    assert_table(frame.select("day"), "|day|\n|+10000-01-01|")


def test_a_billion_rows_leave_a_partial_capture(spark, project):
    before = project.load("billion").sources()
    result = project.pytest("--showtable-accept")
    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines(["*has more than 1,0?? rows*", "*cannot accept*"])
    assert (project.sources(), len(project.captures())) == (before, 1)


def test_a_small_result_takes_one_job_and_leaves_the_settings(spark):
    before = spark.sql("SET").collect()
    spark.sparkContext.setJobGroup("small", "small")
    assert_table(spark.range(2, numPartitions=8), "|id|\n|0|\n|1|")
    spark.sparkContext.setJobGroup("other", "other")
    assert len(spark.sparkContext.statusTracker().getJobIdsForGroup("small")) == 1
    assert spark.sql("SET").collect() == before

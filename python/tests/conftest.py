# pytester unloads what a run inside it imports, and native modules cannot be loaded twice.
import chispa  # noqa: F401
import pandas.testing  # noqa: F401
import polars.testing  # noqa: F401
import pyarrow.compute  # noqa: F401
import pyspark.testing  # noqa: F401
import pytest
import showtable._pandas
import showtable._pytest_failure
import showtable._spark_compare  # noqa: F401
from pyspark.sql import SparkSession

from project import Project


@pytest.fixture(scope="session")
def spark(tmp_path_factory):
    settings = {
        "spark.master": "local[2]",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.connect.grpc.binding.address": "127.0.0.1",
        "spark.connect.grpc.binding.port": "0",
        "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.shuffle.partitions": "2",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        "spark.sql.timeType.enabled": "true",
        # Not the machine's, so that a test fails if the two are mixed up.
        "spark.sql.session.timeZone": "America/Los_Angeles",
    }
    with SparkSession.builder.config(map=settings).getOrCreate() as session:
        yield session


@pytest.fixture
def project(pytester):
    return Project(pytester)

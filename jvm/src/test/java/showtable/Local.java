package showtable;

import org.apache.spark.sql.SparkSession;

/** The one Spark session of a test run. */
public final class Local {
  public static final SparkSession spark =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", "false")
          .config("spark.sql.shuffle.partitions", "2")
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .config("spark.sql.timeType.enabled", "true")
          // Not the JVM's, so that a test fails if the two are mixed up.
          .config("spark.sql.session.timeZone", "America/Los_Angeles")
          .getOrCreate();

  private Local() {}
}

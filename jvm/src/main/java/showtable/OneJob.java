package showtable;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Under a limit Spark tries one partition, and then more, but a passing test needs them all. */
final class OneJob {
  private static final String SETTING = "spark.sql.limit.initialNumPartitions";

  /** Each partition of a job may send the driver as many rows as the limit. */
  private static final int MOST_ROWS_IN_FLIGHT = 250_000;

  /** For each session whose setting we have made, how many threads are using it. */
  private static final Map<SparkSession, Integer> users = new IdentityHashMap<>();

  private OneJob() {}

  static List<Row> collect(Dataset<Row> frame, int limit) {
    SparkSession spark = frame.sparkSession();
    enter(spark, Math.max(MOST_ROWS_IN_FLIGHT / limit, 1));
    try {
      return frame.limit(limit).collectAsList();
    } finally {
      leave(spark);
    }
  }

  private static synchronized void enter(SparkSession spark, int partitions) {
    if (users.containsKey(spark) || spark.conf().get(SETTING, null) == null) {
      spark.conf().set(SETTING, partitions);
      users.merge(spark, 1, Integer::sum);
    }
  }

  private static synchronized void leave(SparkSession spark) {
    Integer count = users.remove(spark);
    if (count == null) {
      return;
    }
    if (count > 1) {
      users.put(spark, count - 1);
    } else {
      spark.conf().unset(SETTING);
    }
  }
}

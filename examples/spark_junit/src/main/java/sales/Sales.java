package sales;

import static org.apache.spark.sql.functions.sum;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A small Spark job. */
public final class Sales {
  private Sales() {}

  /** Sums the amounts of each store, leaving out what was refunded. */
  public static Dataset<Row> summarize(Dataset<Row> sales) {
    return sales.where("status != 'refunded'").groupBy("store").agg(sum("amount").as("total"));
  }
}

package sales

import org.apache.spark.sql.DataFrame
import org.apache.spark.sql.functions.sum

object Sales {

  /** Sums the amounts of each store, leaving out what was refunded. */
  def summarize(sales: DataFrame): DataFrame =
    sales.where("status != 'refunded'").groupBy("store").agg(sum("amount").as("total"))
}

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as f


def revenue_by_customer(orders: DataFrame) -> DataFrame:
    paid = orders.where(f.col("status") == "paid")
    return paid.groupBy("customer").agg(f.sum("amount").alias("revenue"))


def revenue_from_warehouse(spark: SparkSession) -> DataFrame:
    return revenue_by_customer(spark.sql("SELECT * FROM warehouse.orders"))

import polars as pl


def order_history(orders: pl.DataFrame) -> pl.DataFrame:
    """Lists what each customer bought, the most recent customer first."""
    return (
        orders.sort("placed")
        .group_by("customer")
        .agg(items=pl.col("item"), last_order=pl.col("placed").max())
        .sort("last_order", descending=True)
    )

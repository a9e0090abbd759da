import sqlite3

import pandas as pd


def mean_basket(connection: sqlite3.Connection) -> pd.Series:
    orders = pd.read_sql("SELECT customer, amount FROM orders", connection)
    return orders.groupby("customer")["amount"].mean()

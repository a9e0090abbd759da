"""DataFrame fixtures and assertions, written as the tables that show() prints."""

from showtable._assert import assert_table
from showtable._drop_in import assert_equal, save_as_table, save_df_as_table, show_output_to_df
from showtable._table import Table, table

__all__ = [
    "Table",
    "assert_equal",
    "assert_table",
    "save_as_table",
    "save_df_as_table",
    "show_output_to_df",
    "table",
]

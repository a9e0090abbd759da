"""DataFrame fixtures and assertions, written as the tables that show() prints."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Table",
    "assert_equal",
    "assert_table",
    "save_as_table",
    "save_df_as_table",
    "show_output_to_df",
    "table",
]

if TYPE_CHECKING:
    from showtable._assert import assert_table
    from showtable._drop_in import assert_equal, save_as_table, save_df_as_table, show_output_to_df
    from showtable._table import Table, table
else:
    # Every pytest run imports this package for its plugin, so the rest waits for its first use.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'showtable' has no attribute {name!r}")
        homes = {"Table": "_table", "table": "_table", "assert_table": "_assert"}
        globals()[name] = getattr(import_module(f"showtable.{homes.get(name, '_drop_in')}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

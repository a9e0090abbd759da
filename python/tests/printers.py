"""Real engines print an Arrow table. Each printer returns its own frame and the text."""

import io

import duckdb
import ibis
import polars as pl


def _polars(**config):
    def show(data):
        frame = pl.from_arrow(data)
        with pl.Config(**{"tbl_width_chars": 100, **config}):
            return frame, str(frame)

    return show


def _duckdb(data):
    relation = duckdb.from_arrow(data)
    return relation, str(relation).strip()


def _ibis(data):
    from rich.console import Console

    frame = ibis.memtable(data)
    console = Console(file=io.StringIO(), width=120, color_system=None)
    console.print(frame.preview(console_width=120))
    return frame, console.file.getvalue().strip()


PRINTERS = {
    "polars": _polars(),
    "polars_ascii": _polars(ascii_tables=True),
    "polars_ruled": _polars(tbl_formatting="UTF8_FULL"),
    "polars_markdown": _polars(tbl_formatting="MARKDOWN"),
    "duckdb": _duckdb,
    "ibis": _ibis,
}

"""Notes which frames py-dataframe-show-reader makes from which text."""

from __future__ import annotations

import functools
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

from showtable._places import places_of, stack
from showtable._reading import Reading
from showtable._running import remember

_MODULE = "dataframe_show_reader.dataframe_show_reader"


class Watcher(MetaPathFinder):
    """Wraps the reader as it is imported. Importing it ourselves would import Spark in every run."""

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(fullname, path) if fullname == _MODULE else None
        if spec is None or not isinstance(spec.loader, SourceFileLoader):
            return None
        spec.loader = _Loader(fullname, spec.loader.path)
        return spec

    def start(self) -> None:
        sys.meta_path.insert(0, self)

    def stop(self) -> None:
        with suppress(ValueError):
            sys.meta_path.remove(self)


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        read = module.show_output_to_df

        @functools.wraps(read)
        def noting(show_output: str, spark_session: Any, default_data_type: str = "string") -> Any:
            frame = read(show_output, spark_session, default_data_type)
            with suppress(Exception):
                # It reads times in the machine's zone, which is the JVM's default.
                zone = str(spark_session._jvm.java.util.TimeZone.getDefault().getID())
                places = places_of(stack())
                remember(frame, Reading(show_output, places, default_data_type, zone, foreign=True))
            return frame

        vars(module)["show_output_to_df"] = noting

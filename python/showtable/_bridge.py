"""Talks to the binary, which does all parsing and comparing. See internal/bridge."""

from __future__ import annotations

import atexit
import itertools
import json
import os
import shutil
import sysconfig
import threading
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

# Bound now, so that a test which mocks subprocess.Popen does not get our call.
from subprocess import PIPE, Popen
from typing import IO, TYPE_CHECKING, Any, TypedDict, cast

if TYPE_CHECKING:
    import pyarrow as pa

_MAX_STREAM_BYTES = 256 << 20
_DEFAULT_COLUMNS = 80
_PYTEST_MARGIN = 12  # for the "E" and the indentation before each line

Streams = Mapping[str, "pa.Table | None"]


class Captured(TypedDict):
    path: str
    line: int
    test: str


class Held:
    """A failed comparison that the binary keeps for as long as this object lives."""

    _numbers = itertools.count(1)

    def __init__(self) -> None:
        self.number = next(self._numbers)

    def __del__(self) -> None:
        _dropped.append(self.number)


_dropped: list[int] = []


@dataclass(frozen=True)
class Reply:
    equal: bool
    summary: str
    text: str
    captured: list[Captured]
    warnings: list[str]
    select: list[str]
    spelled: bool
    plan: dict[str, Any]
    roles: list[str]
    stream: bytes

    def arrow(self) -> pa.Table:
        import pyarrow as pa

        return pa.ipc.open_stream(self.stream).read_all()


def call(op: str, tables: Streams | None = None, **fields: Any) -> Reply:
    """Runs one operation. Whatever the binary finds wrong with the input is a ValueError."""
    __tracebackhide__ = True
    streams = {name: _encode(frame) for name, frame in (tables or {}).items() if frame is not None}
    fields.update(op=op, streams=[{"name": n, "size": len(s)} for n, s in streams.items()])
    fields["drop"] = dropped = _dropped[:]
    del _dropped[: len(dropped)]
    with suppress(OSError):  # A test may have removed the working directory.
        fields.setdefault("dir", os.getcwd())
    if op == "compare":
        fields["width"] = _message_width()
    request = [json.dumps(fields, allow_nan=False).encode() + b"\n", *streams.values()]
    answer, stream = _server.exchange(request)
    if "error" in answer:
        raise ValueError(answer["error"])
    return Reply(
        answer["equal"],
        answer.get("summary", ""),
        answer.get("text", ""),
        answer.get("captured", []),
        answer.get("warnings", []),
        answer.get("select", []),
        answer.get("spelled", False),
        answer.get("plan", {}),
        answer.get("roles", []),
        stream,
    )


def _message_width() -> int:
    """Returns the columns that a line of an assertion's message may take."""
    columns = shutil.get_terminal_size((0, 0)).columns
    if not columns:
        # While pytest captures output, only the controlling terminal knows its size.
        with suppress(OSError), open("/dev/tty", "rb", buffering=0) as terminal:
            columns = os.get_terminal_size(terminal.fileno()).columns
    return max((columns or _DEFAULT_COLUMNS) - _PYTEST_MARGIN, 1)


def _encode(frame: pa.Table) -> bytes:
    import pyarrow as pa

    if frame.nbytes > _MAX_STREAM_BYTES:
        raise ValueError(f"the frame is larger than the limit of {_MAX_STREAM_BYTES >> 20} MiB")
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, frame.schema) as writer:
        writer.write_table(frame)
    return bytes(sink.getvalue())


def _binary() -> str:
    """Finds the binary that was installed with this package, whatever is on PATH."""
    chosen = os.environ.get("SHOWTABLE_BINARY")
    if chosen:
        return chosen
    name = "showtable.exe" if os.name == "nt" else "showtable"
    site = Path(__file__).parent.parent
    candidates = [site / "bin" / name]  # pip install --target
    for record in site.glob("showtable-*.dist-info/RECORD"):
        paths = (line.rsplit(",", 2)[0] for line in record.read_text("utf-8").splitlines())
        candidates += [site / path for path in paths if path.endswith(f"/{name}")]
    candidates.append(Path(sysconfig.get_path("scripts"), name))  # pip install --editable
    for candidate in candidates:
        if candidate.is_file():
            return str(candidate)
    raise RuntimeError("the showtable binary is missing; install the package again")


class _Server:
    """One child process for the whole run, as starting one costs more than a comparison."""

    def __init__(self) -> None:
        self._process: Popen[bytes] | None = None
        self._lock = threading.Lock()

    def exchange(self, request: list[bytes]) -> tuple[dict[str, Any], bytes]:
        with self._lock:
            if self._process is None or self._process.poll() is not None:
                self.stop()
                # In a session of its own, it outlives a Ctrl-C at a debugger's prompt.
                command = [_binary(), "bridge"]
                self._process = Popen(command, stdin=PIPE, stdout=PIPE, start_new_session=True)
            send, receive = self._pipes()
            try:
                with suppress(BrokenPipeError):
                    send.writelines(request)
                    send.flush()
                line = receive.readline()
                if not line:
                    raise RuntimeError("the showtable binary stopped; see standard error")
                answer = json.loads(line)
                return answer, receive.read(answer["size"])
            except BaseException:
                self.stop()  # Otherwise the next call would get this one's reply.
                raise

    def _pipes(self) -> tuple[IO[bytes], IO[bytes]]:
        process = cast("Popen[bytes]", self._process)
        return cast("IO[bytes]", process.stdin), cast("IO[bytes]", process.stdout)

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.wait()
            for pipe in self._pipes():
                with suppress(OSError):
                    pipe.close()
            self._process = None

    def disown(self) -> None:
        """Leaves the process to the parent, after a fork."""
        _inherited.append(self._process)
        self._process, self._lock = None, threading.Lock()


# Kept so that the parent's pipes are not flushed when they are collected.
_inherited: list[Popen[bytes] | None] = []
_server = _Server()
atexit.register(_server.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_server.disown)

"""The one Java process of this Python process, which speaks the JSON lines of docs/serve.md.

Threads of its own do all reading and writing. A caller only waits on a queue, so Ctrl-C never leaves half a line in a
pipe. The process ends when its input closes, and so with Python, however that ends.
"""

import atexit
import contextlib
import itertools
import json
import os
import re
import subprocess
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from queue import Empty, SimpleQueue
from typing import IO, Any, TypeVar, cast

from labelcut import _class_archive, _java

_T = TypeVar("_T")
_ID = re.compile(rb'\{"id":(\d+),')
_ERRORS: Mapping[str, type[Exception]] = {"bad-input": ValueError, "out-of-memory": MemoryError}
_SECONDS_TO_END = 3
# On Windows, Ctrl-C does not end a wait.
_SECONDS_A_WAIT = 0.1
_SECONDS_TO_NOTICE_DEATH = 1


class _ProcessEndedError(RuntimeError):
    pass


class Process:
    """Safe for any thread."""

    def __init__(self) -> None:
        self.loaded: set[str] = set()
        """The names of the graphs that it holds."""
        self.has_answered = False
        self.has_ended = False
        self.java = _java.find()
        self._child = _java.start(self.java, _class_archive.options_to_use(self.java))
        self._ids = itertools.count(1)
        self._waiting: dict[int, SimpleQueue[bytes | None]] = {}
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self._last_words: deque[bytes] = deque(maxlen=20)
        self._threads = [
            threading.Thread(target=work, name="labelcut", daemon=True)
            for work in (self._write, self._read_errors, self._read_answers)
        ]
        try:
            for thread in self._threads:
                thread.start()
        except BaseException:
            self._child.kill()
            self._outbox.put(None)
            raise

    def ask(self, request: Mapping[str, object]) -> tuple[int, str]:
        """Returns the request's id and the answer, or raises its error. Ctrl-C cancels it."""
        number = next(self._ids)
        line = _line({"id": number, **request})
        inbox: SimpleQueue[bytes | None] = SimpleQueue()
        try:
            self._waiting[number] = inbox
            self._outbox.put(line)
            answer = self._await(inbox)
        except BaseException:
            self.tell({"command": "cancel", "request": number})
            raise
        finally:
            self._waiting.pop(number, None)
        if answer is None:
            for words in self._last_words:
                if words.startswith(b"labelcut: out of memory"):
                    raise MemoryError(words.decode().removeprefix("labelcut: ").strip())
            raise _ProcessEndedError(self._obituary())
        if answer.startswith(b'{"id":%d,"error":' % number):
            error: dict[str, Any] = json.loads(answer)["error"]
            raise _ERRORS.get(error["code"], RuntimeError)(error["message"])
        return number, answer.decode()

    def tell(self, request: Mapping[str, object]) -> None:
        """Sends a request whose answer nobody wants. It takes no lock, so a finalizer may call it."""
        self._outbox.put(_line(request))

    def _await(self, inbox: SimpleQueue[bytes | None]) -> bytes | None:
        while not (self.has_ended and inbox.empty()):
            with contextlib.suppress(Empty):
                return inbox.get(timeout=_SECONDS_A_WAIT)
        return None

    def _obituary(self) -> str:
        complaint = None if self.has_answered else _java.complaint_about(self.java)
        words = b"".join(self._last_words).decode(errors="replace").strip()
        ended = f"labelcut's Java process ended with the code {self._child.returncode}; the next call starts another"
        return complaint or f"{ended}\n{words}".strip()

    def _write(self) -> None:
        with contextlib.suppress(OSError), cast("IO[bytes]", self._child.stdin) as pipe:
            while (line := self._outbox.get()) is not None:
                rest = memoryview(line)
                while rest:
                    rest = rest[pipe.write(rest) :]
                del line, rest

    def _read_errors(self) -> None:
        self._last_words.extend(_lines(self._child.stderr))

    def _read_answers(self) -> None:
        try:
            for line in _lines(self._child.stdout):
                # An option in JAVA_OPTS may make the JVM print lines of its own.
                if (start := _ID.match(line)) and line.endswith(b"\n") and (inbox := self._waiting.get(int(start[1]))):
                    self.has_answered = True
                    inbox.put(line)
        finally:
            self.stop()
            self._threads[1].join(_SECONDS_TO_END)
            self.has_ended = True
            for inbox in self._waiting.copy().values():
                inbox.put(None)

    def stop(self) -> None:
        self._outbox.put(None)
        try:
            self._child.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._child.kill()
            self._child.wait()

    def disown(self) -> None:
        """In a forked child, whose copy of the input would keep the parent's process alive."""
        self.has_ended = True
        self._child.returncode = 0
        for pipe in (self._child.stdin, self._child.stdout, self._child.stderr):
            cast("IO[bytes]", pipe).close()


def _line(request: Mapping[str, object]) -> bytes:
    return json.dumps(request, separators=(",", ":"), check_circular=False).encode() + b"\n"


def _lines(stream: IO[bytes] | None) -> Iterator[bytes]:
    """Reads the lines of an unbuffered pipe in large pieces, and closes it."""
    pieces: list[bytes] = []
    with cast("IO[bytes]", stream) as pipe:
        while piece := pipe.read(1 << 16):
            *ends, rest = piece.split(b"\n")
            for end in ends:
                yield b"".join([*pieces, end, b"\n"])
                pieces.clear()
            pieces.append(rest)
    yield b"".join(pieces)


_current: Process | None = None
# A fork waits for it, so that no child has the pipes of a process that it does not know.
_starting = threading.RLock()


def running() -> Process | None:
    process = _current
    return None if process is None or process.has_ended else process


def current() -> Process:
    """Starts one if none is running. That returns at once, while Java is still loading."""
    global _current
    with _starting:
        _current = running() or Process()
        return _current


def run(work: Callable[[Process], _T]) -> _T:
    """A process that ends just as it is asked had most likely died before, so then the work is done with a new one."""
    process = current()
    had_answered = process.has_answered
    start = time.monotonic()
    try:
        return work(process)
    except _ProcessEndedError as ended:
        if not had_answered or time.monotonic() - start > _SECONDS_TO_NOTICE_DEATH:
            raise RuntimeError(*ended.args) from None
    return run(work)


@atexit.register
def _stop() -> None:
    if process := running():
        process.stop()
        if process.has_answered:
            _class_archive.make_if_missing(process.java)


def _after_fork_in_child() -> None:
    global _current, _starting
    _starting = threading.RLock()
    if _current is not None:
        _current.disown()
        _current = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _starting.acquire(),
        after_in_parent=lambda: _starting.release(),
        after_in_child=_after_fork_in_child,
    )

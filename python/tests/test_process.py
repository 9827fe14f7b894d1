"""The life of the Java process."""

import contextlib
import os
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import labelcut
from labelcut import _process

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it sends signals, forks or reads /proc")

PRELUDE = """
import os, random, sys, threading, time
import labelcut
from labelcut import _process
draw = random.Random(1)
HARD = [("s", "t", draw.sample(range(600), 6)) for _ in range(4000)]
def easy(label="a"):
    return labelcut.solve([(1, 2, label)], 1, 2).labels
def java():
    return _process.current()._child.pid
def when_asked(action):
    def watch():
        while not _process.current()._waiting:
            time.sleep(0.01)
        action()
    threading.Thread(target=watch).start()
"""


@contextlib.contextmanager
def python(script, **environment):
    """A Python of its own, in a process group of its own as under a terminal."""
    with subprocess.Popen(
        [sys.executable, "-u", "-X", "dev", "-W", "ignore:This process", "-c", PRELUDE + textwrap.dedent(script)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env={**os.environ, **environment},
        start_new_session=True,
    ) as child:
        try:
            yield child
        finally:
            child.kill()


def output_of(script, **environment):
    with python(script, **environment) as child:
        return child.communicate(timeout=120)[0]


def is_running(pid):
    try:
        return ") Z " not in Path(f"/proc/{pid}/stat").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return False


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_threads_get_their_own_answers_while_another_is_busy(hard):
    process = _process.current()
    with ThreadPoolExecutor(12) as pool:
        slow = pool.submit(labelcut.solve, hard, "s", "t", time_limit=300, threads=1)
        wait_until(lambda: process._waiting)
        (request,) = process._waiting
        answers = list(pool.map(lambda label: labelcut.solve([(1, 2, label)], 1, 2).labels, range(100)))
        assert not slow.done()
        process.tell({"command": "cancel", "request": request})

    assert answers == [[label] for label in range(100)]
    # A search answers with what it has, but the request may still have been reading its graph.
    failure = slow.exception()
    assert "cancelled" in (str(failure) if failure else slow.result().stop_reason)


def test_a_dead_process_is_replaced_and_gets_the_loaded_graph(chain):
    loaded = labelcut.load(chain)
    _process.current()._child.kill()

    assert labelcut.solve(loaded, "s", "t").labels == ["vpn"]


def test_a_death_during_a_call_is_an_error(chain, hard, monkeypatch):
    monkeypatch.setattr(_process, "_SECONDS_TO_NOTICE_DEATH", -1)
    labelcut.solve(chain, "s", "t")
    process = _process.current()
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(labelcut.solve, hard, "s", "t", time_limit=300, threads=1)
        wait_until(lambda: process._waiting)
        process._child.kill()
        with pytest.raises(RuntimeError, match="Java process ended"):
            slow.result()

    assert labelcut.solve(chain, "s", "t").labels == ["vpn"]


@on_linux
def test_ctrl_c_stops_the_solve_and_keeps_the_process():
    script = """
        import pathlib, signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        easy()
        before = java()
        when_asked(lambda: os.killpg(os.getpgrp(), signal.SIGINT))
        try:
            labelcut.solve(HARD, "s", "t", time_limit=3600, threads=1)
        except KeyboardInterrupt:
            print("interrupted")
        print(easy(), java() == before)
        # This ends only once Java has stopped using the processor.
        earlier = None
        while earlier != (earlier := pathlib.Path(f"/proc/{before}/stat").read_text().split()[13]):
            time.sleep(0.3)
    """
    assert output_of(script) == "interrupted\n['a'] True\n"


@on_linux
def test_nothing_is_left_at_exit():
    script = """
        print(java())
        threading.Thread(target=easy).start()
    """
    assert not is_running(int(output_of(script)))


@on_linux
def test_nothing_is_left_of_a_killed_python_though_its_fork_lives():
    script = """
        easy()
        def fork():
            if (child := os.fork()) == 0:
                time.sleep(120)
                os._exit(0)
            print(java(), child)
        when_asked(fork)
        labelcut.solve(HARD, "s", "t", time_limit=3600, threads=1)
    """
    with python(script) as parent:
        java, fork = map(int, parent.stdout.readline().split())
        try:
            parent.kill()
            wait_until(lambda: not is_running(java))
        finally:
            os.kill(fork, signal.SIGKILL)


@on_linux
def test_forked_workers_have_their_own_process_while_a_call_is_under_way():
    script = """
        import multiprocessing
        loaded = labelcut.load([(1, 2, "a"), (2, 3, "b")])
        def work(target):
            return labelcut.solve(loaded, 2, target), java()
        before = java()
        busy = lambda: labelcut.solve(HARD, "s", "t", time_limit=3600, threads=1)
        threading.Thread(target=busy, daemon=True).start()
        while not _process.current()._waiting:
            time.sleep(0.01)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            answers = pool.map(work, [1, 3])
        print([answer.labels for answer, _ in answers], easy(), java() == before)
        print(before, *(pid for _, pid in answers))
    """
    lines = output_of(script).splitlines()
    parents, *workers = map(int, lines[1].split())

    assert lines[0] == "[['a'], ['b']] ['a'] True"
    assert parents not in workers
    wait_until(lambda: not any(map(is_running, workers)))


def test_a_talkative_java_blocks_nothing():
    options = "-Xlog:class+load=debug:stderr -Xlog:class+load:stdout -XX:+UseParallelGC"
    assert output_of("print(easy())", JAVA_OPTS=options, LC_ALL="C") == "['a']\n"


def test_classes_are_archived_at_exit_and_then_used(tmp_path):
    script = "easy(); print(any('SharedArchiveFile' in word for word in _process.current()._child.args))"

    assert [output_of(script, LABELCUT_CACHE=str(tmp_path)) for _ in range(2)] == ["False\n", "True\n"]
    (archive,) = tmp_path.iterdir()
    assert output_of(script, LABELCUT_CACHE=str(archive / "no folder")) == "False\n"


def test_a_full_heap_is_a_memory_error_and_the_next_call_works():
    script = """
        try:
            labelcut.solve([(1, 2, "x" * 50_000 + str(label)) for label in range(1000)], 1, 2)
        except MemoryError as error:
            print(error)
        print(easy())
    """
    assert output_of(script, JAVA_OPTS="-Xmx32m").endswith("JAVA_OPTS=-Xmx1g\n['a']\n")


def test_neither_library_is_imported():
    assert output_of("easy(); print({'networkx', 'pandas', 'numpy'} & set(sys.modules))") == "set()\n"


def test_a_missing_java_is_named(tmp_path):
    assert "needs Java 17 or later, but there is no java on the PATH" in output_of(
        "easy()", PATH=str(tmp_path), JAVA_HOME=""
    )
    assert "no java in JAVA_HOME" in output_of("easy()", JAVA_HOME=str(tmp_path))
    assert "Invalid maximum heap size" in output_of("easy()", JAVA_OPTS="-Xmxhuge")


@on_linux
def test_an_old_java_is_named(tmp_path):
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text('#!/bin/sh\necho \'openjdk version "1.8.0_292"\' >&2\n[ "$1" = -version ]\n')
    java.chmod(0o755)

    assert f"needs Java 17 or later, but {java} is Java 8" in output_of("easy()", JAVA_HOME=str(tmp_path))

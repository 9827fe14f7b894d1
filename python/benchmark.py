"""Measures the installed package, for docs/benchmarks.md. It needs networkx and pandas, and Linux for the memory.

Name the parts to run, or none for all: first, calls, million, networkx.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd

import labelcut
from labelcut import _process

FIRST_ANSWER = """
import labelcut
print(labelcut.solve([(1, 2, "a"), (2, 3, "b"), (2, 3, "c")], 1, 3).status, flush=True)
"""


def timed(work, *arguments, **options):
    start = time.perf_counter()
    result = work(*arguments, **options)
    return time.perf_counter() - start, result


def resident_megabytes(pid):
    (line,) = (line for line in Path(f"/proc/{pid}/status").read_text().splitlines() if line.startswith("VmRSS"))
    return int(line.split()[1]) // 1024


def first():
    """From starting Python to its first answer."""
    times = {"no class cache": [], "class cache": []}
    for _ in range(5):
        with tempfile.TemporaryDirectory() as cache:
            for runs in times.values():
                start = time.perf_counter()
                command, environment = [sys.executable, "-c", FIRST_ANSWER], {**os.environ, "LABELCUT_CACHE": cache}
                with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as child:
                    assert child.stdout.readline() == "optimal\n"
                    runs.append(time.perf_counter() - start)
    for state, runs in times.items():
        print(f"first answer, {state}: median {statistics.median(runs):.2f} s")


def small_graph(seed):
    draw = random.Random(seed)
    graph = nx.gnm_random_graph(30, 100, seed=seed)
    nx.set_edge_attributes(graph, {edge: f"duct{draw.randrange(25)}" for edge in graph.edges}, "label")
    return graph, {label: draw.randint(1, 9) for *_, label in graph.edges(data="label")}


def calls():
    """Every call sends its graph and weights anew."""
    graphs = [small_graph(seed) for seed in range(100)]
    times = []
    for call in range(1, 10_001):
        graph, weights = graphs[call % len(graphs)]
        seconds, result = timed(labelcut.solve, graph, 0, 29, weights=weights)
        assert result.status == "optimal"
        times.append(seconds)
        if call in (100, 300, 1000, 3000, 10_000):
            java, python = resident_megabytes(_process.current()._child.pid), resident_megabytes("self")
            median, tenth = statistics.median(times), statistics.quantiles(times, n=10)[-1]
            print(f"to call {call}: median {median * 1e3:.2f} ms, 90% {tenth * 1e3:.2f} ms, {java} + {python} MB")
            times.clear()


def million():
    """Each in a new process, whose start is counted."""
    draw = np.random.default_rng(1)
    limits = {"source": 200_000, "target": 200_000, "label": 10_000}
    numbers = pd.DataFrame({name: draw.integers(limit, size=1_000_000) for name, limit in limits.items()})
    for kind, frame in (("numbers", numbers), ("texts", "n" + numbers.astype(str))):
        ends = frame["source"][0], frame["target"][1]
        if process := _process.running():
            process.stop()
            time.sleep(0.2)
        for state in ("cold", "again", "again", "again"):
            seconds, result = timed(labelcut.solve, frame, *ends)
            print(f"a million edges, {kind}, {state}: {seconds:.2f} s, {result.status}, {result.seconds}")


def networkx():
    """Each edge has a label of its own, so both find the ordinary minimum cut."""
    for edges, repeats in ((100, 2000), (1000, 200), (10_000, 15), (100_000, 3)):
        draw = random.Random(edges)
        graph = nx.gnm_random_graph(edges // 5, edges, seed=edges)
        for label, (*_, attributes) in enumerate(graph.edges(data=True)):
            attributes.update(label=label, capacity=draw.randint(1, 100))
        ours, theirs = [], []
        for _ in range(repeats):
            ours.append(timed(labelcut.solve, graph, 0, 1, weight_attribute="capacity"))
            theirs.append(timed(nx.minimum_cut, graph, 0, 1))
            assert ours[-1][1].weight == theirs[-1][1][0]
        medians = [statistics.median(seconds for seconds, _ in runs[repeats // 2 :]) * 1e3 for runs in (ours, theirs)]
        print(f"{edges} edges: labelcut {medians[0]:.1f} ms, networkx {medians[1]:.1f} ms")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (first, calls, million, networkx)}
    for name in sys.argv[1:] or parts:
        parts[name]()

"""Each function, its keywords, its errors and its answers."""

import gc
import html
import json
import math
import pickle
import re
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from importlib import metadata

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import labelcut
from labelcut import _options, _process

STAR = [(1, 10, "a"), (2, 10, "a"), (3, 10, "b"), (4, 10, ("c", 1))]


@pytest.mark.parametrize(
    ("weights", "expected"),
    [
        ({}, 1),
        ({"vpn": 3}, 2),
        ({"vpn": math.inf, "ssh": 0.1, "rdp": 0.2}, 0.3),
        ({"ssh": np.float32(0.1), "rdp": np.int8(0)}, 0.1),
        ({"ssh": 1e-20, "rdp": 1e-20}, 2e-20),
        ({"ssh": Fraction(1, 8), "rdp": Fraction(0)}, 0.125),
        ({"vpn": Fraction(1, 3)}, 1 / 3),
        ({"vpn": 10**30, "ssh": 10**30, "rdp": Fraction(100)}, 10**30),
        ({"vpn": Decimal("Infinity"), "ssh": Decimal("0.1"), "rdp": Decimal("1.234")}, Decimal("1.334")),
    ],
    ids=repr,
)
def test_weights_are_exact(chain, weights, expected):
    weight = labelcut.solve(chain, source="s", target="t", weights=weights).weight
    assert (weight, type(weight)) == (expected, type(expected))


def test_further_answers_have_the_callers_objects():
    edges = [(0, 1, 10), (1, 2, 11)]

    result = labelcut.solve(edges, 0, 2, alternatives=2, explain=True, weights={11: 2}, time_limit=timedelta(minutes=1))

    assert result.alternatives == [{"weight": 1, "labels": [10]}, {"weight": 2, "labels": [11]}]
    reopens = result.to_frame().loc[0, "reopens"]
    assert (reopens["vertices"], reopens["labels"]) == ([0, 1, 2], [[10], [11]])
    assert result.to_frame("edges").loc[0, ["source", "target"]].tolist() == [0, 1]
    assert labelcut.solve([*edges, (0, 2, 12)], 0, 2, since=result).since["open"][0]["name"] == 10
    assert labelcut.solve(edges, 0, 2, probabilities={10: 0.5, 11: 0.25}).probability == 0.5


def test_plan():
    plan = labelcut.plan(STAR, [1, 2, 3, 4], 10, budget=1, values={4: 5}, default_value=1, curve=True, directed=True)

    assert (plan.labels, plan.edges, plan.exposed_before, plan.exposed) == ([("c", 1)], STAR[3:], 8, 3)
    assert (plan.exposed_sources, plan.values) == ([1, 2, 3], [{"source": 4, "value": 5}])
    assert plan.to_frame("curve")["exposed"].tolist() == [8, 3, 1, 0]
    assert plan.to_frame("steps").loc[0, "labels"] == [("c", 1)]
    assert labelcut.verify(STAR, plan, directed=True).exposed == 3


def test_harden():
    edges = [(1, 2, ("duct", 1)), (1, 2, 5)]
    tables = {"protect": {("duct", 1): 7}, "build": [(100, 1, 2, {5}, 1), (101, 1, 2, [("duct", 2), "a|b"], 2)]}

    built = labelcut.harden(edges, 1, 2, goal=3, **tables)
    protected = labelcut.harden(edges, pairs=[(1, 2)], budget=7, **tables)

    assert (built.status, built.built, built.cost, built.weight_before, built.weight) == ("optimal", [101], 2, 2, 3)
    assert set(built.labels) in ({("duct", 1), 5, ("duct", 2)}, {("duct", 1), 5, "a|b"})
    assert (protected.protected, protected.weight) == ([("duct", 1)], None)
    assert labelcut.verify(edges, built, **tables)
    assert labelcut.harden(edges, budget=1, protect=[5]).protected == [5]


def test_harden_with_a_label_per_edge():
    links = pd.DataFrame({"id": ["spare"], "source": [0], "target": [2], "cost": [4]})

    hardening = labelcut.harden(nx.path_graph(3), 0, 2, label_per_edge=True, build=links, budget=4)

    assert (hardening.built, hardening.weight) == (["spare"], 2)


def test_pairs_and_the_global_cut():
    pairs = labelcut.pairs(STAR, weights={"a": 2, "b": 3, ("c", 1): 0.5})
    split = labelcut.global_cut(STAR, weights={"a": 2, "b": 3})

    frame = pairs.to_frame()
    assert (len(frame), pairs.pairs, pairs.statuses) == (10, 10, {"optimal": 10})
    assert frame.query("source == 4 or target == 4")["labels"].tolist() == [[("c", 1)]] * 4
    assert (pairs.weakest_vertices[0]["name"], pairs.weakest[0]["weight"]) == (4, 0.5)
    assert {row["name"] for row in pairs.frequent_labels} == {"a", "b", ("c", 1)}
    assert labelcut.pairs(STAR, summary=True).rows is None
    assert (sorted(map(sorted, split.sides)), split.edges) == ([[1, 2, 3, 10], [4]], STAR[3:])


def test_verify(tmp_path):
    proof = tmp_path / "prüfung.json"
    result = labelcut.solve(STAR, 4, 10, certificate=proof)

    assert labelcut.verify(STAR, result, certificate=proof).proved_optimal
    assert labelcut.verify(STAR, source=4, target=10, labels=("c", 1))
    assert not labelcut.verify([*STAR, (4, 10, "d")], result)
    assert labelcut.verify(STAR, source=4, target=10, labels=[]).surviving_path["vertices"] == [4, 10]


def test_the_command_line_verifies_a_saved_answer(tmp_path, command_line):
    frame = pd.DataFrame({"source": [1, 2, 2], "target": [2, 3, 3], "label": [7, 8, 9]})
    frame.to_csv(tmp_path / "edges.csv", index=False)
    (tmp_path / "result.json").write_text(labelcut.solve(frame, 1, 3, certificate=tmp_path / "proof.json").to_json())
    files = [tmp_path / "edges.csv", tmp_path / "result.json", "--certificate", tmp_path / "proof.json"]

    assert json.loads(command_line("verify", *files, "--json"))["provedOptimal"]
    assert labelcut.verify(files[0], files[1])


def test_every_answer_is_pickled_and_shown(tmp_path):
    edges = [(1, 2, "<script>alert(1)</script>")]
    answers = [
        labelcut.solve(edges, 1, 2, report=tmp_path / "cut.html"),
        labelcut.plan(edges, 1, 2, budget=1),
        labelcut.harden(edges, 1, 2, budget=0),
        labelcut.global_cut(edges),
        labelcut.pairs(edges),
    ]

    assert "<html" in (tmp_path / "cut.html").read_text("utf-8")
    for answer in answers:
        copy = pickle.loads(pickle.dumps(answer))
        page = re.fullmatch('<iframe [^<>]* srcdoc="([^"<>]*)"></iframe>', answer._repr_html_())
        assert "alert(1)" in html.unescape(page[1])
        assert "<script>alert" not in html.unescape(page[1]) + copy._repr_html_()
        assert (copy, repr(copy)) == (answer, repr(answer))
        assert len(copy.to_frame()) == 1


def test_an_old_answer_shows_its_summary(chain):
    first = labelcut.solve(chain, "s", "t")
    for _ in range(100):
        labelcut.solve(chain, "s", "t")

    assert first._repr_html_().startswith("<pre>Result(status=")


def test_a_loaded_graph_takes_other_weights_and_is_dropped(chain):
    loaded = labelcut.load(chain, directed=True, weights={"vpn": 3})

    assert labelcut.solve(loaded, "s", "t").edges == chain[1:]
    assert labelcut.solve(loaded, "s", "t", weights={"vpn": 0.5}).weight == 0.5
    assert labelcut.solve(pickle.loads(pickle.dumps(loaded)), "s", "t", forbid="ssh").weight == 3
    with pytest.raises(ValueError, match=r"directed=\.\.\. belongs in the call of load"):
        labelcut.solve(loaded, "s", "t", directed=False)
    name = loaded._name
    del loaded
    gc.collect()
    with pytest.raises(ValueError, match="no graph is loaded"):
        _process.current().ask({"command": "info", "graph": {"loaded": name}})


@pytest.mark.parametrize(
    ("edges", "options", "advice", "code"),
    [
        ([("s", "x", "a"), ("x ", "t", "b"), ("s", "t", "c")], {}, "merge_names=True", "similar-names"),
        ([("s", "t", "a;b")], {}, "label_separator=';' splits it", "labels-like-lists"),
        (
            [("s", "t", {"label": "a", "status": "down"}), ("s", "t", {"label": "b", "status": "up"})],
            {},
            "edges_where={'status': 'up'}",
            "closed-edges",
        ),
        ([("s", "t", {"label": "a", "label2": "b"})], {}, "label='label,label2'", "other-label-attribute"),
        ([("s", "t", "vpn")], {"weights": {"vnp": 2}}, "does not have: 'vnp'", "unused-weights"),
    ],
)
def test_a_doubt_is_a_warning_until_it_is_accepted(edges, options, advice, code):
    with pytest.warns(labelcut.DoubtWarning, match=re.escape(advice)) as caught:
        result = labelcut.solve(edges, "s", "t", **options)

    assert caught[0].filename == __file__
    assert [note.code for note in result.notes if note.doubt] == [code]
    assert not any(note.doubt for note in labelcut.solve(edges, "s", "t", accept=[code], **options).notes)
    with pytest.raises(ValueError, match="accept="):
        labelcut.solve(edges, "s", "t", strict=True, **options)


@pytest.mark.parametrize(
    ("function", "options", "message"),
    [
        (labelcut.solve, {"source": None}, "name a source with source=..., source_file=... or source_where=..."),
        (labelcut.solve, {"source": "ss"}, "source: the graph has no vertex 'ss'; nearest: 's'"),
        (labelcut.solve, {"source": ("s", "x")}, "several are a list or a set"),
        (labelcut.solve, {"source": []}, "source is empty"),
        (labelcut.solve, {"source": "t"}, "both"),
        (labelcut.solve, {"timelimit": 1}, "there is no option 'timelimit'; nearest: time_limit"),
        (labelcut.solve, {"time_limit": "soon"}, "time_limit=...: 'soon' is not a time"),
        (labelcut.solve, {"threads": "many"}, "threads=...: 'many' is not an int"),
        (labelcut.solve, {"explain": "yes"}, "explain=True is a switch"),
        (labelcut.solve, {"weights": {"vpn": -1}}, "negative"),
        (labelcut.solve, {"weights": {"vpn": math.nan}}, "weights has no value for 'vpn'"),
        (labelcut.solve, {"weights": 3}, "weights must be a path"),
        (labelcut.solve, {"weights": {}, "weight_attribute": "w"}, "choose either weights=... or weight_attribute=..."),
        (labelcut.solve, {"weights": "absent.csv"}, "absent.csv: there is no such file"),
        (labelcut.solve, {"label": "duct"}, "no edge has the attribute 'duct'"),
        (labelcut.solve, {"forbid": "vnp"}, "forbid='vnp' matches no label"),
        (labelcut.solve, {"solver": "magic"}, "magic"),
        (labelcut.solve, {"certificate_format": "vipr"}, "certificate_format=... needs certificate=..."),
        (labelcut.plan, {}, "give a budget=..., or ask for every budget with curve=True"),
        (labelcut.plan, {"budget": 1, "values": {"x": 1}}, "or set default_value=..."),
        (labelcut.harden, {"budget": 1, "protect": {"vnp": 1}}, "protect, line 2: "),
    ],
)
def test_bad_input_is_a_value_error_in_pythons_spelling(chain, function, options, message):
    with pytest.raises(ValueError, match=re.escape(message)) as caught:
        function(chain, **{"source": "s", "target": "t", **options})

    assert "--" not in str(caught.value)


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (None, "the graph must be"),
        ({"s": ["t"]}, "the graph must be"),
        (["st"], "an edge must be"),
        ([(["s"], "t", "a")], "not hashable"),
        ([("s", "t", [["a"]])], "must be hashable"),
        (nx.Graph([("s", "t", {"duct": 1})]), "the edges have 'duct'"),
        (pd.DataFrame({"a": ["s"], "b": ["t"]}), "columns="),
        ([], "no vertex"),
    ],
)
def test_a_bad_graph_is_a_value_error(graph, message):
    with pytest.raises(ValueError, match=message):
        labelcut.solve(graph, "s", "t")


@pytest.mark.parametrize(
    ("command", "keywords", "others"),
    [
        ("solve", _options.SolveOptions, "source target trace fail_on_new"),
        ("plan", _options.PlanOptions, "source target trace fail_on_new geojson"),
        ("harden", _options.HardenOptions, "source target"),
        ("global", _options.GlobalOptions, "trace"),
        ("pairs", _options.PairsOptions, "pairs output resume shard"),
        ("verify", _options.VerifyOptions, ""),
    ],
)
def test_the_keywords_are_the_flags(command_line, command, keywords, others):
    flags = re.findall(r"(?m)^ {2,6}(?:-\w, )?--([a-z-]+)", command_line(command, "--help-all"))
    only_flags = f"json help help_all version verbose plugins {others}".split()

    assert {flag.replace("-", "_") for flag in flags} - set(only_flags) == keywords.__optional_keys__


def test_the_package_has_the_version_of_its_jars():
    assert labelcut.__version__.replace("-SNAPSHOT", ".dev0") == metadata.version("labelcut")


def test_the_manuals_examples_run(examples, tmp_path, monkeypatch):
    listings = re.findall(r"(?s)```python\n(.*?)```", (examples.parent / "docs" / "python.md").read_text("utf-8"))
    monkeypatch.chdir(tmp_path)
    names = {}

    exec("\n".join(listings), names)

    assert (names["result"].weight, names["result"].labels) == (2, ["rdp", "ssh"])

"""Each kind of graph, and the caller's objects in answers."""

import enum
import itertools
import random
import sqlite3
from collections import namedtuple
from contextlib import closing
from dataclasses import dataclass
from datetime import date

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import labelcut

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


class Colour(enum.StrEnum):
    RED = "red"


@dataclass(frozen=True)
class Twin:
    number: int

    def __str__(self):
        return "twin"


OBJECTS = [
    *(1, "1", "'1'", 2.5, "2.5", 2**70, (1, 2), "(1, 2)", ("a", ("b", 3)), b"raw", date(2020, 1, 2), Colour.RED),
    *(
        Twin(1),
        Twin(2),
        "twin#2",
        "a|b",
        "two\nlines",
        "cr\r\nlf",
        "\ud800",
        "\udc00",
        "a\0b",
        "a\0c",
        " padded ",
        " ",
    ),
    *(
        "[17]",
        ":a:b",
        'say "hi", twice',
        "back\\slash",
        "--target",
        "--",
        "@file",
        "${sys:user.home}",
        "=x",
        "é😀",
        "#",
    ),
]


def separates(graph, edges, source, target):
    left = graph.copy()
    left.remove_edges_from(edges)
    return not nx.has_path(left, source, target)


@pytest.mark.parametrize("kind", KINDS)
def test_the_cut_is_the_cheapest_of_all_sets_of_labels(kind):
    draw = random.Random(kind.__name__)
    for _ in range(15):
        graph = kind()
        graph.add_nodes_from(range(7))
        for _ in range(16):
            graph.add_edge(*draw.sample(range(7), 2), label=set(draw.sample(range(6), draw.choice([1, 1, 2]))))
        graph.add_edge(0, 3, label={0})
        graph.add_edge(3, 6, label={1})
        edges = list(graph.edges(keys=True) if graph.is_multigraph() else graph.edges)
        weights = {label: draw.randint(1, 9) for edge in edges for label in graph.edges[edge]["label"]}

        def felled(labels, graph=graph, edges=edges):
            return [edge for edge in edges if graph.edges[edge]["label"] & set(labels)]

        sets = (labels for size in range(7) for labels in itertools.combinations(weights, size))
        best = min(sum(map(weights.get, labels)) for labels in sets if separates(graph, felled(labels), 0, 6))

        result = labelcut.solve(graph, source=0, target=6, weights=weights)

        assert (result.status, result.weight, result.lower_bound) == ("optimal", best, best)
        assert result.edges == felled(result.labels)
        assert separates(graph, result.edges, 0, 6)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_a_label_per_edge_gives_the_minimum_cut_of_networkx(kind):
    graph = kind(nx.grid_2d_graph(5, 5))
    draw = random.Random(2)
    capacities = {edge: draw.randint(1, 20) for edge in graph.edges}
    nx.set_edge_attributes(graph, capacities, "capacity")
    expected, _ = nx.minimum_cut(graph, (1, 1), (3, 3))
    if kind is nx.Graph:
        capacities = {edge[::-1]: capacity for edge, capacity in capacities.items()}

    for weights in ({"weight_attribute": "capacity"}, {"weights": capacities}):
        result = labelcut.solve(graph, (1, 1), (3, 3), label_per_edge=True, **weights)

        assert result.weight == expected
        assert sorted(result.labels) == sorted(result.edges)
        assert separates(graph, result.edges, (1, 1), (3, 3))


@pytest.mark.filterwarnings("ignore::labelcut.DoubtWarning")
@pytest.mark.parametrize("as_frame", [False, True])
def test_any_objects_stay_apart_and_come_back(as_frame):
    edges = [(thing, "sink", thing) for thing in OBJECTS]
    graph = pd.DataFrame(edges, columns=["source", "target", "label"], dtype=object) if as_frame else edges
    weights = {thing: place + 1 for place, thing in enumerate(OBJECTS)}

    result = labelcut.solve(graph, source=OBJECTS, target="sink", weights=weights, directed=True)

    assert list(map(repr, result.labels)) == list(map(repr, reversed(OBJECTS)))
    assert sorted(map(repr, result.sources)) == sorted(map(repr, OBJECTS))
    assert labelcut.verify(graph, result, weights=weights, directed=True)
    rows = labelcut.pairs(graph, [(thing, "sink") for thing in OBJECTS], weights=weights, directed=True).rows
    assert {row["source"]: row["weight"] for row in rows} == weights
    assert labelcut.plan(graph, OBJECTS, "sink", values=weights, budget=1, directed=True).labels == OBJECTS[-1:]
    assert labelcut.solve(graph, target="sink", source_file=OBJECTS, directed=True).weight == len(OBJECTS)


@pytest.mark.parametrize("texts", [["a\0b", "a\0c"], ["\ud800", "\ud801"]], ids=ascii)
def test_texts_alone_are_kept_apart_too(texts):
    frame = pd.DataFrame({"source": texts, "target": "t", "label": texts}, dtype=object)
    assert labelcut.solve(frame, texts[1], "t", directed=True).labels == texts[1:]


def test_equal_objects_are_one_and_numpys_are_pythons():
    edges = [(np.int64(1), np.int32(2), np.str_("a")), (2.0, (np.int64(3), 4), np.int64(7)), (True, 2, "b")]

    result = labelcut.solve(edges, source=np.uint8(1), target=(3, 4))

    assert repr((result.sources, result.targets, result.labels)) == "([1], [(3, 4)], [7])"


def test_a_frozenset_is_one_vertex_but_several_labels():
    group = frozenset({"a", "b"})
    edges = [(group, "t", frozenset({"x", "y"})), ("a", "t", ("x", "y")), ("b", "t", np.array([5, 6]))]

    assert labelcut.solve(edges, group, "t", weights={"x": 2}).labels == ["y"]
    assert set(labelcut.solve(edges, {"a", "b"}, "t", weights={5: 2}).labels) == {("x", "y"), 6}


@pytest.mark.parametrize("nothing", [None, float("nan"), np.nan, pd.NA, pd.NaT, "", [], set(), [None]], ids=repr)
def test_an_edge_with_no_label_cannot_be_cut(nothing):
    result = labelcut.solve([(1, 2, nothing), (1, 2, "a")], 1, 2)
    assert (result.status, result.weight, result.labels, result.uncuttable_path) == ("infeasible", None, [], [1, 2])


@pytest.mark.parametrize("nothing", [None, np.nan, pd.NA, ""], ids=repr)
def test_an_edge_needs_both_ends(nothing):
    edges = [(1, 2, "a"), (2, nothing, "b")]
    for graph in (edges, pd.DataFrame(edges, columns=["source", "target", "label"])):
        with pytest.raises(ValueError, match="the edge at position 1 has no target"):
            labelcut.solve(graph, 1, 2)


@pytest.mark.parametrize("dtype", ["int64", "Int64", "float64", "category", "object"])
def test_a_frames_edges_have_its_index(dtype):
    frame = pd.DataFrame({"From": [1, 2, 2], "To": [2, 3, 3], "duct": [7, 8, 8]}, index=["a", "b", "c"]).astype(dtype)

    result = labelcut.solve(frame, 1, 3, label="duct", weights=pd.Series({7: 5, 8: 2}))

    assert (result.labels, result.edges) == ([8], [(2, 3, "b"), (2, 3, "c")])


def test_columns_are_named_and_rows_filtered():
    frame = pd.DataFrame(
        {
            "a": ["s", "s", "x"],
            "b": ["t", "x", "t"],
            0: ["old", "p", "q"],
            "up": [False, True, True],
            "w": [1, 0.2, 0.1],
        }
    ).astype({"w": "float32"})
    columns = {"source": "a", "target": "b", "label": 0, "weight": "w"}

    result = labelcut.solve(frame, "s", "t", columns=columns, edges_where={"up": True})

    assert (result.weight, result.edges) == (0.1, [("x", "t", 2)])


def test_an_iterables_edges_come_back_as_they_were_given():
    edges = [["s", "x", "a"], ("s", "x", {"label": "a"}), {"from": "s", "to": "x", "label": "a"}, ("x", "t")]

    assert labelcut.solve(iter(edges), "s", "t").edges == edges[:3]


def test_plain_objects_raise_no_doubt():
    source, middle, target, label = (object() for _ in range(4))

    assert labelcut.solve([(source, middle, None), (middle, target, label)], source, target).labels == [label]


def test_a_view_of_edges_keeps_its_labels_and_direction():
    graph = nx.MultiDiGraph([(1, 2, {"label": "a"}), (2, 1, {"label": "b"})])

    for view in (graph.edges, graph.edges(data="label"), graph.in_edges(keys=True, data=True)):
        assert labelcut.solve(view, 1, 2).labels == ["a"]


def test_the_keys_of_a_view_are_no_labels():
    graph = nx.MultiDiGraph([(1, 2, {"label": "a"}), (2, 3, {"label": "a"})])

    assert labelcut.solve(graph.edges([1], keys=True, data="label"), 1, 2).edges == [(1, 2, 0, "a")]
    with pytest.raises(ValueError, match="no edge has the attribute 'label'"):
        labelcut.solve(graph.edges([1, 2], keys=True), 1, 3)


def test_records_are_read_by_the_names_of_their_fields():
    frame = pd.DataFrame({"label": [2, 0], "source": [0, 1], "target": [1, 2]})
    with closing(sqlite3.connect(":memory:")) as database:
        database.row_factory = sqlite3.Row
        rows = database.execute("select 2 label, 0 source, 1 target union all select 0, 1, 2").fetchall()

    for edges in (frame.itertuples(), frame.itertuples(index=False), frame.to_records(), rows):
        result = labelcut.solve(edges, 0, 2, weights={0: 5, 2: 3})
        assert (result.weight, result.labels) == (3, [2])
        assert result.to_frame("edges")[["source", "target"]].to_numpy().tolist() == [[0, 1]]
    assert labelcut.solve([namedtuple("Link", "a b duct")(0, 1, "x")], 0, 1).labels == ["x"]
    with pytest.raises(ValueError, match="ends are not among the columns"):
        labelcut.solve(pd.DataFrame({"a": [1], "b": [2]}).itertuples(), 0, 1)
    with pytest.raises(ValueError, match="rows with named fields"):
        labelcut.solve([(2, 0, 1)], 0, 2, columns={"source": 1, "target": 2})


def test_a_table_that_iterates_over_columns_is_refused():
    class Columnar(list):
        columns = to_pandas = None

    with pytest.raises(ValueError, match="to_pandas"):
        labelcut.solve(Columnar([[0, 1, 2], [1, 2, 3], [7, 8, 9]]), 0, 1)


@pytest.mark.parametrize("attribute", ["capacity", "weight", "label"])
def test_unused_capacities_of_an_ordinary_cut_are_doubted(attribute):
    graph = [(0, 1, 5), (1, 2, 3)]
    if attribute != "label":
        graph = nx.Graph([(tail, head, {attribute: number}) for tail, head, number in graph])

    with pytest.warns(labelcut.DoubtWarning, match=f"weight_attribute='{attribute}'"):
        loaded = labelcut.load(graph, label_per_edge=True)
    with pytest.raises(ValueError, match="every edge weighs 1"):
        labelcut.solve(graph, 0, 2, label_per_edge=True, strict=True)
    assert labelcut.solve(graph, 0, 2, label_per_edge=True, strict=True, weight_attribute=attribute).weight == 3
    assert labelcut.solve(loaded, 0, 2, strict=True, default_weight=1).weight == 1


@pytest.mark.parametrize("headings", [["source", "target"], ["from", "to"], ["u", "v"], ["a", "b"], [0, 1]], ids=str)
def test_a_table_of_pairs_keeps_its_objects_under_any_headings(headings):
    edges = [(0, 1, "x"), (1, "1", "y"), ("a", "b", "z"), ("u", "v", "z")]

    rows = labelcut.pairs(edges, pd.DataFrame([(0, "1")], columns=headings)).rows

    assert [(row["source"], row["target"]) for row in rows] == [(0, "1")]


def test_other_tables_keep_their_objects_under_any_headings():
    edges = [(1, 0, 1), ("1", 0, "1"), (2, 0, 0)]

    for headings in (["name", "cost"], [0, 1]):
        weights = pd.DataFrame([(1.0, 3), ("1", 5), (0, 7)], columns=headings)
        assert labelcut.solve(edges, ["1", 2], 0, weights=weights).weight == 12
    for table in ({"node": ["1"]}, {0: ["1"]}, {"name": ["1"], "age": [2]}):
        assert labelcut.solve(edges, target=0, source_file=pd.DataFrame(table)).sources == ["1"]
    values = pd.DataFrame({"vertex": [1, "1"], "value": [1, 5]})
    assert labelcut.plan(edges, [1, "1"], 0, budget=1, values=values).labels == ["1"]
    build = pd.DataFrame({"id": ["new"], "from": ["1"], "to": [0], "duct": [1], "cost": [1]})
    frame = pd.DataFrame(edges, columns=["u", "v", "duct"])
    assert labelcut.harden(frame, "1", 0, label="duct", budget=1, build=build).weight == 2


def test_an_edges_id_is_not_taken_for_an_equal_vertex():
    edges = [(1.0, 2.0, {"id": 1}), (1.0, 2.0, {"id": 2})]
    groups = pd.DataFrame({"group": ["duct", "duct"], "edge": [1, 2]})

    assert labelcut.solve(edges, 1, 2, groups=groups).labels == ["duct"]


def test_a_condition_with_no_value_does_not_let_all_pass(chain):
    with pytest.raises(ValueError, match="edges_where lists no value for 'label'"):
        labelcut.solve(chain, "s", "t", edges_where={"label": []})


def test_a_frame_may_state_its_direction_and_have_other_kinds():
    frame = pd.DataFrame({"source": [1, 2], "target": [2, 1], "Type": "Directed", "label": ["a", "b"]})

    assert labelcut.solve(frame, 1, 2).to_frame("edges").to_dict("records") == [{"source": 1, "target": 2, "index": 0}]
    assert labelcut.solve(frame, 1, 2, undirected=False).labels == ["a"]
    assert labelcut.solve(frame.assign(label=None), 1, 2).status == "infeasible"
    assert labelcut.solve(frame.assign(Label="z")[["source", "target", "Label", "label"]], 1, 2).weight == 2
    with pytest.raises(ValueError, match="mixes directions"):
        labelcut.solve(frame.assign(Type=["Directed", "Undirected"]), 1, 2)


def test_an_isolated_vertex_is_already_cut_off(chain):
    graph = nx.MultiGraph([(tail, head, {"label": label}) for tail, head, label in chain])
    graph.add_node(9)

    assert labelcut.solve(graph, "s", 9).weight == 0
    assert [9] in labelcut.global_cut(chain, vertices=[9]).sides
    assert labelcut.solve(nx.empty_graph(2), 0, 1).labels == []


def test_an_id_wins_over_another_vertexs_name():
    graph = nx.Graph([(1, 2, {"label": "a"}), (2, 3, {"label": "b"})])
    nx.set_node_attributes(graph, {1: "2", 2: "3", 3: "1"}, "name")

    assert labelcut.solve(graph, 1, 2).labels == ["a"]


def test_vertices_have_labels_and_need_all_their_edges():
    graph = nx.DiGraph([(0, 1), (0, 2), (1, 3), (2, 3)])
    nx.set_node_attributes(graph, {1: {("rack", 1)}, 2: [("rack", 1), 5]}, "rack")
    nx.set_node_attributes(graph, {3: "AND"}, "gate")
    kept = {"forbid": [0, 3], "vertex_label": "id", "weights": {1: 2}}

    by_rack = labelcut.solve(graph, 0, 3, vertex_label="rack", accept="and-ignored")

    assert (by_rack.labels, by_rack.edges) == ([("rack", 1)], list(graph.edges))
    assert labelcut.solve(graph, 0, 3, accept="and-ignored", **kept).labels == [1, 2]
    assert labelcut.solve(graph, 0, 3, and_where={"gate": "AND"}, **kept).labels == [2]
    assert labelcut.solve(graph, 0, 3, and_file=[3], **kept).edges == [(0, 2), (2, 3)]


def test_a_frame_takes_a_table_of_vertices(chain):
    vertices = pd.DataFrame({"id": ["s", "t"], "role": ["user", "vault"]})

    for given in (vertices, vertices.set_index("id"), {"s": {"role": "user"}}):
        assert labelcut.solve(chain, target="t", vertices=given, source_where={"role": "user"}).sources == ["s"]


def test_a_changed_graph_is_read_again_and_an_answer_stays():
    graph = nx.Graph([("s", "t", {"label": "a"})])
    before = labelcut.solve(graph, "s", "t")
    loaded = labelcut.load(graph)
    graph.edges["s", "t"]["label"] = "b"

    assert labelcut.solve(graph, "s", "t").labels == ["b"]
    graph.clear()
    assert (before.labels, before.edges) == (["a"], [("s", "t")])
    assert labelcut.solve(loaded, "s", "t").edges == [("s", "t")]


def test_a_path_is_read_from_the_present_folder(examples, monkeypatch):
    labelcut.solve([(1, 2, 3)], 1, 2)
    monkeypatch.chdir(examples)

    result = labelcut.solve(
        "attack-graph.csv", "internet", "customer-db", directed=True, weights="attack-graph.weights.csv"
    )

    assert result.weight == 13.5
    assert ("web-server", "app-server") in result.edges


def test_our_table_in_pandas_is_doubted_until_its_labels_are_split(examples):
    path = examples / "fibre-network.csv"
    asked = {
        "source": "data-centre",
        "target": "hospital",
        "weights": pd.read_csv(examples / "fibre-network.weights.csv"),
    }
    frame = pd.read_csv(path)

    assert labelcut.solve(frame, label_separator="|", **asked).weight == labelcut.solve(path, **asked).weight == 8
    with pytest.warns(labelcut.DoubtWarning, match=r"label_separator='\|' splits it"):
        labelcut.global_cut(frame)
    with pytest.raises(ValueError, match="looks like several"):
        labelcut.global_cut(frame, strict=True)
    assert labelcut.global_cut(frame, strict=True, label_separator="none").status == "optimal"


def test_the_fields_of_a_file_apply(examples):
    discs = labelcut.global_cut(examples / "island.geojson", radius="20m")
    fixes = labelcut.plan(examples / "bloodhound.json", causes=True, budget=1)

    assert discs.labels[0].startswith("disc:")
    assert discs.edges
    assert fixes.exposed < fixes.exposed_before
    assert "object_id" in fixes.to_frame()

"""A caller's graph as a request has it, with the way back to the caller's objects."""

import base64
import itertools
import math
import os
import re
import sys
import uuid
import weakref
from array import array
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from numbers import Number
from pathlib import Path
from typing import Any

from labelcut import _process
from labelcut._edges import Column, EdgeTable, add_vertices, table_of
from labelcut._names import EdgeNames, Names, is_missing, is_several, listed, number_text, plain, text_of
from labelcut._notes import Note

# The readers take text for several labels if it has a bar, a first colon or the brackets of a printed list.
_MAY_BE_SPLIT = re.compile(r"\||\A:|[\])}]\Z")
# An attribute that states its own separator is not searched for signs of a misreading.
_EDGES_AS_LABELS = "label[\x01]"
_GIVE_LABELS = ("vertex_label", "groups", "radius", "bloodhound", "label_per_right")
_GIVE_WEIGHTS = {"weights", "weight_attribute", "default_weight", "probabilities", "probability_attribute"}
_MOST_AUDITED = 20_000


@dataclass
class SentGraph:
    """For a file, only `sent` is set."""

    sent: object
    vertices: Names | None = None
    labels: Names | None = None
    edges: Sequence[Any] | None = None
    edge_fields: tuple[str, ...] = ("source", "target")
    doubts: list[Note] = field(default_factory=list)
    """Those that the solver cannot see in what it is sent."""
    has_decimals: bool = False


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def absolute(path: Any) -> str:
    """The process does not follow Python from folder to folder."""
    return str(Path(os.fsdecode(path)).absolute())


def send(graph: Any, options: dict[str, Any]) -> SentGraph:
    """Takes out of the options those that it has applied, and puts in those that the solver needs."""
    if is_path(graph):
        return SentGraph(absolute(graph))
    table = table_of(graph, _take_columns(options))
    given = options.get("vertices")
    if given is not None and not is_path(given):
        add_vertices(table, options.pop("vertices"))
    if table.directed is False and options.get("directed"):
        raise ValueError("directed=True needs a DiGraph or a MultiDiGraph: an undirected graph keeps no order of ends")
    if table.directed is None and not (
        options.keys() & {"directed", "direction_attribute"} or options.get("undirected")
    ):
        table.directed = _stated_direction(table)
    return _Encoder(table, options).sent_graph()


def _stated_direction(table: EdgeTable) -> bool | None:
    """Gephi's tables and ours have a column of Directed and Undirected."""
    for name, column in table.edge_attributes.items():
        if name.casefold() in ("type", "direction"):
            words = {value.casefold() if isinstance(value, str) else None for value in column.values}
            if words in ({"directed"}, {"undirected"}):
                return words == {"directed"}
            if words == {"directed", "undirected"}:
                raise ValueError(
                    f"{name!r} mixes directions; give them as a column of True and False, with direction_attribute=..."
                )
    return None


def _take_columns(options: dict[str, Any]) -> Mapping[str, Any]:
    columns = options.pop("columns", {})
    if not isinstance(columns, Mapping) or not set(columns) <= {"source", "target", "label", "weight"}:
        raise ValueError("columns must be a dict that gives the columns of 'source', 'target', 'label' or 'weight'")
    for role, keyword in (("label", "label"), ("weight", "weight_attribute")):
        if role in columns:
            options.setdefault(keyword, str(columns[role]))
    return columns


class _Encoder:
    def __init__(self, table: EdgeTable, options: dict[str, Any]) -> None:
        self._table = table
        self._options = options
        self._vertices = Names(table.vertices)
        self._result = SentGraph(
            None, self._vertices, edges=table.edges, edge_fields=("source", "target", table.third_field)
        )
        self._separator: str | None = options.get("label_separator")
        if self._separator == "none":
            # Every label is sent whole, and a table of new edges still needs a way to list several.
            del options["label_separator"]

    def sent_graph(self) -> SentGraph:
        table = self._table
        per_edge = self._options.pop("label_per_edge", False)
        chosen = set() if per_edge else self._label_attributes()
        of_vertex = str(self._options.get("vertex_label", "vertex_label")).casefold()
        of_edges = {name: column for name, column in table.edge_attributes.items() if name.casefold() in chosen}
        of_vertices = {name: column for name, column in table.vertex_attributes.items() if name.casefold() == of_vertex}
        labels = self._name_labels([*of_edges.values(), *of_vertices.values()], of_vertex == "id")
        edge_attributes = self._attributes(table.edge_attributes, of_edges, labels)
        if per_edge:
            edge_attributes[_EDGES_AS_LABELS] = self._label_each_edge(labels)
            self._doubt_capacities()
        self._trust_objects()
        self._result.sent = {
            "directed": table.directed,
            "vertices": self._vertices.names,
            "tails": _packed(table.tails),
            "heads": _packed(table.heads),
            "edgeAttributes": edge_attributes,
            "vertexAttributes": self._attributes(table.vertex_attributes, of_vertices, labels),
        }
        return self._result

    def _trust_objects(self) -> None:
        """A tuple is surely one vertex, however much its name looks like a list."""
        vertices = self._table.vertices
        if any(issubclass(kind, tuple | frozenset) for kind in set(map(type, vertices))):
            if self._options.get("expand_ends"):
                raise ValueError("expand_ends=True is for vertices that are text, and would take tuples apart")
            if not any(isinstance(vertex, str) and re.search(r"[\s,;|]", vertex) for vertex in vertices):
                self._options["accept"] = [*listed(self._options.get("accept", [])), "ends-like-lists"]

    def _label_attributes(self) -> set[str]:
        """The attributes whose values are labels, in lower case."""
        known = {name.casefold(): name for name in self._table.edge_attributes}
        chosen = self._options.get("label")
        if chosen is not None:
            choices = [str(choice).casefold() for choice in listed(chosen)]
            return {part.strip() for choice in choices for part in [choice, *re.split("[,+]", choice)]}
        if "label" in known:
            # Left to itself, the reader takes this attribute and doubts its rivals, unless it is empty or has a twin.
            name = "label" if "label" in self._table.edge_attributes else known["label"]
            if not any(map(_labels_in, self._table.edge_attributes[name].values)):
                self._options["label"] = "none"
            elif sum(re.sub(r"[\W_]", "", other).casefold() == "label" for other in self._table.edge_attributes) > 1:
                self._options["label"] = name
        elif self._options.get("bloodhound") or self._options.get("label_per_right"):
            pass
        elif (
            any(self._options.get(name) is not None for name in _GIVE_LABELS)
            or not self._table.tails
            or "vertex_label" in self._table.vertex_attributes
        ):
            self._options["label"] = "none"
        else:
            others = f"the edges have {', '.join(map(repr, known.values()))}" if known else "the edges have none"
            raise ValueError(
                f"no edge has the attribute 'label' ({others}); label=... names another,"
                " and label_per_edge=True asks for the ordinary minimum cut"
            )
        return {"label"}

    def _name_labels(self, columns: list[Column], has_vertices: bool) -> Names:
        values = list(itertools.chain.from_iterable(column.values for column in columns))
        if set(map(type, values)) - {str, int} or "" in values:
            values = [label for value in values for label in _labels_in(value)]
        try:
            distinct = dict.fromkeys(values)
        except TypeError as failure:
            raise ValueError(f"a label must be hashable: {failure}") from None
        if self._separator is None:
            self._doubt_lists(distinct)
        labels = Names(list(distinct))
        if has_vertices:
            labels = _joined(self._vertices, labels)
        self._result.labels = labels
        return labels

    def _doubt_lists(self, labels: Mapping[Any, None]) -> None:
        """A table that pandas read from one of our files has such text."""
        texts = [label for label in itertools.islice(labels, _MOST_AUDITED) if isinstance(label, str)]
        barred = [text for text in texts if "|" in text]
        uses = Counter(part for text in barred for part in set(text.split("|")))
        suspects = [text for text in barred if any(part in labels or uses[part] > 1 for part in text.split("|"))]
        suspects += [text for text in texts if text.startswith(("['", '["', "{'")) and text.endswith(("]", "}"))]
        if suspects:
            message = (
                f"graph: {suspects[0]!r} was read as one label, but looks like several;"
                " label_separator='|' splits it, and label_separator='none' keeps it whole"
            )
            self._result.doubts.append(Note("labels-like-lists", message, True))

    def _doubt_capacities(self) -> None:
        """networkx would weigh the ordinary minimum cut by these without being asked."""
        if self._options.keys() & _GIVE_WEIGHTS:
            return
        for name, column in self._table.edge_attributes.items():
            is_third_item = name == self._table.third_field == "label"
            if is_third_item or name.casefold() in ("capacity", "weight"):
                numbers = [value for value in column.values if not is_missing(value)]
                if all(isinstance(number, Number) for number in numbers) and any(number != 1 for number in numbers):
                    message = (
                        f"graph: every edge weighs 1, though the edges have numbers in {name!r};"
                        f" weight_attribute={name!r} uses them, and default_weight=1 counts edges"
                    )
                    self._result.doubts.append(Note("unused-weights", message, True))
                    return

    def _attributes(
        self, columns: Mapping[str, Column], with_labels: Mapping[str, Column], labels: Names
    ) -> dict[str, Any]:
        def encoded(column: Column, encode: Callable[[Any], object]) -> dict[str, Any]:
            return {"values": list(map(encode, column.values)), "codes": _packed(column.codes)}

        return {
            name: encoded(
                column, (lambda value: self._label_value(value, labels)) if name in with_labels else self._value
            )
            for name, column in columns.items()
        }

    def _label_value(self, value: Any, labels: Names) -> object:
        """The items of a list are never split, and text is searched for signs of a misreading."""
        if isinstance(value, str) and value:
            if self._separator not in (None, "none"):
                return value
            name = labels.by_object[value]
            return [name] if self._separator or _MAY_BE_SPLIT.search(name) else name
        if type(value) is int:
            return labels.by_object[value]
        names = [labels.by_object[label] for label in _labels_in(value)]
        # A set has another order in each run, and the order decides between equally good cuts.
        return sorted(names) if isinstance(value, set | frozenset) else names

    def _value(self, value: Any) -> object:
        if type(value) in (int, float, bool):
            return value
        if is_missing(value):
            return None
        if isinstance(value, str):
            return value.replace("\0", "")
        if is_several(value) and not isinstance(value, Mapping):
            return [text_of(item) for item in value if not is_missing(item)]
        self._result.has_decimals |= isinstance(value, Decimal)
        if isinstance(value, Decimal | Fraction):
            return number_text(value)
        number = plain(value)
        if isinstance(number, float) and math.isfinite(number):
            return float(str(value))
        return number if isinstance(number, int | float) else text_of(value)

    def _label_each_edge(self, others: Names) -> dict[str, Any]:
        """The names are those of --label-per-edge, so the command line can check the answer."""
        table, ids = self._table, self._vertices.names
        for rival in ("label", "label_per_right"):
            if self._options.get(rival):
                raise ValueError(f"choose either {rival}=... or label_per_edge=True")
        self._options["label"] = _EDGES_AS_LABELS
        directed = bool(self._options.get("directed", table.directed)) and not self._options.get("undirected")
        arrow = "->" if directed else "--"
        uses = dict.fromkeys(others.names, 1)
        names = []
        for tail, head in zip(table.tails, table.heads, strict=True):
            name = ids[tail] + arrow + ids[head]
            while name in uses:
                uses[name] += 1
                name = f"{name}#{uses[name]}"
            uses[name] = 1
            names.append(name)
        ends = [
            (table.vertices[tail], table.vertices[head]) for tail, head in zip(table.tails, table.heads, strict=True)
        ]
        self._result.labels = EdgeNames(table.edges, ends, names, directed, others)
        return {"values": names, "codes": _packed(range(len(names)))}


def _packed(places: Sequence[int]) -> str:
    numbers = array("i", places)
    if sys.byteorder == "big":
        numbers.byteswap()
    return base64.b64encode(numbers).decode()


def _labels_in(value: Any) -> list[Any]:
    if isinstance(value, Mapping):
        raise ValueError(f"{value!r} is no label; several are a set or a list")
    labels = value if is_several(value) else [value]
    return [label for label in labels if not is_missing(label) and not (isinstance(label, str) and not label)]


def _joined(vertices: Names, labels: Names) -> Names:
    """Where each vertex is its own label, the solver gives that label the vertex's name."""
    objects, names = list(vertices.objects), list(vertices.names)
    taken = set(names)
    for label, own in zip(labels.objects, labels.names, strict=True):
        if vertices.find(label) is None:
            name = own
            while name in taken:
                name = repr(name)
            taken.add(name)
            objects.append(label)
            names.append(name)
    return Names(objects, names)


class LoadedGraph:
    """A graph that was read once, for many questions. `labelcut.load` makes one."""

    notes: list[Note]
    """What was assumed or doubted in reading it."""

    def __init__(self, graph: SentGraph, options: Mapping[str, object], is_strict: bool) -> None:
        self.notes = []
        self._graph = graph
        self._options = options
        self._is_strict = is_strict
        self._take_name()

    def _take_name(self) -> None:
        self._name = uuid.uuid4().hex
        weakref.finalize(self, _drop, self._name)

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self.__dict__.update(state)
        self._take_name()

    def _load_into(self, process: _process.Process) -> str | None:
        """Returns the answer, unless the process has the graph. After a fork or a crash, it is thus read again."""
        if self._name in process.loaded:
            return None
        request = {"command": "load", "name": self._name, "graph": self._graph.sent, "options": self._options}
        _, answer = process.ask(request)
        process.loaded.add(self._name)
        return answer


def _drop(name: str) -> None:
    if process := _process.running():
        process.loaded.discard(name)
        process.tell({"command": "drop", "name": name})

"""Keyword arguments as the options of a request."""

import csv
import difflib
import io
import json
from collections.abc import Iterable, Iterator, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any

from labelcut._edges import fields_of, is_instance, refuse_other_frames, rows_of
from labelcut._graph import SentGraph, absolute, is_path
from labelcut._names import EdgeNames, Vocabulary, is_missing, is_several, number_text, plain, text_of
from labelcut._results import Hardening, Plan, Result

_WRITTEN_FILES = {"report", "csv", "dot", "geojson", "certificate"}
_NEGATIONS = {"directed": "undirected", "header": "no-header"}
_LABEL_LISTS = {"forbid", "already_cut", "labels"}
_VERTEX_LISTS = {"source_file", "target_file", "and_file", "tier_zero"}
# The header of a table that is given as a dict or as tuples.
_HEADERS = {
    "weights": ("label", "weight"),
    "probabilities": ("label", "probability"),
    "values": ("source", "value"),
    "protect": ("label", "cost"),
    "build": ("id", "source", "target", "label", "cost"),
    "pairs": ("source", "target"),
    "groups": ("group", "source", "target"),
    "exceptions": ("fix", "reason"),
    "vertices": ("id",),
}
_TABLES_OF_LABELS = {"weights", "probabilities", "protect", "exceptions"}
_NUMBER_COLUMNS = {"weight", "weights", "probability", "value", "cost", "costs", "price", "capacity"}
_OTHER_END_COLUMNS = {"from", "to", "src", "dst", "u", "v"}


class Arguments:
    """Writes the options of one question, and remembers what their names stand for."""

    def __init__(self, graph: SentGraph) -> None:
        self.vertices = Vocabulary(graph.vertices)
        self.labels = Vocabulary(graph.labels)
        self.new_edges = Vocabulary(None)
        self.has_decimals = graph.has_decimals
        self._accepts_other_vertices = False
        self._label_column = "label"

    def options(self, given: Mapping[str, Any]) -> dict[str, object]:
        self._accepts_other_vertices = "vertices" in given
        self._label_column = str(given.get("label", "label")).casefold()
        options: dict[str, object] = {}
        for keyword, value in given.items():
            if keyword in _NEGATIONS and plain(value) is False:
                options[_NEGATIONS[keyword]] = True
            else:
                options[keyword.replace("_", "-")] = self._option(keyword, value)
        if is_keyed(given.get("weights")):
            options.setdefault("default-weight", 1)
        return options

    def _option(self, keyword: str, value: Any) -> object:
        if keyword in ("source", "target"):
            return self._terminals(keyword, value)
        if keyword in _LABEL_LISTS:
            names = [self.labels.name(label) for label in _one_or_several(value, self.labels)]
            # The empty cut is a claim too.
            return names or ([""] if keyword == "labels" else [])
        if keyword == "since":
            return saved(keyword, value)
        if keyword in _WRITTEN_FILES:
            if not is_path(value):
                raise ValueError(f"{keyword} must be a path, not {value!r}")
            return absolute(value)
        if keyword in _HEADERS or keyword in _VERTEX_LISTS:
            return self._table(keyword, value)
        if keyword == "time_limit" and not isinstance(value, str):
            return _seconds(value)
        if isinstance(value, Mapping):
            return self._conditions(keyword, value)
        if is_several(value) or isinstance(value, tuple):
            return [self._text(item) for item in value]
        return plain(value) if isinstance(plain(value), bool) else self._text(value)

    def _conditions(self, keyword: str, conditions: Mapping[Any, Any]) -> list[str]:
        texts = []
        for key, given in conditions.items():
            values = _one_or_several(given)
            if not values and not keyword.endswith("_except"):
                # Left out, a condition that nothing meets would let everything pass.
                raise ValueError(f"{keyword} lists no value for {key!r}")
            texts += [f"{key}={self._text(value)}" for value in values]
        return texts

    def _text(self, value: Any) -> str:
        self.has_decimals |= isinstance(value, Decimal)
        if isinstance(value, str):
            return value
        return str(plain(value)).lower() if isinstance(plain(value), bool) else number_text(value)

    def _terminals(self, keyword: str, value: Any) -> list[str]:
        names = [self._vertex(vertex, keyword) for vertex in _one_or_several(value, self.vertices)]
        if not names:
            raise ValueError(f"{keyword} is empty")
        return names

    def _vertex(self, vertex: Any, keyword: str) -> str:
        known = self.vertices.known
        if known is None:
            return self.vertices.name(vertex)
        name = known.find(vertex)
        if name is not None or self._accepts_other_vertices:
            return name or text_of(vertex)
        near = difflib.get_close_matches(text_of(vertex), known.names[:20_000])
        advice = f"; nearest: {', '.join(repr(known.by_name[name]) for name in near)}" if near else ""
        if isinstance(vertex, tuple) and all(known.find(item) for item in vertex):
            advice = "; a tuple is one vertex, and several are a list or a set"
        raise ValueError(f"{keyword}: the graph has no vertex {plain(vertex)!r}{advice}")

    def _table(self, keyword: str, table: Any) -> object:
        if is_path(table):
            return absolute(table)
        if not isinstance(table, Iterable):
            raise ValueError(f"{keyword} must be a path, a DataFrame, a dict or a list, not {table!r}")
        refuse_other_frames(keyword, table)
        if is_keyed(table) and len(_HEADERS.get(keyword, ())) == 2:
            return _csv(_HEADERS[keyword], self._keyed_rows(keyword, table))
        rows = _rows(keyword, table)
        if keyword == "build":
            self._prepare_new_edges(rows)
        header = list(dict.fromkeys(key for row in rows for key in row)) or _HEADERS.get(keyword, ("id",))
        return _csv(
            header, ([self._cell(keyword, str(key).casefold(), row.get(key)) for key in header] for row in rows)
        )

    def _keyed_rows(self, keyword: str, table: Any) -> Iterator[tuple[str, str]]:
        keys, values = _HEADERS[keyword]
        # A Series keeps the short spelling of its float32 only in its array.
        for key, value in table.items() if isinstance(table, Mapping) else zip(table.index, table.array, strict=True):
            if is_missing(value):
                raise ValueError(f"{keyword} has no value for {plain(key)!r}")
            name = self._vertex(key, keyword) if keys == "source" else self.labels.name(key)
            yield name, str(value) if type(value) in (int, float) else self._cell(keyword, values, value)

    def _prepare_new_edges(self, rows: list[dict[Any, Any]]) -> None:
        self.new_edges = Vocabulary.of(row["id"] for row in rows if "id" in row)
        if isinstance(self.labels.known, EdgeNames):
            # As on the command line, a new edge's id is its label.
            for row in rows:
                row["label"] = [label for label in _one_or_several(row.get("label")) if not is_missing(label)] or [
                    row.get("id")
                ]

    def _cell(self, keyword: str, column: str, value: Any) -> str:
        if is_missing(value):
            return ""
        if keyword == "build" and column == self._label_column:
            column = "label"
        if column == "id" and keyword == "build":
            return self.new_edges.name(value)
        if column in ("source", "target") or (column == "id" and keyword in _VERTEX_LISTS):
            return self._vertex(value, keyword)
        if keyword == "build" and (is_several(value) or (column == "label" and not self._is_left_to_split(value))):
            # A list as JSON prints it, whose items are never split.
            labels = [
                self.labels.name(label) for label in _one_or_several(value) if not is_missing(label) and label != ""
            ]
            return json.dumps(labels) if labels else ""
        if column in ("label", "fix", "group") and keyword not in ("build", "vertices"):
            return self.labels.name(value)
        if _may_hold_objects(keyword, column):
            known = (self.labels if keyword in _TABLES_OF_LABELS else self.vertices).known
            if known is not None and (name := known.find(value)):
                return name
        return text_of(value) if isinstance(value, str) and value else self._text(value)

    def _is_left_to_split(self, label: Any) -> bool:
        """Text that names no label of the graph is read as a file's would be."""
        known = self.labels.known
        return isinstance(label, str) and (known is None or ("|" in label and known.find(label) is None))


def _may_hold_objects(keyword: str, column: str) -> bool:
    """The solver knows the columns of vertices and labels by many headings. An edge's id is neither."""
    if keyword in ("build", "groups"):
        return column in _OTHER_END_COLUMNS
    return keyword != "vertices" and column not in _NUMBER_COLUMNS


def is_keyed(table: object) -> bool:
    return isinstance(table, Mapping) or is_instance(table, "pandas", "Series")


def saved(keyword: str, result: object) -> object:
    if isinstance(result, Result | Plan | Hardening):
        return {"text": result.to_json()}
    if is_path(result):
        return absolute(result)
    raise ValueError(
        f"{keyword} must be a cut, a plan, a hardening or the path of its JSON, not {type(result).__name__}"
    )


def _csv(header: Iterable[Any], rows: Iterable[Iterable[str]]) -> dict[str, str]:
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerow(header)
    writer.writerows(rows)
    return {"text": text.getvalue()}


def _rows(keyword: str, table: Any) -> list[dict[Any, Any]]:
    if is_instance(table, "pandas", "DataFrame"):
        rows = rows_of(table)
        if _has_headings(keyword, list(table.columns)):
            return rows
        if keyword in _VERTEX_LISTS:
            return [{"id": vertex} for row in rows for vertex in row.values()]
        names = sorted(table.columns) if set(table.columns) in ({"u", "v"}, {"s", "t"}) else table.columns
        return [{key: row[name] for key, name in zip(_HEADERS[keyword], names, strict=True)} for row in rows]
    if keyword in _VERTEX_LISTS:
        return [{"id": vertex} for vertex in table]
    header = _HEADERS[keyword]
    if keyword == "vertices":
        return [{**table[key], "id": key} if isinstance(table, Mapping) else {"id": key} for key in table]
    if is_keyed(table):
        raise ValueError(f"{keyword} must be a path, a DataFrame or a list of rows ({', '.join(header)})")
    return [_row(keyword, header, row) for row in table]


def _has_headings(keyword: str, names: list[Any]) -> bool:
    """Other headings, such as the numbers that pandas gives, would be read as a first row."""
    if keyword in _VERTEX_LISTS:
        return len(names) != 1
    if len(names) != len(_HEADERS[keyword]):
        return True
    is_lettered = keyword == "pairs" and all(len(str(name)) == 1 for name in names)
    return not is_lettered and any(isinstance(name, str) for name in names)


def _row(keyword: str, header: tuple[str, ...], row: Any) -> dict[Any, Any]:
    if isinstance(row, Mapping):
        return dict(row)
    fields = fields_of(row)
    if fields is not None and set(header) <= fields.keys():
        return fields
    if keyword == "protect":
        return {"label": row, "cost": 1}
    if (isinstance(row, tuple) or is_several(row)) and len(cells := list(row)) == len(header):
        return dict(zip(header, cells, strict=True))
    raise ValueError(f"a row of {keyword} must be a dict or ({', '.join(header)}), not {row!r}")


def _one_or_several(value: Any, vocabulary: Vocabulary | None = None) -> list[Any]:
    """A frozenset may be one vertex. A file has no tuples, so there a tuple is several."""
    known = None if vocabulary is None else vocabulary.known
    if known is not None and isinstance(value, frozenset) and known.find(value):
        return [value]
    if isinstance(value, set | frozenset):
        return sorted(value, key=text_of)
    return list(value) if is_several(value) or (isinstance(value, tuple) and vocabulary and known is None) else [value]


def _seconds(limit: Any) -> str:
    try:
        seconds = limit.total_seconds() if isinstance(limit, timedelta) else float(limit)
    except TypeError:
        raise ValueError(f"time_limit must be seconds, a timedelta or a text such as '5m', not {limit!r}") from None
    return f"{min(seconds, 1e9):.9f}".rstrip("0").removesuffix(".")

"""Takes a copy of a networkx graph, a DataFrame or a list of edges, as columns. Neither library is imported here."""

import contextlib
import itertools
import sys
from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from labelcut._names import is_missing, is_several, plain

_END_COLUMNS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"))


class Column(NamedTuple):
    """An attribute's values, and for each edge or vertex the place of its own, or -1."""

    values: list[Any]
    codes: Sequence[int]


@dataclass
class EdgeTable:
    vertices: list[Any]
    tails: Sequence[int]
    heads: Sequence[int]
    edge_attributes: dict[str, Column]
    edges: Sequence[Any]
    """What an answer calls each edge."""
    third_field: str
    """What follows an edge's ends there."""
    directed: bool | None = None
    vertex_attributes: dict[str, Column] = field(default_factory=dict)


class _FrameEdges(Sequence[Any]):
    """A DataFrame's edges as (source, target, index), made only when they are asked for."""

    def __init__(self, vertices: list[Any], tails: Sequence[int], heads: Sequence[int], index: Any) -> None:
        self._vertices, self._tails, self._heads, self._index = vertices, tails, heads, index

    def __len__(self) -> int:
        return len(self._tails)

    def __getitem__(self, row: Any) -> Any:
        return plain((self._vertices[self._tails[row]], self._vertices[self._heads[row]], self._index[row]))


def is_instance(value: object, module: str, name: str) -> bool:
    """An object of a library that nobody has imported cannot exist."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def rows_of(frame: Any) -> list[dict[Any, Any]]:
    columns = [_cells(column) for _, column in frame.items()]
    return [dict(zip(frame.columns, row, strict=True)) for row in zip(*columns, strict=True)]


def table_of(graph: Any, columns: Mapping[str, Any]) -> EdgeTable:
    """`columns` may name those that hold the ends."""
    if is_instance(graph, "networkx", "Graph"):
        return _of_networkx(graph)
    if is_instance(graph, "pandas", "DataFrame"):
        table = _of_frame(graph, columns)
    elif type(graph).__module__ == "networkx.classes.reportviews":
        table = _of_edge_view(graph)
    elif isinstance(graph, Iterable) and not isinstance(graph, Mapping | bytes):
        refuse_other_frames("the graph", graph)
        table = _of_edges(list(graph), columns)
    else:
        raise ValueError(
            "the graph must be a networkx graph, a DataFrame, an iterable of edges or a path,"
            f" not {type(graph).__name__}"
        )
    _refuse_missing_ends(table)
    return table


def refuse_other_frames(what: str, table: object) -> None:
    """A table of Polars or Arrow iterates over its columns, which would pass for rows."""
    if hasattr(table, "columns") and hasattr(table, "to_pandas"):
        raise ValueError(f"{what} is a {type(table).__name__}, but not of pandas; its to_pandas() converts it")


def named_fields(row: Any, columns: Mapping[str, Any]) -> Mapping[Any, Any] | None:
    """A dict, or a record whose names say which fields are its ends. None for a row that is read by position."""
    if isinstance(row, Mapping):
        return row
    fields = fields_of(row)
    if fields is None or isinstance(list(fields.values())[-1], Mapping):
        return None
    # pandas puts its index before the columns.
    is_named = columns.keys() & {"source", "target"} or next(iter(fields)) in ("Index", "index")
    return fields if is_named or _find_ends(list(fields), columns) else None


def fields_of(row: Any) -> dict[Any, Any] | None:
    """Those of a named tuple, a record of NumPy, or a row of pandas or of a database."""
    names = getattr(row, "_fields", None) or getattr(getattr(row, "dtype", None), "names", None)
    names = list(row.keys()) if names is None and hasattr(row, "keys") else names
    return dict(zip(names, row, strict=True)) if names else None


def coded(values: list[Any]) -> Column:
    places: dict[Any, int] = defaultdict(itertools.count().__next__)
    try:
        codes = list(map(places.__getitem__, values))
    except TypeError:
        # Lists and sets are not hashable, and each stays a value of its own.
        return Column(values, range(len(values)))
    return Column(list(places), codes)


def _columns(rows: Sequence[Mapping[Any, Any]]) -> dict[str, Column]:
    keys = dict.fromkeys(itertools.chain.from_iterable(rows))
    return {str(key): coded([row.get(key) for row in rows]) for key in keys}


def _of_networkx(graph: Any) -> EdgeTable:
    places = {vertex: place for place, vertex in enumerate(graph)}
    # Unlike list(), a loop does not have networkx count the edges first.
    view = graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True)
    edges = list(iter(view))
    return EdgeTable(
        list(places),
        [places[edge[0]] for edge in edges],
        [places[edge[1]] for edge in edges],
        _columns([edge[-1] for edge in edges]),
        _NetworkxEdges([edge[:-1] for edge in edges]),
        "key",
        graph.is_directed(),
        _columns([attributes for _, attributes in graph.nodes(data=True)]),
    )


def _of_edge_view(view: Any) -> EdgeTable:
    kind = type(view).__name__
    if hasattr(view, "data"):
        # Listed, it would have no attributes, and a multigraph's keys would pass for labels.
        view = view.data(keys=True) if "Multi" in kind else view.data()
    edges = list(view)
    if "Multi" in kind and view.keys:
        table = _of_edges([edge[:2] + edge[3:] for edge in edges], {})
        table.edges, table.third_field = edges, "key"
    else:
        table = _of_edges(edges, {})
    table.directed = kind.startswith(("In", "Out"))
    return table


class _NetworkxEdges(Sequence[Any]):
    def __init__(self, edges: list[tuple[Any, ...]]) -> None:
        self._edges = edges

    def __len__(self) -> int:
        return len(self._edges)

    def __getitem__(self, row: Any) -> Any:
        return plain(self._edges[row])


def _of_frame(frame: Any, columns: Mapping[str, Any]) -> EdgeTable:
    if not frame.columns.is_unique:
        raise ValueError(f"two columns of the DataFrame are called {frame.columns[frame.columns.duplicated()][0]!r}")
    source, target = _end_columns(list(frame.columns), columns)
    if frame[source].dtype == frame[target].dtype:
        ends = _coded_series(sys.modules["pandas"].concat([frame[source], frame[target]], ignore_index=True))
    else:
        # Joined by pandas, large whole numbers beside floats would be rounded.
        ends = coded(frame[source].tolist() + frame[target].tolist())
    tails, heads = ends.codes[: len(frame)], ends.codes[len(frame) :]
    attributes = {str(name): _coded_series(column) for name, column in frame.items() if name not in (source, target)}
    return EdgeTable(
        ends.values, tails, heads, attributes, _FrameEdges(ends.values, tails, heads, frame.index), "index"
    )


def _coded_series(series: Any) -> Column:
    """pandas is quicker than a dict, but tells Python's texts apart only by their UTF-8, up to a zero character."""
    cells = series
    with contextlib.suppress(TypeError, UnicodeError, NotImplementedError):
        if series.dtype.name == "object" or getattr(series.dtype, "storage", None) == "python":
            cells = sys.modules["numpy"].asarray(series)
            # This raises unless all are texts.
            if b"\0" in "".join(cells.tolist()).encode():
                return coded(series.tolist())
        codes, values = sys.modules["pandas"].factorize(cells)
        return Column(_cells(values), array("i", codes.astype("intc").tobytes()))
    return coded(series.tolist())


def _cells(series: Any) -> list[Any]:
    if series.dtype.name == "float32":
        # As a Python float, its 0.1 would be 0.10000000149.
        return [float(str(value)) for value in series.to_numpy()]
    return list(series.tolist())


def _find_ends(names: list[Any], columns: Mapping[str, Any]) -> tuple[Any, Any] | None:
    by_key = {str(name).casefold(): name for name in names} | {name: name for name in names}
    for usual in _END_COLUMNS:
        source, target = columns.get("source", usual[0]), columns.get("target", usual[1])
        if source in by_key and target in by_key and source != target:
            return by_key[source], by_key[target]
    return None


def _end_columns(names: list[Any], columns: Mapping[str, Any]) -> tuple[Any, Any]:
    if ends := _find_ends(names, columns):
        return ends
    raise ValueError(
        f"the edges' ends are not among the columns {names!r}; columns={{'source': ..., 'target': ...}} names them"
    )


def _of_edges(edges: list[Any], columns: Mapping[str, Any]) -> EdgeTable:
    sources, targets, attributes = [], [], []
    for edge in edges:
        if type(edge) is not tuple and (row := named_fields(edge, columns)) is not None:
            source, target = _end_columns(list(row), columns)
            sources.append(row[source])
            targets.append(row[target])
            attributes.append({key: value for key, value in row.items() if key not in (source, target)})
            continue
        if "source" in columns or "target" in columns:
            raise ValueError(f"columns=... names the ends of rows with named fields, but an edge is {edge!r}")
        items = (
            edge
            if isinstance(edge, tuple)
            else tuple(edge)
            if is_several(edge) and hasattr(edge, "__getitem__")
            else ()
        )
        has_attributes = len(items) in (3, 4) and type(items[-1]) is not str and isinstance(items[-1], Mapping)
        if len(items) not in (2, 3) and not has_attributes:
            raise ValueError(f"an edge must be (source, target, label) or (source, target, attributes), not {edge!r}")
        sources.append(items[0])
        targets.append(items[1])
        attributes.append(items[-1] if has_attributes else {"label": items[2]} if len(items) == 3 else {})
    ends = coded(sources + targets)
    return EdgeTable(
        ends.values, ends.codes[: len(edges)], ends.codes[len(edges) :], _columns(attributes), edges, "label"
    )


def _refuse_missing_ends(table: EdgeTable) -> None:
    missing = {-1}
    if set(map(type, table.vertices)) - {int, str} or "" in table.vertices:
        for place, vertex in enumerate(table.vertices):
            try:
                hash(vertex)
            except TypeError:
                raise ValueError(f"{vertex!r} cannot be a vertex, since it is not hashable") from None
            if is_missing(vertex) or (isinstance(vertex, str) and not vertex):
                missing.add(place)
    for role, ends in (("source", table.tails), ("target", table.heads)):
        if not missing.isdisjoint(ends):
            row = next(row for row, end in enumerate(ends) if end in missing)
            raise ValueError(f"the edge at position {row} has no {role}")


def add_vertices(table: EdgeTable, vertices: Any) -> None:
    """Adds vertices or their attributes, from a DataFrame, a dict of attributes by vertex, or the vertices alone."""
    if is_instance(vertices, "pandas", "DataFrame"):
        key = next((name for name in ("id", "node") if name in vertices.columns), None)
        key = "name" if key is None and "name" in vertices.columns and _numbers_rows(vertices.index) else key
        ids = vertices.index.tolist() if key is None else vertices[key].tolist()
        rows = rows_of(vertices if key is None else vertices.drop(columns=key)) or [{}] * len(ids)
        given = list(zip(ids, rows, strict=True))
    else:
        refuse_other_frames("vertices", vertices)
        given = list(vertices.items()) if isinstance(vertices, Mapping) else [(vertex, {}) for vertex in vertices]
    places = {vertex: place for place, vertex in enumerate(table.vertices)}
    attributes: list[dict[str, Any]] = [
        {name: column.values[column.codes[place]] for name, column in table.vertex_attributes.items()}
        for place in range(len(places))
    ]
    for vertex, row in given:
        if not isinstance(row, Mapping):
            raise ValueError(f"vertices must give {vertex!r} a dict of attributes, not {row!r}")
        if places.setdefault(vertex, len(places)) == len(attributes):
            attributes.append({})
        attributes[places[vertex]].update({str(name): value for name, value in row.items()})
    table.vertices = list(places)
    table.vertex_attributes = _columns(attributes)


def _numbers_rows(index: Any) -> bool:
    return is_instance(index, "pandas", "RangeIndex")

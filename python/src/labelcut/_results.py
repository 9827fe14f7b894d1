"""The answers. Each field of the command line's JSON is an attribute, in snake case and with the caller's objects."""

import html
import json
import re
import tempfile
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NamedTuple, Self, TypeAlias

from labelcut import _process
from labelcut._edges import named_fields
from labelcut._notes import Note

if TYPE_CHECKING:
    import pandas

Status: TypeAlias = Literal["optimal", "feasible", "infeasible", "unknown"]
Amount: TypeAlias = float | Decimal
"""An int or a float, or a Decimal in place of the float if the question had one."""
Rows: TypeAlias = list[dict[str, Any]]

_VERTEX_FIELDS = {"source", "target", "sources", "targets", "sides", "pair", "vertex", "vertices", "from"}
_VERTEX_FIELDS |= {"uncuttablePath", "exposedSources", "weakestVertices", "newlyExposed", "nowProtected", "newTargets"}
_LABEL_FIELDS = {"labels", "commonLabels", "needlessLabels", "frequentLabels", "protected", "done", "open"}
_MOST_SHOWN = 10


class Objects(NamedTuple):
    """Leads from the names in an answer to the caller's objects."""

    vertex: Callable[[str], Any]
    label: Callable[[str], Any]
    new_edge: Callable[[str], Any]

    def translated(self, value: Any, field: str = "") -> Any:
        """The `name` in a row is of the kind that its table lists."""
        if isinstance(value, list):
            if field == "labels" and value and isinstance(value[0], dict):
                return [self.label(row["name"]) for row in value]
            return [self.translated(item, field) for item in value]
        if isinstance(value, dict):
            return {
                _snake_case(key): self.translated(item, field if key == "name" else key) for key, item in value.items()
            }
        if not isinstance(value, str):
            return value
        if field in _VERTEX_FIELDS:
            return self.vertex(value)
        return self.label(value) if field in _LABEL_FIELDS else self.new_edge(value) if field == "built" else value


@cache
def _snake_case(field: str) -> str:
    return "is_global" if field == "global" else re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), field)


class Answer:
    """What all answers have. They can be pickled, if the caller's objects can."""

    _SHOWN: ClassVar[tuple[str, ...]] = ()
    _MAIN_TABLE: ClassVar[str] = "labels"
    _json: str
    _label_rows: Rows
    _edge_fields: tuple[str, ...]
    _origin: tuple[_process.Process, int] | None = None

    notes: list[Note]
    """What was assumed or doubted. Each doubt was also a warning."""

    @classmethod
    def _of(cls, line: str, objects: Objects, has_decimals: bool) -> tuple[Self, list[Any] | None]:
        """Returns the answer in a line of the process, and the line's edges."""
        answer = cls()
        message = json.loads(line, parse_float=Decimal if has_decimals else float)
        fields = message["result"]
        answer.__dict__.update(objects.translated(fields))
        answer.notes = [Note(note["code"], note["message"], note["doubt"]) for note in fields["notes"]]
        answer._label_rows = [objects.translated(row, "labels") for row in fields.get("labels", ())]
        # No text before the result can hold its key, whose quotes would be escaped there.
        answer._json = line[line.index(',"result":{') + len(',"result":') : line.rindex("}")]
        return answer, message.get("edges")

    def to_json(self) -> str:
        """What the command prints with --json. `labelcut verify` reads it, now and in later releases."""
        return self._json

    def to_frame(self, table: str | None = None) -> "pandas.DataFrame":
        """A list of this answer as a DataFrame: the labels or the pairs, or another such as "curve" or "edges"."""
        import pandas

        name = table or self._MAIN_TABLE
        rows = self._label_rows if name == "labels" and hasattr(self, name) else getattr(self, name, None)
        if not isinstance(rows, list):
            tables = [key for key, value in vars(self).items() if isinstance(value, list) and not key.startswith("_")]
            raise ValueError(f"this answer has no table {name!r}; it has {', '.join(tables)}")
        if name == "edges":
            rows = [_edge_row(edge, self._edge_fields) for edge in rows]
        elif name == "notes":
            rows = [note._asdict() for note in self.notes]
        elif not all(isinstance(row, dict) for row in rows):
            rows = [{name: row} for row in rows]
        columns = dict.fromkeys(key for row in rows for key in row) or _EMPTY_HEADERS.get(name, ())
        return pandas.DataFrame({key: _series([row.get(key) for row in rows]) for key in columns})

    def __repr__(self) -> str:
        fields = (f"{name}={_short(getattr(self, name))}" for name in self._SHOWN)
        return f"{type(self).__name__}({', '.join(fields)})"

    def _repr_html_(self) -> str:
        """A notebook shows the web page of a recent answer. Its frame keeps the page's styles and scripts to itself."""
        page = self._page()
        if page is None:
            return f"<pre>{html.escape(repr(self))}</pre>"
        style = "width: 100%; height: 720px; border: 0"
        return f'<iframe sandbox="allow-scripts allow-downloads" style="{style}" srcdoc="{html.escape(page)}"></iframe>'

    def _page(self) -> str | None:
        if self._origin is None or self._origin[0].has_ended:
            return None
        process, request = self._origin
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "report.html")
            process.ask({"command": "report", "request": request, "file": str(file)})
            return file.read_text("utf-8") if file.exists() else None

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_origin"}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Answer) and type(other) is type(self) and self.__getstate__() == other.__getstate__()

    def __hash__(self) -> int:
        return hash(self._json)


_EMPTY_HEADERS: Mapping[str, tuple[str, ...]] = {
    "labels": ("name", "display_name", "weight", "edges"),
    "rows": ("source", "target", "status", "weight", "lower_bound", "labels"),
    "edges": ("source", "target"),
    "steps": ("labels", "exposed"),
    "notes": Note._fields,
}


def _edge_row(edge: Any, fields: tuple[str, ...]) -> Mapping[str, Any]:
    if (row := named_fields(edge, {})) is not None:
        return row
    items = list(edge)
    attributes = items.pop() if isinstance(items[-1], Mapping) else {}
    return {**attributes, **dict(zip(fields, items, strict=False))}


def _series(values: list[Any]) -> "pandas.Series[Any]":
    import pandas

    # Beside a float, pandas would round a large whole number.
    is_large = any(type(value) is int and abs(value) > 2**53 for value in values)
    return pandas.Series(values, dtype=object if is_large else None)


def _short(value: object) -> str:
    if isinstance(value, list) and len(value) > _MOST_SHOWN:
        return f"{repr(value[:_MOST_SHOWN])[:-1]}, and {len(value) - _MOST_SHOWN} more]"
    return repr(value)


class _Search(Answer):
    status: Status
    labels: list[Any]
    stop_reason: str
    graph: dict[str, Any]
    """The numbers of its vertices, edges and labels, and its direction."""
    seconds: dict[str, Amount]
    sources: list[Any] | None = None
    targets: list[Any] | None = None


class Result(_Search):
    """A cut, from `solve` or `global_cut`."""

    _SHOWN = ("status", "weight", "lower_bound", "labels")

    weight: Amount | None
    """None if there is no cut."""
    lower_bound: Amount | None
    """No cut weighs less. None if none can exist."""
    edges: list[Any]
    """Every edge that falls with the labels, also those on no path between the terminals."""
    solver: str
    weights_rounded: bool
    sides: list[list[Any]] | None = None
    uncuttable_path: list[Any] | None = None
    alternatives: Rows | None = None
    alternatives_complete: bool | None = None
    common_labels: list[Any] | None = None
    guaranteed_ratio: Amount | None = None
    probability: Amount | None = None
    since: dict[str, Any] | None = None


class Plan(_Search):
    """The labels within a budget that leave the least exposure."""

    _SHOWN = ("status", "weight", "exposed_before", "exposed", "labels")

    budget: Amount | None
    weight: Amount
    exposed_before: Amount
    exposed: Amount
    exposed_bound: Amount
    exposed_sources: list[Any]
    edges: list[Any]
    steps: Rows
    values: Rows
    curve: Rows | None = None
    curve_complete: bool | None = None
    since: dict[str, Any] | None = None


class Hardening(_Search):
    """What to protect or build. Its labels are the cheapest cut that is left."""

    _SHOWN = ("status", "cost", "protected", "built", "weight_before", "weight")

    budget: Amount | None
    goal: Amount | None
    cost: Amount
    protected: list[Any]
    built: list[Any]
    weight_before: Amount | None
    weight: Amount | None
    lower_bound: Amount | None
    weight_bound: Amount | None
    cost_bound: Amount | None
    sides: list[list[Any]] | None = None
    curve: Rows | None = None
    curve_complete: bool | None = None


class Pairs(Answer):
    """The cuts of many pairs, a row each, and their summary."""

    _SHOWN = ("pairs", "statuses", "unconnected")
    _MAIN_TABLE = "rows"

    rows: Rows | None = None
    pairs: int
    unconnected: int
    solves: int
    statuses: dict[str, int]
    distribution: Rows
    weakest: Rows
    weakest_vertices: Rows
    frequent_labels: Rows


class Verdict(Answer):
    """What a check found. It is true if nothing was found false."""

    _SHOWN = ("valid", "faults", "proved_optimal")
    _MAIN_TABLE = "faults"

    valid: bool
    faults: list[str]
    weight: Amount | None = None
    surviving_path: dict[str, Any] | None = None
    claimed_bound: Amount | None = None
    proved_bound: Amount | None = None
    proved_optimal: bool = False
    unchecked: list[str] | None = None
    exposed_before: Amount | None = None
    exposed: Amount | None = None
    needless_labels: list[Any] | None = None

    def __bool__(self) -> bool:
        return self.valid

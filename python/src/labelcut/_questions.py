"""The public functions."""

import difflib
import json
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias, TypeVar, Unpack

from labelcut import _options, _process
from labelcut._arguments import Arguments, is_keyed, saved
from labelcut._graph import LoadedGraph, SentGraph, send
from labelcut._names import listed
from labelcut._notes import Note, warn_of
from labelcut._results import Answer, Hardening, Objects, Pairs, Plan, Result, Verdict

Graph: TypeAlias = LoadedGraph | _options.Path | Iterable[Any]
_A = TypeVar("_A", bound=Answer)
_ONLY_IN_LOADING = _options.ReadingOptions.__optional_keys__ - _options.WeighingOptions.__optional_keys__


def solve(
    graph: Graph, source: object = None, target: object = None, **options: Unpack[_options.SolveOptions]
) -> Result:
    """Finds the cheapest labels whose removal leaves no path from a source to a target.

    The graph is a networkx graph, a DataFrame, an iterable of (source, target, label), a path, or what `load` returned.
    Labels come from the attribute `label`, in which a set or a list is several. `source` and `target` are each a vertex
    or a list of them. `weights` is a dict by label, and a label that it lacks weighs 1. `time_limit` is 10 seconds
    unless set. The other keywords are the flags of `labelcut solve`, with underscores for hyphens.

    Bad input raises ValueError, and a graph that may have been misread gives a DoubtWarning.
    """
    return _ask("solve", Result, graph, _known(options, _options.SolveOptions, source=source, target=target))


def plan(graph: Graph, source: object = None, target: object = None, **options: Unpack[_options.PlanOptions]) -> Plan:
    """Finds the labels within `budget` that leave the fewest sources with a path to a target.

    `values` is a dict of what each source counts, and `curve=True` adds the best plan at every budget. The rest is as
    for `solve`.
    """
    return _ask("plan", Plan, graph, _known(options, _options.PlanOptions, source=source, target=target))


def harden(
    graph: Graph, source: object = None, target: object = None, **options: Unpack[_options.HardenOptions]
) -> Hardening:
    """Finds what to protect or build, within `budget` or to reach `goal`, so that the cheapest cut is heaviest.

    `protect` is a dict of costs by label, and `build` has rows (id, source, target, label, cost). With no terminals and
    no `pairs`, it lifts the global cut. The rest is as for `solve`.
    """
    return _ask("harden", Hardening, graph, _known(options, _options.HardenOptions, source=source, target=target))


def global_cut(graph: Graph, **options: Unpack[_options.GlobalOptions]) -> Result:
    """Finds the cheapest labels that split the graph anywhere, and its two `sides`. The rest is as for `solve`."""
    return _ask("global", Result, graph, _known(options, _options.GlobalOptions))


def pairs(graph: Graph, pairs: _options.Table | None = None, **options: Unpack[_options.PairsOptions]) -> Pairs:
    """Cuts each (source, target) of `pairs`, or else all pairs of vertices. The time limit is for each solve."""
    return _ask("pairs", Pairs, graph, _known(options, _options.PairsOptions, pairs=pairs))


def verify(
    graph: Graph,
    result: Result | Plan | Hardening | _options.Path | None = None,
    **options: Unpack[_options.VerifyOptions],
) -> Verdict:
    """Checks an answer, its saved JSON, or the `labels` of a cut of your own, with no code of any solver.

    Give it the reading options and tables that the question had. The bound is checked only with a `certificate`.
    """
    fields = {} if result is None else {"result": saved("result", result)}
    return _ask("verify", Verdict, graph, _known(options, _options.VerifyOptions), fields)


def load(graph: _options.Path | Iterable[Any], **options: Unpack[_options.ReadingOptions]) -> LoadedGraph:
    """Reads a graph once, as it is now, for many questions. Those can still change its weights, or forbid labels."""
    given = _known(options, _options.ReadingOptions)
    _process.current()
    sent = send(graph, given)
    doubts = _settled(sent.doubts, given)
    arguments = Arguments(sent)
    loaded = LoadedGraph(sent, arguments.options(given), bool(given.get("strict")))
    sent.has_decimals = arguments.has_decimals
    fields = json.loads(_process.run(loaded._load_into) or "")["result"]
    notes = [Note(note["code"], note["message"], note["doubt"]) for note in fields["notes"]]
    loaded.notes = doubts + _with_doubt_on_keys(notes, given)
    sent.doubts = doubts
    warn_of(loaded.notes)
    return loaded


def _known(options: Mapping[str, object], kind: Any, **named: object) -> dict[str, Any]:
    """The options that are set."""
    for keyword in options:
        if keyword not in kind.__optional_keys__:
            near = difflib.get_close_matches(keyword, [*kind.__optional_keys__, *named])
            raise ValueError(f"there is no option {keyword!r}" + (f"; nearest: {', '.join(near)}" if near else ""))
    given = {keyword: value for keyword, value in {**named, **options}.items() if value is not None}
    # An iterator can be read only once.
    return {keyword: list(value) if hasattr(value, "__next__") else value for keyword, value in given.items()}  # type: ignore[call-overload]


def _ask(command: str, kind: type[_A], graph: Any, given: dict[str, Any], fields: Mapping[str, object] = {}) -> _A:
    # Java starts while the graph is being copied.
    _process.current()
    loaded = graph if isinstance(graph, LoadedGraph) else None
    sent = send(graph, given) if loaded is None else _reweighed(loaded, given)
    is_weighed = given.keys() & {"weights", "default_weight"}
    doubts = _settled([note for note in sent.doubts if not (is_weighed and note.code == "unused-weights")], given)
    arguments = Arguments(sent)
    request = {
        "command": command,
        "graph": sent.sent if loaded is None else {"loaded": loaded._name},
        "options": arguments.options(given),
        "edges": command in ("solve", "plan", "global") or None,
        **fields,
    }

    def exchange(process: _process.Process) -> tuple[_process.Process, int, str]:
        if loaded is not None:
            loaded._load_into(process)
        return process, *process.ask(request)

    process, number, line = _process.run(exchange)
    objects = Objects(arguments.vertices.object, arguments.labels.object, arguments.new_edges.object)
    answer, edges = kind._of(line, objects, arguments.has_decimals)
    if edges is not None:
        vars(answer)["edges"] = [tuple(edge) if sent.edges is None else sent.edges[edge] for edge in edges]
        answer._edge_fields = sent.edge_fields
    answer._origin = process, number
    answer.notes = doubts + _with_doubt_on_keys(answer.notes, given)
    warn_of(note for note in answer.notes if loaded is None or note not in loaded.notes)
    return answer


def _reweighed(graph: LoadedGraph, given: dict[str, Any]) -> SentGraph:
    for keyword in given.keys() & _ONLY_IN_LOADING:
        raise ValueError(f"the graph is loaded, so {keyword}=... belongs in the call of load")
    if graph._is_strict:
        given.setdefault("strict", True)
    return graph._graph


def _settled(doubts: list[Note], given: Mapping[str, Any]) -> list[Note]:
    """Does to the doubts that arise in Python what `accept` and `strict` do to the solver's."""
    accepted = ",".join(map(str, listed(given.get("accept", "")))).split(",")
    notes = [note._replace(doubt=False) if note.code in accepted else note for note in doubts]
    for note in notes:
        if note.doubt and given.get("strict"):
            raise ValueError(f"{note.message}; accept={note.code!r} says that the reading is right")
    return notes


def _with_doubt_on_keys(notes: list[Note], given: Mapping[str, Any]) -> list[Note]:
    """A label that a dict of weights lacks weighs 1, so a mistyped key must not go unnoticed."""
    if not is_keyed(given.get("weights")) or "default_weight" in given or "build" in given:
        return notes
    return [
        _settled([note._replace(doubt=True)], given)[0]
        if note.code == "unused-weights" and note.message.startswith("weights: it weighs")
        else note
        for note in notes
    ]

"""The keywords of each function. They are the command line's flags, with underscores for hyphens."""

import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias, TypedDict

Path: TypeAlias = str | os.PathLike[str]
Number: TypeAlias = float | Decimal | Fraction | str
Texts: TypeAlias = str | Iterable[str]
Conditions: TypeAlias = Mapping[str, object] | Texts
"""A value, or a list of values, for each attribute."""
Table: TypeAlias = Path | Iterable[Any]
"""A file, a DataFrame, a dict, or the rows."""


class WeighingOptions(TypedDict, total=False):
    """Those that a question about a loaded graph can still set."""

    weights: Table | None
    default_weight: Number | None
    decimal_mark: str | None
    forbid: object
    already_cut: object
    strict: bool
    accept: Texts | None


class ReadingOptions(WeighingOptions, total=False):
    directed: bool | None
    undirected: bool
    weight_attribute: str | None
    probabilities: Table | None
    probability_attribute: str | None
    default_probability: Number | None
    radius: str | None
    clearance: str | None
    join_within: str | None
    format: str | None
    columns: Conditions | None
    instance: int | None
    layer: str | None
    vertices: Table | None
    label: Texts | None
    label_per_edge: bool
    label_per_right: bool
    bloodhound: bool
    causes: bool
    allow: Texts | None
    tier_zero: Table | None
    label_per_vulnerability: bool
    and_where: Conditions | None
    and_file: Table | None
    vertex_label: str | None
    label_separator: str | None
    groups: Table | None
    exceptions: Table | None
    edges_where: Conditions | None
    header: bool | None
    no_header: bool
    missing: Texts | None
    merge_names: bool
    merge_edges_by: str | None
    edge_per_label: bool
    expand_ends: bool
    direction_attribute: str | None


class _SearchOptions(ReadingOptions, total=False):
    solver: str | None
    time_limit: float | timedelta | str | None
    threads: int | None
    seed: int | None
    path_strategy: str | None
    cut_strategy: str | None
    guess_strategy: str | None
    branching_strategy: str | None
    skip_reduction: Texts | None
    polish: bool
    set: Conditions | None
    report: Path | None


class _TerminalOptions(TypedDict, total=False):
    source_file: Table | None
    target_file: Table | None
    source_where: Conditions | None
    target_where: Conditions | None
    source_only: Conditions | None
    target_only: Conditions | None
    source_except: Conditions | None
    target_except: Conditions | None
    owned: bool


class _AnswerOptions(_SearchOptions, total=False):
    explain: bool
    csv: Path | None
    dot: Path | None


class _BudgetOptions(TypedDict, total=False):
    budget: Number | None
    values: Table | None
    value_attribute: str | None
    default_value: Number | None


class _UpgradeOptions(TypedDict, total=False):
    protect: Table | None
    build: Table | None


class GlobalOptions(_AnswerOptions, total=False):
    geojson: Path | None
    certificate: Path | None


class SolveOptions(GlobalOptions, _TerminalOptions, total=False):
    alternatives: int | None
    certificate_format: str | None
    since: object


class PlanOptions(_AnswerOptions, _TerminalOptions, _BudgetOptions, total=False):
    curve: bool
    since: object


class HardenOptions(_SearchOptions, _TerminalOptions, _UpgradeOptions, total=False):
    budget: Number | None
    goal: Number | None
    pairs: Table | None
    curve: bool


class PairsOptions(_SearchOptions, total=False):
    summary: bool
    geojson: Path | None


class VerifyOptions(ReadingOptions, _TerminalOptions, _BudgetOptions, _UpgradeOptions, total=False):
    source: object
    target: object
    labels: object
    certificate: Path | None

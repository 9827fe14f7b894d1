"""Finds the cheapest labels whose removal separates sources from targets.

>>> import labelcut
>>> edges = [("internet", "web", "vpn"), ("web", "db", "ssh"), ("web", "db", "rdp")]
>>> labelcut.solve(edges, source="internet", target="db").labels
['vpn']

The solver runs in a Java process, which starts with the first call and ends with Python.
"""

from labelcut import _java
from labelcut._graph import LoadedGraph
from labelcut._notes import DoubtWarning, Note
from labelcut._questions import global_cut, harden, load, pairs, plan, solve, verify
from labelcut._results import Hardening, Pairs, Plan, Result, Verdict

__all__ = [
    "DoubtWarning",
    "Hardening",
    "LoadedGraph",
    "Note",
    "Pairs",
    "Plan",
    "Result",
    "Verdict",
    "global_cut",
    "harden",
    "load",
    "pairs",
    "plan",
    "solve",
    "verify",
]

__version__ = _java.version_of_jars()

# Pickles name the module of a class, and the private modules may be renamed.
for _public in (DoubtWarning, Hardening, LoadedGraph, Note, Pairs, Plan, Result, Verdict):
    _public.__module__ = __name__

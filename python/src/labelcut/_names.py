"""The solver knows vertices and labels only as text. This gives each of the caller's objects a name of its own."""

import re
import sys
from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

_LONGEST = 100_000
_UNSENDABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
# The readers strip spaces from a name's ends. This invisible character protects them, and the audit looks through it.
_GUARD = "\u2060"
_PADDED = re.compile(r"\A[\s\ufeff]|[\s\ufeff]\Z")
_NOT_PLAIN_AMONG_ZEROS = re.compile(r"[\x01-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]|\x00[\s\ufeff\x00]|[\s\ufeff]\x00")


def plain(value: Any) -> Any:
    """NumPy's numbers and texts as Python's own, also within a tuple."""
    numpy = sys.modules.get("numpy")
    if numpy is not None and isinstance(value, numpy.generic) and value.dtype.kind in "biufUS":
        return value.item()
    if type(value) is tuple:
        items = tuple(map(plain, value))
        return value if all(new is old for new, old in zip(items, value, strict=True)) else items
    return value


def is_missing(value: Any) -> bool:
    """True of None, and of the NaN, NA and NaT of any library."""
    if type(value) in (str, int):
        return False
    if value is None or type(value).__name__ == "NAType":
        return True
    return isinstance(value, Hashable) and bool(value != value)


def is_several(value: object) -> bool:
    """A tuple is one thing, as a grid's vertex is."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | tuple) and getattr(value, "ndim", 1) > 0


def listed(value: Any) -> list[Any]:
    """For an option that takes one text or several."""
    return list(value) if is_several(value) or isinstance(value, tuple) else [value]


def text_of(value: Any) -> str:
    """What a file would call it, as far as the readers keep that unchanged."""
    kind: Any = type(value)
    if isinstance(value, str):
        text = str.__str__(value)
    elif isinstance(value, frozenset):
        text = "{" + ", ".join(sorted(repr(plain(item)) for item in value)) + "}"
    elif kind.__repr__ is object.__repr__ and kind.__str__ is object.__str__:
        # Its address would differ in the next run.
        text = kind.__name__
    else:
        text = str(plain(value))
    if not text or _UNSENDABLE.search(text):
        text = repr(text)
    text = text[:_LONGEST]
    return _GUARD + text + _GUARD if _PADDED.search(text) else text


def number_text(value: Any) -> str:
    """A number as a decimal. A float is the shortest decimal that gives it, so that 0.1 is one tenth."""
    if type(value) not in (int, float) and isinstance(value, Fraction):
        places = value.denominator.bit_length()
        digits, rest = divmod(value.numerator * 10**places, value.denominator)
        if rest:
            return repr(float(value))
        return format(Decimal(f"{digits}e-{places}"), "f").rstrip("0").removesuffix(".")
    return str(value)


class Names:
    """Objects that are equal, as keys of a dict are, have one name. Where 1 and "1" meet, the text is quoted."""

    def __init__(self, objects: Sequence[Any], names: list[str] | None = None) -> None:
        """Unless they come with their names, the objects must be distinct."""
        kinds = set(map(type, objects)) if names is None else set()
        if names is not None:
            self.objects, self.names = objects, names
        elif kinds == {int}:
            self.objects, self.names = objects, list(map(str, objects))
        elif kinds == {str} and _are_plain_texts(objects):
            self.objects, self.names = objects, list(objects)
        else:
            self.objects = list(map(plain, objects))
            self.names = _distinct_names(self.objects)

    @cached_property
    def by_name(self) -> dict[str, Any]:
        return dict(zip(self.names, self.objects, strict=True))

    @cached_property
    def by_object(self) -> dict[Any, str]:
        return dict(zip(self.objects, self.names, strict=True))

    def find(self, value: Any) -> str | None:
        if type(value) in (str, int) and type(same := self.by_name.get(str(value))) is type(value) and same == value:
            # This spares a large graph the second table.
            return str(value)
        try:
            return self.by_object.get(value)
        except TypeError:
            return None


def _are_plain_texts(texts: Sequence[str]) -> bool:
    joined = "\0" + "\0".join(texts) + "\0"
    if joined.count("\0") != len(texts) + 1 or max(map(len, texts)) > _LONGEST:
        return False
    if joined.isascii() and " " not in joined and joined.replace("\0", "").isprintable():
        return "\0\0" not in joined
    return not _NOT_PLAIN_AMONG_ZEROS.search(joined)


def _distinct_names(objects: Sequence[Any]) -> list[str]:
    names = list(map(text_of, objects))
    if len(set(names)) < len(names):
        taken = set(names)
        seen: set[str] = set()
        copies: dict[str, int] = {}
        for place in sorted(range(len(names)), key=lambda place: isinstance(objects[place], str)):
            if names[place] in seen:
                stem = repr(names[place]) if isinstance(objects[place], str) else names[place]
                name = stem
                while name in taken:
                    copies[stem] = copies.get(stem, 1) + 1
                    name = f"{stem}#{copies[stem]}"
                names[place] = name
                taken.add(name)
            seen.add(names[place])
    return names


class Vocabulary:
    """The names in one question: a graph's, and those of the further objects that its options bring."""

    def __init__(self, known: Names | None) -> None:
        """With no names, the graph is a file's, and its objects are text."""
        self.known = known
        self._added: dict[Any, str] = {}
        self._added_by_name: dict[str, Any] = {}

    @classmethod
    def of(cls, objects: Iterable[Any]) -> "Vocabulary":
        return cls(Names(list(dict.fromkeys(objects))))

    def name(self, value: Any) -> str:
        if self.known is None:
            return text_of(value).strip(_GUARD)
        try:
            name = self.known.find(value) or self._added.get(value)
        except TypeError:
            raise ValueError(f"{value!r} cannot be a vertex or a label, since it is not hashable") from None
        if name is None:
            name = text_of(value)
            while name in self.known.by_name or name in self._added_by_name:
                name = repr(name)
            self._added[value] = name
            self._added_by_name[name] = plain(value)
        return name

    def object(self, name: str) -> Any:
        """A name that the solver made, such as that of a disc, stays text."""
        if self.known is not None and name in self.known.by_name:
            return self.known.by_name[name]
        return self._added_by_name.get(name, name)


class EdgeNames(Names):
    """Each edge as its own label. An edge is found as it is given in an answer, or by its ends if it alone has them."""

    def __init__(
        self, edges: Sequence[Any], ends: list[tuple[Any, Any]], names: list[str], directed: bool, others: Names
    ) -> None:
        """The other labels are those of vertices."""
        super().__init__([*edges, *others.objects], names + others.names)
        self._ends = ends
        self._directed = directed
        self._others = others

    @cached_property
    def by_object(self) -> dict[Any, str]:
        found: dict[Any, str] = {}
        shared = set()
        for (tail, head), edge, name in zip(self._ends, self.objects, self.names, strict=False):
            keys = [edge, (tail, head)]
            if not self._directed:
                keys += [(head, tail), (head, tail, *edge[2:])] if isinstance(edge, tuple) else [(head, tail)]
            for key in keys:
                try:
                    if found.setdefault(key, name) != name:
                        shared.add(key)
                except TypeError:
                    continue
        return {key: name for key, name in found.items() if key not in shared} | self._others.by_object

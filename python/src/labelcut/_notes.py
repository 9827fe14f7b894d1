"""What was assumed or doubted in reading a graph."""

import sys
import warnings
from collections.abc import Iterable
from types import FrameType
from typing import NamedTuple


class Note(NamedTuple):
    """A remark on the graph or the answer. Its code keeps its meaning, and its message may be reworded."""

    code: str
    message: str
    doubt: bool
    """Whether the graph may not be the one that was meant."""


class DoubtWarning(UserWarning):
    """The graph may not be the one that was meant. `accept=CODE` settles it, and `strict=True` makes it an error."""


def warn_of(notes: Iterable[Note]) -> None:
    """The warnings point at the line that called the package."""
    for note in notes:
        if note.doubt:
            level = 1
            frame: FrameType | None = sys._getframe()
            while frame is not None and frame.f_globals.get("__package__") == __package__:
                level, frame = level + 1, frame.f_back
            warnings.warn(f"{note.message} [{note.code}]", DoubtWarning, stacklevel=level)

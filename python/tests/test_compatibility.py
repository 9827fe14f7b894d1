"""What earlier releases offered. The files release-*.txt never change."""

import inspect
import typing
from pathlib import Path

import pytest

import labelcut


def words_of(name):
    """A function's parameters in their order and then its keywords, or a class's attributes."""
    public = getattr(labelcut, name)
    if inspect.isclass(public):
        declared = {word for base in public.__mro__ for word in inspect.get_annotations(base)}
        inherited = set(dir(Warning)) | set(dir(tuple))
        return [], sorted(word for word in declared | set(dir(public)) - inherited if not word.startswith("_"))
    *positional, options = inspect.signature(public).parameters.values()
    (keywords,) = typing.get_args(options.annotation)
    return [parameter.name for parameter in positional], sorted(keywords.__annotations__)


def kept_lines():
    return [line for file in Path(__file__).parent.glob("release-*.txt") for line in file.read_text().splitlines()]


@pytest.mark.parametrize("line", kept_lines(), ids=lambda line: line.split(":")[0])
def test_its_names_are_still_there(line):
    name, kept_positional, kept_words = (part.split() for part in line.split(":"))
    positional, words = words_of(*name)
    assert name[0] in labelcut.__all__
    assert positional[: len(kept_positional)] == kept_positional
    assert set(words) >= set(kept_words)

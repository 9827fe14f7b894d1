"""The tests run against the installed package."""

import os
import random
import subprocess
from pathlib import Path

import pytest

import labelcut
from labelcut import _java


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """It stays set, since the cache is written as Python exits."""
    os.environ["LABELCUT_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def examples():
    return Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture
def chain():
    """Its cheapest cut is vpn, unless that weighs more than ssh and rdp together."""
    return [("s", "x", "vpn"), ("x", "t", "ssh"), ("x", "t", "rdp")]


@pytest.fixture(scope="session")
def hard():
    """A hitting set that no solve proves within any test's patience."""
    draw = random.Random(1)
    return [("s", "t", draw.sample(range(600), 6)) for _ in range(4000)]


@pytest.fixture(scope="session")
def command_line():
    def run(*arguments):
        jars = Path(labelcut.__file__).parent / "jars" / "*"
        command = [_java.find(), "-cp", str(jars), "org.labelcut.cli.internal.Main", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=60).stdout

    return run

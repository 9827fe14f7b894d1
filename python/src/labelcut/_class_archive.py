"""An archive of the classes that a small solve loads, with which Java starts sooner."""

import contextlib
import json
import os
import subprocess
import zlib
from pathlib import Path

from labelcut import _java

_SECONDS_TO_WRITE = 20
# The reductions cannot solve it, so it takes a real search.
_TRAINING = {
    "command": "solve",
    "edges": True,
    "graph": {
        "vertices": ["s", "t"],
        "tails": [0, 0, 0],
        "heads": [1, 1, 1],
        "edgeAttributes": {"label": {"values": [["a", "b"], ["b", "c"], ["a", "c"]], "codes": [0, 1, 2]}},
    },
    "options": {"source": "s", "target": "t", "weights": {"text": '"label","weight"\n"a","1.5"'}, "default-weight": 1},
}


def options_to_use(java: str) -> list[str]:
    with contextlib.suppress(OSError, RuntimeError):
        if (archive := _path(java)) and archive.stat().st_size:
            return [f"-XX:SharedArchiveFile={archive}", "-Xlog:cds*=off:stderr"]
    return []


def make_if_missing(java: str) -> None:
    """It takes a few seconds, so it is left until Python exits. No failure matters."""
    with contextlib.suppress(OSError, RuntimeError, subprocess.TimeoutExpired):
        if archive := _path(java):
            archive.parent.mkdir(parents=True, exist_ok=True)
            # The empty file keeps other processes from making it too, and a Java that cannot from trying each time.
            archive.touch(exist_ok=False)
            draft = archive.with_suffix(".part")
            try:
                _train(java, draft)
                draft.replace(archive)
            finally:
                draft.unlink(missing_ok=True)


def _train(java: str, draft: Path) -> None:
    with _java.start(java, [f"-XX:ArchiveClassesAtExit={draft}"], has_users_options=False) as child:
        try:
            if child.stdin and child.stdout:
                child.stdin.write(json.dumps(_TRAINING).encode() + b"\n")
                child.stdout.readline()
            child.communicate(timeout=_SECONDS_TO_WRITE)
        finally:
            child.kill()
    if child.returncode:
        raise RuntimeError("the archive may be incomplete")


def _path(java: str) -> Path | None:
    """An archive fits one Java and one set of jars. None if the user's options choose one, since Java refuses two."""
    if _java.user_may_set(r"-Xshare:|-XX:\S*(Archive|AOT)"):
        return None
    caches = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    folder = Path(os.environ.get("LABELCUT_CACHE") or Path(caches, "labelcut"))
    files = [(file, file.stat().st_size, file.stat().st_mtime_ns) for file in (Path(java).resolve(), *_java.jars())]
    return folder.absolute() / f"python-{zlib.crc32(ascii(files).encode())}.jsa"

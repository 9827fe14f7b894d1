"""Finds Java, and starts labelcut's process with it."""

import locale
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

_JARS = Path(__file__).resolve().parent / "jars"
_MAIN = "org.labelcut.cli.internal.PythonServer"
_OLDEST = 17
_ADVICE = "Install one, such as conda-forge's openjdk or Debian's default-jre-headless, or point JAVA_HOME at one."
_OPTION_VARIABLES = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
_OPTIONS = (
    # The JVM's own words go to standard error, so that standard output holds only answers.
    "-Xlog:disable",
    "-Xlog:all=warning:stderr",
    "-XX:+DisplayVMOutputToStderr",
    "-XX:-UsePerfData",
    # Loops leave the interpreter early, and the optimising compiler leaves the first answers their cores.
    "-XX:Tier3BackEdgeThreshold=4000",
    "-XX:Tier4InvocationThreshold=15000",
    "-XX:Tier4MinInvocationThreshold=2000",
    "-XX:Tier4CompileThreshold=40000",
    "-XX:Tier4BackEdgeThreshold=200000",
)


def jars() -> list[Path]:
    return sorted(_JARS.glob("*.jar"))


def version_of_jars() -> str:
    return next((jar.stem.removeprefix("labelcut-cli-") for jar in _JARS.glob("labelcut-cli-*.jar")), "unknown")


def find() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        where = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise RuntimeError(f"labelcut needs Java {_OLDEST} or later, but there is no java {where}. {_ADVICE}")
    return str(Path(java).absolute())


def start(java: str, further_options: list[str], has_users_options: bool = True) -> subprocess.Popen[bytes]:
    """The pipes are unbuffered, so they have no lock that a fork could copy while it is held."""
    if not _JARS.is_dir():
        raise RuntimeError(f"labelcut's jars are not in {_JARS}; install the package with pip, which builds them")
    options = [*_OPTIONS, *further_options]
    # Unlike the others, this collector does not grow the heap for mere garbage. The JVM refuses two.
    if not user_may_set(r"-XX:[+-]Use\w*GC\b"):
        # A large graph's arrays are then not copied from one generation to the next.
        options += ["-XX:+UseSerialGC", "-XX:PretenureSizeThreshold=1m"]
        if _has_huge_pages():
            options.append("-XX:+UseTransparentHugePages")
    if has_users_options:
        options += shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix")
    # In a process group of its own, it does not get the Ctrl-C that a terminal or a notebook sends to Python's.
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
    try:
        return subprocess.Popen(
            [java, *options, "-cp", os.pathsep.join(map(str, jars())), _MAIN],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            cwd=tempfile.gettempdir(),
            env=_environment(has_users_options),
            start_new_session=True,
            creationflags=flags,
        )
    except OSError as failure:
        raise RuntimeError(f"labelcut needs Java {_OLDEST} or later, but {java} cannot be run: {failure}") from failure


def _has_huge_pages() -> bool:
    try:
        return "[never]" not in Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text("ascii")
    except OSError:
        return False


def user_may_set(pattern: str) -> bool:
    """Whether one of the user's options for Java matches, or names a file of more options."""
    given = " ".join(os.environ.get(name, "") for name in _OPTION_VARIABLES)
    return bool(re.search(pattern + r"|-XX:(Flags|VMOptionsFile)=|(^|\s)@", given))


def _environment(has_users_options: bool) -> dict[str, str]:
    environment = {
        name: value for name, value in os.environ.items() if has_users_options or name not in _OPTION_VARIABLES
    }
    # Java encodes file names by its locale, which must agree with Python's way.
    if sys.platform == "linux":
        agrees = locale.getencoding().upper() == "UTF-8" or sys.getfilesystemencoding() != "utf-8"
        environment["LC_ALL"] = locale.setlocale(locale.LC_CTYPE) if agrees else "C.UTF-8"
    return environment


def complaint_about(java: str) -> str | None:
    """Why a process that never answered could not run, if its Java is the reason."""
    environment = _environment(has_users_options=False)
    try:
        shown = subprocess.run(
            [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, env=environment, timeout=30, check=False
        )
    except (OSError, subprocess.TimeoutExpired):
        return None
    version = re.search(rb'version "(?:1\.)?(\d+)', shown.stderr + shown.stdout)
    if version and int(version[1]) >= _OLDEST:
        return None
    # macOS has a java that only says how to install one.
    found = (
        f"is Java {int(version[1])}" if version else f"does not run: {shown.stderr.decode(errors='replace').strip()}"
    )
    return f"labelcut needs Java {_OLDEST} or later, but {java} {found}. {_ADVICE}"

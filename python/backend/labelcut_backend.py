"""Builds the package for pip (PEP 517 and 660), with nothing but Python's own library.

In a checkout, Maven builds the jars. A source distribution already holds them, and so needs no Java to install.
"""

import base64
import hashlib
import io
import os
import shutil
import subprocess
import sys
import tarfile
import tomllib
import zipfile
from collections.abc import Mapping
from email.parser import Parser
from pathlib import Path
from xml.etree import ElementTree

PROJECT = Path(__file__).resolve().parent.parent
CHECKOUT = PROJECT.parent
PACKAGE = PROJECT / "src" / "labelcut"
IS_SOURCE_DISTRIBUTION = (PROJECT / "PKG-INFO").exists()
WHEEL = "Wheel-Version: 1.0\nGenerator: labelcut\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return _write_wheel(wheel_directory, _package_files())


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    if not IS_SOURCE_DISTRIBUTION:
        jars = _jars()
        shutil.rmtree(PACKAGE / "jars", ignore_errors=True)
        shutil.copytree(jars, PACKAGE / "jars")
    return _write_wheel(wheel_directory, {"labelcut.pth": os.fsencode(PACKAGE.parent) + b"\n"})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = {f"src/{name}": content for name, content in _package_files().items()}
    for name in ("pyproject.toml", "backend/labelcut_backend.py"):
        files[name] = (PROJECT / name).read_bytes()
    files |= {"PKG-INFO": _metadata(), "LICENSE": _licence()}
    stem = f"labelcut-{_version()}"
    Path(sdist_directory).mkdir(parents=True, exist_ok=True)
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"{stem}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return f"{stem}.tar.gz"


def _version() -> str:
    if IS_SOURCE_DISTRIBUTION:
        return str(Parser().parsestr((PROJECT / "PKG-INFO").read_text("utf-8"))["Version"])
    if not (CHECKOUT / "labelcut-cli").is_dir():
        sys.exit("labelcut: this folder can be built only within the whole checkout, which holds the Java sources")
    return str(ElementTree.parse(CHECKOUT / "pom.xml").findtext("{*}version")).replace("-SNAPSHOT", ".dev0")


def _licence() -> bytes:
    return ((PROJECT if IS_SOURCE_DISTRIBUTION else CHECKOUT) / "LICENSE").read_bytes()


def _metadata() -> bytes:
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    fields = {
        "Metadata-Version": "2.4",
        "Name": project["name"],
        "Version": _version(),
        "Summary": project["description"],
        "License-Expression": project["license"],
        "License-File": "LICENSE",
        "Requires-Python": project["requires-python"],
        "Requires-External": "Java (>=17)",
    }
    return "".join(f"{name}: {value}\n" for name, value in fields.items()).encode()


def _package_files() -> dict[str, bytes]:
    files = {
        f"labelcut/{path.name}": path.read_bytes() for path in [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]
    }
    return files | {f"labelcut/jars/{jar.name}": jar.read_bytes() for jar in sorted(_jars().glob("*.jar"))}


def _jars() -> Path:
    """The folder that holds the jars of the slim archive, up to date."""
    if IS_SOURCE_DISTRIBUTION:
        return PACKAGE / "jars"
    _version()
    home = os.environ.get("JAVA_HOME")
    maven = shutil.which("mvn")
    compiler = shutil.which("javac", path=str(Path(home, "bin")) if home else None)
    if not maven or not compiler:
        missing = (
            "mvn is not on the PATH" if not maven else f"javac is not in {home}" if home else "javac is not on the PATH"
        )
        sys.exit(
            f"labelcut: building from a checkout or a git URL needs Maven and a JDK of Java 17 or later, but {missing}."
            " A built wheel needs only Java."
        )
    archive = CHECKOUT / "labelcut-cli" / "target" / "launcher" / "home-slim"
    shutil.rmtree(archive, ignore_errors=True)
    flags = ["-B", "-q", "-Dlauncher", "-Dslim.skip=false", "-Dfull.skip=true", "-pl", "labelcut-cli", "-am"]
    if subprocess.run([maven, *flags, "package"], cwd=CHECKOUT, stdin=subprocess.DEVNULL, check=False).returncode:
        sys.exit("labelcut: Maven could not build the jars; it needs a JDK of Java 17 or later, and its repository")
    (folder,) = archive.glob("*/lib")
    return folder


def _write_wheel(directory: str, content: Mapping[str, bytes]) -> str:
    stem = f"labelcut-{_version()}"
    files = {
        **content,
        f"{stem}.dist-info/METADATA": _metadata(),
        f"{stem}.dist-info/WHEEL": WHEEL.encode(),
        f"{stem}.dist-info/licenses/LICENSE": _licence(),
    }
    record = "".join(f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items())
    files[f"{stem}.dist-info/RECORD"] = f"{record}{stem}.dist-info/RECORD,,\n".encode()
    wheel = Path(directory, f"{stem}-py3-none-any.whl")
    wheel.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()

"""Copied into each stored model, beside a zip of saddlekit, for machines that lack the package."""

import atexit
import os
import shutil
import sys
import tempfile
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import yaml


def _load_pyfunc(path: str) -> Any:
    """An installed saddlekit goes first, so that loading a model never takes its place."""
    model = Path(path).parents[1]
    installed = find_spec("saddlekit")
    if not (installed and installed.origin):
        unpacked = tempfile.mkdtemp(prefix="saddlekit-")
        atexit.register(shutil.rmtree, unpacked, ignore_errors=True)
        try:
            shutil.unpack_archive(archive := model / "code/saddlekit.zip", unpacked)
        except Exception as error:  # zipfile has a kind for each field that may be wrong
            raise ValueError(f"cannot unpack {archive}: {error}") from None
        os.environ.setdefault("SADDLEKIT_CACHE", unpacked)  # a server's home may be read-only
        sys.path.append(unpacked)
    loader = yaml.safe_load((model / "MLmodel").read_bytes())["metadata"]["loader"]
    return import_module(loader)._load_pyfunc(path)

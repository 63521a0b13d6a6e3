"""The loader that is copied into each stored model, beside a zip of saddlekit.

It lets the model load on a machine that lacks the package.
"""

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
    """Make saddlekit importable, and then call the loader that the model's metadata names.

    An installed saddlekit is preferred to the model's copy, so that loading a model never replaces
    it.
    """
    model = Path(path).parents[1]
    installed = find_spec("saddlekit")
    if not (installed and installed.origin):
        unpacked = tempfile.mkdtemp(prefix="saddlekit-")
        atexit.register(shutil.rmtree, unpacked, ignore_errors=True)
        archive = model / "code/saddlekit.zip"
        try:
            shutil.unpack_archive(archive, unpacked)
        except Exception as error:  # zipfile raises many kinds of error for a damaged file.
            raise ValueError(f"cannot unpack {archive}: {error}") from None
        # The usual cache is in the home folder, which may be read-only on a server.
        os.environ.setdefault("SADDLEKIT_CACHE", unpacked)
        sys.path.append(unpacked)
    loader = yaml.safe_load((model / "MLmodel").read_bytes())["metadata"]["loader"]
    return import_module(loader)._load_pyfunc(path)

"""In a stage of the pipeline and in its workers, note each file that is imported or read."""

import os
import sys
from pathlib import Path

_seen = set()


def _note(event, arguments):
    if event == "exec":
        path = arguments[0].co_filename
    elif event == "open" and arguments[2] & os.O_ACCMODE == os.O_RDONLY:
        path = str(arguments[0])
        if path.endswith(".py"):  # read as text, to key a cache or to be quoted in a warning
            return
    else:
        return
    if path not in _seen:
        _seen.add(path)
        os.write(_trace, os.fsencode(Path(path).absolute()) + b"\n")


if _stage := os.environ.get("DVC_STAGE"):
    _trace = os.open(f"{os.environ['TRACES']}/{_stage}", os.O_WRONLY | os.O_APPEND | os.O_CREAT)
    sys.addaudithook(_note)

"""Where the UI of a store is, or will be, and the links to it."""

import json
import os
import re
import socket
from contextlib import suppress
from pathlib import Path

from saddlekit._files import write_bytes
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.config.paths import STORE, home

HOST = "127.0.0.1"
# MLflow's usual port comes first.
_PORTS = range(5000, 5100)


def is_free(port: int) -> bool:
    """Say whether a server could listen on this local port."""
    with suppress(OSError, OverflowError), socket.create_server((HOST, port)):
        return port > 0
    return False


def next_port() -> int | str:
    """Return the port that saddlekit-ui would take, as the usual one may serve another store."""
    return os.environ.get("MLFLOW_PORT") or next(filter(is_free, _PORTS), _PORTS[0])


def announce(address: Address, port: int, process: int) -> None:
    """Tell later commands of the UI that this process serves."""
    with suppress(OSError):
        write_bytes(
            notice(address),
            json.dumps([port, process, _process_identity(address, process)]).encode(),
        )


def running_port(address: Address) -> int | None:
    """Return the port of the UI that serves this store, or None if none is running."""
    with suppress(OSError, ValueError, TypeError):
        port, process, mark = json.loads(notice(address).read_bytes())
        return int(port) if mark and mark == _process_identity(address, process) else None
    return None


def notice(address: Address) -> Path:
    """Return the path of the file in which a running UI announces its port."""
    return Path(f"{address.database or home() / STORE}.ui")


def _process_identity(address: Address, process: int) -> str | None:
    """Return a text that identifies a live process and its store, or None if it is gone.

    A process id would not be enough. A notice outlives its UI, whose id is then used again, and it
    is copied along with its folder.
    """
    import psutil

    with suppress(psutil.Error):
        if (found := psutil.Process(process)).status() != psutil.STATUS_ZOMBIE:
            return f"{address} {found.create_time():.0f}"
    return None


def link(address: Address, route: str, port: int | str | None) -> str:
    """Return the link to a route, on the tracking server or else on the local UI at `port`."""
    if address.is_server:
        return f"{re.split('[?#]', str(address))[0].rstrip('/')}/{route}"
    return f"http://{HOST}:{port}/{route}"


def how_to_view(address: Address, routes: dict[str, str], what: str = "Compare the results") -> str:
    """Return the message that links to `routes`, which are keyed by title.

    If no UI is running, the message also says how to start one.
    """
    is_up = address.is_server or running_port(address)
    how = "at" if is_up else "by starting saddlekit-ui (or make ui), and opening"
    port = is_up or next_port()
    lines = [
        f"  {f'{title}: ' * (len(routes) > 1)}{link(address, each, port)}"
        for title, each in (routes or {"": ""}).items()
    ]
    return "\n".join([f"{what} {how}", *lines])

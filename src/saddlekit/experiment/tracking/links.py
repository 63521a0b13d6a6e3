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
_PORTS = range(5000, 5100)


def is_free(port: int) -> bool:
    with suppress(OSError, OverflowError), socket.create_server((HOST, port)):
        return port > 0
    return False


def next_port() -> int | str:
    """The one that saddlekit-ui would take. The usual one may serve another project's store."""
    return os.environ.get("MLFLOW_PORT") or next(filter(is_free, _PORTS), _PORTS[0])


def announce(address: Address, port: int, process: int) -> None:
    """Tell later commands of the UI that this process serves."""
    with suppress(OSError):
        write_bytes(notice(address), json.dumps([port, process, _mark(address, process)]).encode())


def running_port(address: Address) -> int | None:
    with suppress(OSError, ValueError, TypeError):
        port, process, mark = json.loads(notice(address).read_bytes())
        return int(port) if mark and mark == _mark(address, process) else None
    return None


def notice(address: Address) -> Path:
    return Path(f"{address.database or home() / STORE}.ui")


def _mark(address: Address, process: int) -> str | None:
    """A notice outlives its UI, whose id is then used again, and is copied with its folder."""
    import psutil

    with suppress(psutil.Error):
        if (found := psutil.Process(process)).status() != psutil.STATUS_ZOMBIE:
            return f"{address} {found.create_time():.0f}"
    return None


def link(address: Address, route: str, port: int | str | None) -> str:
    if address.is_server:
        return f"{re.split('[?#]', str(address))[0].rstrip('/')}/{route}"
    return f"http://{HOST}:{port}/{route}"


def how_to_view(address: Address, routes: dict[str, str], what: str = "Compare the results") -> str:
    """`routes` are by title."""
    is_up = address.is_server or running_port(address)
    how = "at" if is_up else "by starting saddlekit-ui (or make ui), and opening"
    port = is_up or next_port()
    lines = [
        f"  {f'{title}: ' * (len(routes) > 1)}{link(address, each, port)}"
        for title, each in (routes or {"": ""}).items()
    ]
    return "\n".join([f"{what} {how}", *lines])

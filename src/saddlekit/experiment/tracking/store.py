"""MLflow's client, and the care that a SQLite store needs: its creation and its lock."""

import shutil
import tempfile
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from filelock import FileLock

from saddlekit.experiment.tracking import relocation
from saddlekit.experiment.tracking.address import Address

# MLflow imports these as it needs them, which would be while others wait for the lock.
_SLOW_IMPORTS = (
    "mlflow.store.tracking.sqlalchemy_store",
    "alembic.command",
    "sqlalchemy.dialects.sqlite",
)


@cache
def client(address: Address) -> Any:
    from mlflow import MlflowClient

    if database := address.database:
        for module in _SLOW_IMPORTS:
            import_module(module)
        if not database.exists():
            with lock(address):
                if not database.exists():
                    _create(database)
    found = MlflowClient(address.for_client())
    if database and relocation.former_homes(database):
        with lock(address):
            relocation.settle(database)
    return found


def lock(address: Address) -> AbstractContextManager[Any]:
    """Processes race in creating a SQLite store, and time out in writing to one."""
    if address.database is None:
        return nullcontext()
    address.database.parent.mkdir(parents=True, exist_ok=True)
    return FileLock(f"{address.database}.lock")


def _create(database: Path) -> None:
    """MLflow cannot open a store whose creation was cut short, so it is made aside."""
    from mlflow import MlflowClient

    with tempfile.TemporaryDirectory(dir=database.parent, prefix=".") as scratch:
        draft = Path(scratch) / database.name
        MlflowClient(Address.of_file(draft).whole)
        shutil.move(draft, database)

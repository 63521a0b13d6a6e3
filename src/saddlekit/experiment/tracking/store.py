"""MLflow's client, and the care that a SQLite store needs: its creation and its lock."""

import shutil
import tempfile
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock

from saddlekit.experiment.config.address import Address
from saddlekit.experiment.tracking import relocation


def import_mlflow() -> None:
    """Import now what MLflow would import on demand, while other processes wait for the lock."""
    import alembic.command  # noqa: F401
    import mlflow.store.tracking.sqlalchemy_store  # noqa: F401
    import sqlalchemy.dialects.sqlite  # noqa: F401


@cache
def client(address: Address) -> Any:
    """Return MLflow's client, after creating a SQLite store or repairing one that was moved."""
    from mlflow import MlflowClient

    if database := address.database:
        import_mlflow()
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
    """Return the file lock of a SQLite store, or a context that does nothing for another store.

    Processes race in creating a SQLite store, and time out in writing to one.
    """
    if address.database is None:
        return nullcontext()
    address.database.parent.mkdir(parents=True, exist_ok=True)
    return FileLock(f"{address.database}.lock")


def _create(database: Path) -> None:
    """Create a SQLite store in a scratch folder, and then move it into place.

    MLflow cannot open a store whose creation was cut short.
    """
    from mlflow import MlflowClient

    with tempfile.TemporaryDirectory(dir=database.parent, prefix=".") as scratch:
        draft = Path(scratch) / database.name
        # Windows moves no file that is open, and the client has no call that closes it.
        MlflowClient(Address.of_file(draft).whole)._tracking_client.store.engine.dispose()
        shutil.move(draft, database)

"""Keeping a SQLite store whole once its folder has been moved or copied.

MLflow stores where artifacts are as absolute paths, and has no call that changes them.
"""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

ARTIFACTS = "artifacts"

# These tables and columns of MLflow's database hold absolute paths.
_PATH_COLUMNS = [
    ("experiments", "artifact_location"),
    ("runs", "artifact_uri"),
    ("logged_models", "artifact_location"),
    ("model_versions", "source"),
    ("model_versions", "storage_location"),
]


def former_homes(database: Path) -> set[Path]:
    """Return the folders that this store was once in, and still points to."""
    home = database.parent.resolve()
    found = set()
    with _connected(database) as tables:
        query = "SELECT experiment_id, artifact_location FROM experiments"
        for experiment, location in tables.execute(query).fetchall():
            there = _path(location or "")
            if there.name != ARTIFACTS or not there.is_absolute() or there.parent == home:
                continue
            query = "SELECT run_uuid FROM runs WHERE experiment_id = ?"
            runs = [run for [run] in tables.execute(query, [experiment]).fetchall()]
            came_along = any((home / ARTIFACTS / run).exists() for run in runs)
            # Artifacts that stayed behind may be on another disk by the user's own choice.
            stayed = any((there / run).exists() for run in runs)
            if came_along or (not stayed and there.parent.name == home.name):
                found.add(there.parent)
    return found


def settle(database: Path) -> None:
    """Point the store at its present folder. Whatever is at a former one is left as it is."""
    home = database.parent.resolve()
    for former in former_homes(database):
        with _connected(database) as tables, tables:
            _fetch_strays(tables, former, home)
            for table, column in _PATH_COLUMNS:
                for old, new in [(former.as_uri(), home.as_uri()), (str(former), str(home))]:
                    tables.execute(
                        f"UPDATE {table} SET {column} = :new || substr({column}, length(:old) + 1)"
                        f" WHERE substr({column}, 1, length(:old)) = :old",
                        {"old": f"{old}/", "new": f"{new}/"},
                    )


def _fetch_strays(tables: sqlite3.Connection, former: Path, home: Path) -> None:
    """Copy the artifacts that exist only at the store's former folder to its present one.

    After a move, other programs and the first release went on writing to the old path.
    """
    query = "SELECT artifact_uri FROM runs UNION SELECT artifact_location FROM logged_models"
    for [uri] in tables.execute(query).fetchall():
        there = _path(uri or "")
        if there.is_relative_to(former) and there.is_dir():
            here = home / there.relative_to(former)
            shutil.copytree(there, here, copy_function=_copy_if_missing, dirs_exist_ok=True)


def _copy_if_missing(source: str, target: str) -> None:
    if not Path(target).exists():
        shutil.copy2(source, target)


def _connected(database: Path) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(database, timeout=60))


def _path(location: str) -> Path:
    is_uri = location.startswith("file:")
    return Path(url2pathname(urlparse(location).path) if is_uri else location)

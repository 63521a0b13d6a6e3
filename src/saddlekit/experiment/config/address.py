"""The tracking address, and keeping its credentials out of all that is printed or stored."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote, unquote

from saddlekit.experiment.config.paths import STORE, home

_SQLITE = re.compile(r"sqlite(?:\+\w+)?:///(?:file:)?")
# This matches the start of a query option whose name suggests that its value is a secret.
_SECRET_OPTION = re.compile(
    r"[?&;][\w.-]*(?:pass|pwd|secret|token|key|credential|auth|sig|odbc_connect)[\w.-]*=", re.I
)
_HOST_AND_PORT = re.compile(r"(\[[^]]*\]|[^:/?#@]*)(:\d*)?([/?#]|$)")
_SECRET_VARIABLES = ("MLFLOW_TRACKING_PASSWORD", "MLFLOW_TRACKING_TOKEN")


@dataclass(frozen=True)
class Address:
    """The address of an MLflow store, whose `str` and `repr` leave its credentials out.

    Attributes:
        whole: The address with its credentials. Only MLflow's client may be given it.
    """

    whole: str = field(repr=False)

    @classmethod
    def from_environment(cls) -> "Address":
        """Return the address in MLFLOW_TRACKING_URI, or else that of the default SQLite store.

        A file's path is made absolute, so that it means the same to every worker.
        """
        if not (given := os.environ.get("MLFLOW_TRACKING_URI")):
            return cls.of_file(home() / STORE)
        if re.fullmatch(r"sqlite[^:]*://(/(:memory:)?)?(\?.*)?", given):
            raise ValueError("MLFLOW_TRACKING_URI names a store in memory, which keeps no run")
        start = _SQLITE.match(given)
        if start and not Path(rest := given[start.end() :]).is_absolute():
            folder = _SQLITE.sub("", cls.of_file(home()).whole, count=1)
            return cls(f"{start[0]}{folder}/{rest}")
        return cls(given)

    @classmethod
    def of_file(cls, database: Path) -> "Address":
        """Return the address of a SQLite file."""
        if not re.search("[%?]", str(database)):
            return cls(f"sqlite:///{database}")
        # Whether % and ? must be escaped depends on SQLAlchemy's version, so it writes the address.
        from sqlalchemy import URL

        return cls(URL.create("sqlite", database=str(database)).render_as_string())

    @property
    def database(self) -> Path | None:
        """The file of a SQLite store, or None for any other store."""
        if not _SQLITE.match(self.whole):
            return None
        if not re.search("[%?]", self.whole):  # This spares the command a slow import.
            return Path(_SQLITE.sub("", self.whole, count=1))
        from sqlalchemy import make_url

        return Path(str(make_url(self.whole).database).removeprefix("file:"))

    def __str__(self) -> str:
        scheme, _, place, _ = self._parts()
        return scheme + place

    @property
    def is_server(self) -> bool:
        return self.whole.startswith("http")

    def public(self) -> "Address":
        """Return the address without credentials, for files that carry a job to its worker.

        The worker finds the credentials in its own environment, through `completed`.
        """
        return Address(str(self))

    def completed(self) -> "Address":
        """Return the address with any credentials that this process's environment has for it."""
        ours = Address.from_environment()
        return ours if str(ours) == self.whole else self

    def for_client(self) -> str:
        """Return the address for MLflow's client, with a server's login percent-encoded.

        A bare /, ? or # in a password would end the host's name, and send the rest elsewhere.
        """
        scheme, login, place, options = self._parts()
        if not (self.is_server and login) or self._could_be_a_path(login):
            return self.whole
        return f"{scheme}{quote(login, safe=':%')}@{place}{options}"

    def hidden_in(self, text: str) -> str:
        """Remove the credentials from a library's message, which may cut them up or escape them."""
        _, login, _, options = self._parts()
        for spelling in (self.whole, self.for_client()):
            text = text.replace(spelling, str(self))
        secrets = [login.partition(":")[2] or login, *re.findall(r"=([^&]*)", options)]
        secrets += [os.environ.get(name, "") for name in _SECRET_VARIABLES]
        secrets += [piece for secret in secrets for piece in re.split(r"[/?#@:&;]", secret)]
        spellings = {form for s in secrets for form in (s, unquote(s), quote(s, safe="")) if form}
        for secret in sorted(spellings, key=len, reverse=True):
            # A short piece is hidden only where it stands alone, so that words stay readable.
            pattern = re.escape(secret) if len(secret) > 3 else rf"\b{re.escape(secret)}\b"
            text = re.sub(pattern, "***", text, flags=re.I)
        return text

    def _parts(self) -> tuple[str, str, str, str]:
        """Split the address into its scheme, login, place and secret options.

        The scheme includes its slashes. The place is the host and the path, with any options before
        the first secret one. The last part runs from that option to the end.
        """
        start = re.match(r"[\w+.-]+://", self.whole)
        scheme = start[0] if start else ""
        rest = self.whole.removeprefix(scheme)
        login = ""
        option = _SECRET_OPTION.search(rest)
        # An @ after a secret option belongs to that option, unless no host came before it.
        head = rest[: option.start()] if option else rest
        if "@" not in head and not _HOST_AND_PORT.match(head):
            head = rest
        if "@" in head and not rest.startswith("/") and (scheme or ":" in head):
            login = head.rpartition("@")[0]
            rest = rest[len(login) + 1 :]
        option = _SECRET_OPTION.search(rest)
        cut = option.start() if option else len(rest)
        return scheme, login, rest[:cut], rest[cut:]

    @staticmethod
    def _could_be_a_path(login: str) -> bool:
        """Return whether what looks like a login may be a host and a path.

        An example is host:5000/team@work, which keeps the meaning that the standard gives it.
        """
        return bool(re.search("[/?#]", login) and _HOST_AND_PORT.match(login))

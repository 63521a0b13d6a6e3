"""No password in the tracking address is printed or stored."""

import base64
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

import commands
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking.links import how_to_view
from saddlekit.experiment.tracking.tracker import Tracker, TrackingError


@pytest.mark.parametrize(
    ("whole", "shown"),
    [
        ("http://ann:hunter2@host:5000", "http://host:5000"),
        ("http://ann@corp.org:hunter2@host/mlflow", "http://host/mlflow"),
        ("https://ann:hun/te#r?2@host", "https://host"),
        ("https://ann:123/hunter2@host", "https://host"),
        ("https://ann:a?key=hunter2@host", "https://host"),
        ("https://hunter2@[::1]:80", "https://[::1]:80"),
        ("ann:hunter2@host:5000", "host:5000"),
        ("postgresql://host/db?port=1&password=hun@te&r2", "postgresql://host/db?port=1"),
        ("postgresql:///db?PassWord=hunter2", "postgresql:///db"),
        ("mssql+pyodbc:///?odbc_connect=PWD%3Dhunter2", "mssql+pyodbc:///"),
        ("sqlite:////home/ann@corp/mlflow.db", "sqlite:////home/ann@corp/mlflow.db"),
    ],
)
def test_an_address_is_shown_without_its_credentials(whole, shown):
    address = Address(whole)
    assert str(address) == shown
    printed = repr(address) + how_to_view(address, {}) + address.hidden_in(f"bad: {whole}")
    assert "hun" not in printed


@pytest.fixture
def server():
    """A server that refuses every request, and repeats what it was sent."""
    logins = []

    class Refusing(BaseHTTPRequestHandler):
        def do_GET(self):
            token = self.headers.get("Authorization", " ").split(" ")[1]
            logins.append(base64.b64decode(token).decode())
            body = f"no entry for {logins[-1]} to {self.path}".encode()
            self.send_response(403)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Refusing) as listening:
        threading.Thread(target=listening.serve_forever, daemon=True).start()
        yield f"127.0.0.1:{listening.server_port}", logins
        listening.shutdown()


@pytest.mark.parametrize(
    "address",
    [
        "http://ann@corp:hunter2@{}",
        "http://ann:hunter2/swordfish@{}",
        "http://{}?password=hunter2",
        "unknown://ann:hunter2/swordfish@{}",
        "postgresql+nodriver://{}/db?password=hunter2",
    ],
)
def test_a_librarys_error_holds_no_password(server, address):
    with pytest.raises(TrackingError) as caught:
        Tracker(Address(address.format(server[0]))).sync(Record("run", "study", {}, {}))
    assert "hunter2" not in str(caught.value)
    assert "swordfish" not in str(caught.value)
    assert caught.value.__suppress_context__


@pytest.mark.release
def test_a_sweep_logs_in_and_leaves_no_password_in_any_file(server, tmp_path):
    place, logins = server
    env = {"MLFLOW_TRACKING_URI": f"http://ann@corp:hunter2/x@{place}"}
    sweep = "-m", "problem=power_control", "epochs=2", "hydra/launcher=submitit_local"
    assert "hunter2" not in commands.run("train", tmp_path, *sweep, env=env, code=1)
    assert set(logins) == {"ann@corp:hunter2/x"}
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert any(path.suffix == ".pkl" for path in files)
    assert [path for path in files if b"hunter2" in path.read_bytes()] == []


def test_a_password_in_an_older_record_is_dropped(tmp_path):
    Record("run", "study", {}, {}, uri="http://corp:hunter2@host", folder=tmp_path).save()
    Record.load(tmp_path).save()
    assert json.loads((tmp_path / "record.json").read_text())["uri"] == "http://host"

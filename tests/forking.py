"""Starting Python programs by forking a process that has done their imports, which take seconds."""

import multiprocessing
import multiprocessing.forkserver
import os
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from unittest import mock

TESTS = Path(__file__).resolve().parent


@cache
def _context():
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["preloaded"])
    path = os.pathsep.join(filter(None, [str(TESTS), os.environ.get("PYTHONPATH")]))
    with mock.patch.dict(os.environ, PYTHONPATH=path):
        multiprocessing.forkserver.ensure_running()
    return context


def _main(script, arguments, folder, environment, output):
    """Become what `python -P -c script` would be, in a process group of its own."""
    assert "preloaded" in sys.modules
    os.setsid()
    os.chdir(folder)
    os.environ.clear()
    # The tests already keep every core busy, so joblib is to start no workers unless it is told to.
    os.environ.update(environment, OMP_NUM_THREADS="1")
    for descriptor in (1, 2):
        os.dup2(output.fileno(), descriptor)
    output.close()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    multiprocessing.set_start_method(None, force=True)
    sys.path[:] = [path for path in sys.path if Path(path).resolve() not in (TESTS, TESTS.parent)]
    sys.argv[:] = ["-c", *arguments]
    sys.modules["__main__"] = main = type(sys)("__main__")
    try:
        exec(script, vars(main))
    finally:
        # An interpreter does this first as it exits. It is what ends joblib's workers.
        threading._shutdown()


class Program:
    """The part of `subprocess.Popen` that the tests use. Its stdout also has its stderr."""

    def __init__(self, script, arguments, folder):
        ours, theirs = _context().Pipe(duplex=False)
        details = script, list(map(str, arguments)), folder, dict(os.environ), theirs
        self._process = _context().Process(target=_main, args=details)
        self._process.start()
        theirs.close()
        self.stdout = os.fdopen(os.dup(ours.fileno()))
        ours.close()
        self.pid = self._process.pid
        self.kill, self.terminate = self._process.kill, self._process.terminate

    @property
    def returncode(self):
        return self._process.exitcode

    def poll(self):
        return self.returncode

    def wait(self):
        self._process.join()
        return self.returncode

    def communicate(self, timeout=None):
        with ThreadPoolExecutor(1) as reader:
            try:
                text = reader.submit(self.stdout.read).result(timeout)
            except TimeoutError:
                os.killpg(self.pid, signal.SIGKILL)
                raise
        self.wait()
        self.stdout.close()
        return text, None

"""`gearcad serve` in a process of its own, and a browser to look at it with."""

import json
import re
import shutil
import subprocess
import sys
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
_FLAGS = (
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
    *("--no-first-run", "--enable-unsafe-swiftshader"),
)


@dataclass
class Reply:
    status: int
    headers: dict
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


@dataclass
class Server:
    process: subprocess.Popen
    port: int

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/"

    def connect(self):
        return HTTPConnection("127.0.0.1", self.port, timeout=120)

    def request(self, method, path, body=None, **headers):
        with closing(self.connect()) as connection:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            return Reply(response.status, dict(response.getheaders()), response.read())

    def ask(self, route, kind, inputs, **rest):
        return self.request("POST", f"/api/{route}", question(kind, inputs, **rest))


def question(kind, inputs, **rest):
    """A request's body, from inputs such as {"module": 2, "teeth": (17, 40)}."""
    lists = {name: value if isinstance(value, tuple | list) else [value] for name, value in inputs.items()}
    words = {name: [str(each) for each in values] for name, values in lists.items()}
    return json.dumps({"kind": kind, "inputs": words, **rest}).encode()


_LARGE = {"module": 1, "teeth": (2000, 1999), "helix_angle": 40, "face_width": 3000, "crowning": 0.05}
SLOW_STEP = question("pair", _LARGE, file="step")


@contextmanager
def serving(**popen):
    command = [sys.executable, "-m", "gearcad", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **popen) as process:
        try:
            yield Server(process, int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1]))
        finally:
            process.terminate()


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=_FLAGS)


def settled(page):
    """Wait until the page has its answer to the last change."""
    page.wait_for_selector("body:is([data-state=ready], [data-state=refused])")
    page.wait_for_selector("#canvas .waiting", state="detached")

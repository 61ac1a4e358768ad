"""`gearcad serve` in a process of its own, and a browser to look at it with."""

import json
import re
import shutil
import subprocess
import sys
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection

# The headless shell is the same browser without its windows, and takes half the time.
CHROMIUM = next(
    filter(
        None, map(shutil.which, ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"))
    ),
    None,
)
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


def enter(page, **boxes):
    """`teeth_1` is the second box of teeth. The folds round a box are opened by clicks, as a user would."""
    for box, text in boxes.items():
        selector = "#field-" + re.sub(r"_(\d+)$", r"-\1", box)
        while (closed := page.locator(f"details:not([open]):has({selector}) > summary")).count():
            closed.first.click()
        element = page.locator(selector)
        if isinstance(text, bool):
            element.set_checked(text)
        elif element.evaluate("box => box.tagName") == "SELECT":
            element.select_option(text)
        else:
            element.fill(text)
    settled(page)


def choose(page, group, value):
    if group == "kinds":
        page.select_option("#kinds", value)
    else:
        page.check(f"#{group} [value={value}]")
    settled(page)


def click(page, selector):
    page.click(selector)
    settled(page)


def row(page, label):
    return page.locator(f"tbody tr:has(th:text-is('{label}'))").first.locator("td").all_inner_texts()


def command(page):
    return page.text_content("#command")


def download(page, folder, file, part=""):
    if not page.is_visible("#downloads"):
        page.click("#download")
    if page.is_visible("#subjects"):
        page.check(f"#subjects [value='{part}']")
    with page.expect_download(timeout=120_000) as started:
        page.click(f"[data-file='{file}']")
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path

import os

import httpx
import pytest
from playwright.sync_api import expect

from tests.workbench.driving import LAPTOP, Bench, chromium, chromium_path, serving

# How long to wait for what should happen; no test measures speed.
PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def address():
    with serving() as address:
        yield address


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, trust_env=False, timeout=PATIENCE_MS / 1000) as client:
        yield client


@pytest.fixture(scope="package")
def browser():
    if not chromium_path():
        (pytest.fail if os.environ.get("CI", "").lower() in ("true", "1") else pytest.skip)("Chromium is not on PATH")
    with chromium() as browser:
        yield browser


@pytest.fixture
def bench(browser, address):
    """A new tab. Any script error, or any request that leaves loopback, fails the test."""
    with browser.new_context(viewport=LAPTOP, permissions=["clipboard-read", "clipboard-write"]) as context:
        context.set_default_timeout(PATIENCE_MS)
        page = context.new_page()
        faults, requests = [], []
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)
        yield Bench(page)
    assert faults == []
    assert [url for url in requests if not url.removeprefix("blob:").startswith("http://127.0.0.1:")] == []

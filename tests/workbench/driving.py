"""Starts the workbench and a browser, for the tests and the benchmark."""

import contextlib
import shutil
import threading

from playwright.sync_api import expect, sync_playwright

from codecheck.workbench.server import address_of, listen, server_for

LAPTOP = {"width": 1366, "height": 700}
_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def chromium_path():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextlib.contextmanager
def serving(port=0):
    with listen(port) as listener:
        server = server_for(listener)
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        address = address_of(listener)
        thread.start()
        try:
            yield address
        finally:
            server.should_exit = True
            thread.join()


@contextlib.contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path(), args=_QUIET)


class Bench:
    """The page, in the words of someone using it."""

    def __init__(self, page):
        self.page = page
        self.verdict = page.locator("#verdict .word")
        self.unchecked = page.locator("#unchecked")
        self.detail = page.locator("#detail")
        self.notice = page.locator("#notice")

    def settle(self):
        expect(self.page.locator("#wall[aria-busy]")).to_have_count(0)

    def example(self, name="caltrans-mse"):
        self.page.locator(f'[data-sample="{name}.yaml"]').click()
        expect(self.page.locator("#form .field").first).to_be_visible()
        self.settle()

    def upload(self, files):
        payloads = [{"name": name, "mimeType": "text/plain", "buffer": content} for name, content in files.items()]
        self.page.locator("#files").set_input_files(payloads)

    def field(self, path):
        return self.page.locator(f'[id="field:{path}"]')

    def message(self, path):
        return self.page.locator(f'[id="message:{path}"]')

    def check(self, identifier):
        return self.page.locator(f'[data-check="{identifier}"]')

    def open_check(self, identifier):
        self.check(identifier).get_by_role("link").first.click()
        self.settle()

    def follow(self, symbol):
        self.detail.locator(".formula").get_by_role("link", name=symbol, exact=True).first.click()
        self.settle()

    def choose_ruleset(self, name):
        self.page.locator("#ruleset").select_option(name)
        self.settle()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def paste(self, path, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.field(path).focus()
        self.page.keyboard.press("ControlOrMeta+V")

    def download(self, name, folder):
        with self.page.expect_download() as started:
            self.button(name).click()
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

"""The tutorial's wall type in a workbench that finds it through its entry point."""

import os
import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.support.plugins import installed, search_path
from tests.support.walls import EXAMPLES

PACKAGE = EXAMPLES / "block-wall"


@pytest.fixture
def address(tmp_path):
    environment = os.environ | {"PYTHONPATH": search_path(installed(PACKAGE, tmp_path)), "PYTHONUNBUFFERED": "1"}
    command = [sys.executable, "-m", "codecheck", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield next(found[0] for line in server.stdout if (found := re.search(r"http://127\.0\.0\.1:\d+", line)))
        finally:
            server.terminate()


def test_it_is_offered_checked_drawn_and_edited(bench):
    expect(bench.page.locator('[data-sample="new-concrete_block.yaml"]')).to_be_visible()
    bench.upload({"block.yaml": (PACKAGE / "block_wall/starter.yaml").read_bytes()})
    bench.choose_ruleset("block-aashto-8")
    expect(bench.verdict).to_have_text("pass", ignore_case=True)
    expect(bench.page.get_by_role("img", name="Section through the block")).to_be_visible()
    bench.field("base_width").fill("3 ft")
    expect(bench.verdict).to_have_text("fail", ignore_case=True)

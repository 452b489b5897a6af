"""The tutorial shows the package as it is, and its commands run. scripts/check-install.sh runs the package's tests."""

import ast
import re
import shlex
import shutil

import pytest

from tests.support.commands import in_new_process
from tests.support.plugins import installed, search_path
from tests.support.walls import EXAMPLES

PACKAGE = EXAMPLES / "block-wall"
PAGE = (EXAMPLES.parent / "docs/adding-a-wall-type.md").read_text(encoding="utf-8")
# Each listing follows a line that ends with a link to its file.
LISTINGS = re.findall(r"\(\.\./examples/block-wall/(\S+)\):\n\n```\w+\n(.*?)```", PAGE, re.DOTALL)


@pytest.mark.parametrize(("file", "listing"), LISTINGS, ids=[file for file, _ in LISTINGS])
def test_a_listing_is_taken_from_its_file(file, listing):
    assert listing in (PACKAGE / file).read_text(encoding="utf-8")


def test_every_listing_names_its_file_and_every_file_is_shown():
    assert len(LISTINGS) == len(re.findall(r"```(?:python|yaml|toml)", PAGE))
    files = {f"block_wall/{each.name}" for each in (PACKAGE / "block_wall").iterdir() if each.is_file()}
    assert {file for file, _ in LISTINGS} == files | {"pyproject.toml"}


def test_the_package_imports_only_the_public_api():
    trees = (ast.parse(file.read_text(encoding="utf-8")) for file in PACKAGE.glob("block_wall/*.py"))
    imports = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    modules = {getattr(node, "module", alias.name) for node in imports for alias in node.names}
    used = {module for module in modules if module.startswith("codecheck")}
    assert used == {"codecheck", "codecheck.plugin", "codecheck.mechanics.slope.section"}


def test_the_commands_run(tmp_path, monkeypatch):
    path = search_path(installed(PACKAGE, tmp_path / "site"))
    shutil.copytree(PACKAGE, tmp_path / "examples/block-wall")
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"^\$ codecheck (?!serve)(.*)", PAGE, re.MULTILINE)
    runs = [in_new_process(*shlex.split(command), PYTHONPATH=path) for command in commands]
    assert [(run.code, run.err) for run in runs] == [(0, "")] * 4
    (verdict,) = re.findall(r"^Verdict: .*\n.*", PAGE, re.MULTILINE)
    assert " ".join(verdict.split()) in runs[0].words

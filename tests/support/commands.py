"""Runs the command line, in this process or in a new one."""

import contextlib
import io
import json
import os
import subprocess
import sys
from dataclasses import dataclass

import yaml

from codecheck.cli import run
from tests.support.walls import data


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def words(self):
        """Standard output with its line folding undone."""
        return " ".join(self.out.split())

    @property
    def json(self):
        return json.loads(self.out)


def codecheck(*arguments):
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    code = 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            run([str(each) for each in arguments])
        except SystemExit as stop:
            code = stop.code or 0
    return Run(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def in_new_process(*arguments, **environment):
    done = subprocess.run(
        [sys.executable, "-m", "codecheck", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "CODECHECK_DEBUG": "", **{name: str(value) for name, value in environment.items()}},
    )
    return Run(done.returncode, done.stdout, done.stderr)


def wall_file(path, changes=None, name="caltrans-mse"):
    path.write_text(yaml.safe_dump(data(name, changes), sort_keys=False), encoding="utf-8")
    return path

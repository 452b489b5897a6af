"""What the server takes and refuses. Every request goes to a server that the test started, on loopback."""

import base64
import re
import signal
import socket
import subprocess
import sys

import httpx
import pytest
import yaml

from codecheck.files.document import read_document
from codecheck.workbench.guards import LARGEST_REQUEST, LARGEST_UPLOAD
from codecheck.workbench.server import listen
from tests.support.commands import codecheck
from tests.support.walls import EXAMPLES, data


def wall(changes=None, **more):
    return {"name": "wall.yaml", "data": data(changes={"ruleset": "caltrans-8", **(changes or {})}), **more}


def upload(client, content, name="wall.yaml"):
    return client.post("/api/open", json={"files": [{"name": name, "content": base64.b64encode(content).decode()}]})


def test_every_style_sheet_that_the_page_imports_is_served(client):
    imported = re.findall(r'@import url\("(.+?)"\)', client.get("/static/page.css").text)
    assert "report.css" in imported
    assert {client.get(f"/static/{name}").status_code for name in imported} == {200}


def test_it_listens_on_loopback_only():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    ("header", "value", "status"),
    [
        ("Host", "localhost:{port}", 200),
        ("Host", "example.test:{port}", 403),
        ("Host", "127.0.0.1.example.test:{port}", 403),
        ("Host", "127.0.0.1", 403),
        ("Origin", "http://127.0.0.1:{port}", 200),
        ("Origin", "http://example.test", 403),
        ("Origin", "http://127.0.0.1:1", 403),
        ("Origin", "null", 403),
    ],
)
def test_foreign_hosts_and_origins_are_refused(client, header, value, status):
    headers = {header: value.format(port=client.base_url.port)}
    assert client.get("/", headers=headers).status_code == status
    assert client.post("/api/check", json=wall(), headers=headers).status_code == status


def test_nothing_is_cached_or_framed(client):
    headers = client.post("/api/download", json=wall(format="yaml")).headers
    assert headers["cache-control"] == "no-store"
    assert "frame-ancestors 'none'" in headers["content-security-policy"]


def test_uploads_are_limited(client):
    content = yaml.safe_dump(data()).encode()
    assert upload(client, content.ljust(LARGEST_UPLOAD, b"#")).status_code == 200
    undeclared = client.post("/api/check", content=iter([b" " * LARGEST_REQUEST, b" "]))
    for refused in (upload(client, content.ljust(LARGEST_UPLOAD + 1, b"#")), undeclared):
        assert refused.status_code == 413
        assert "up to 2 MiB" in refused.json()["message"]


def test_no_path_in_a_request_is_read(client, tmp_path):
    own = tmp_path / "own.yaml"
    own.write_text("format: 1\ntitle: Ours\nparent: caltrans-8\n")
    named = wall({"ruleset": str(own)})
    (tmp_path / "wall.yaml").write_text(yaml.safe_dump(named["data"]))
    assert codecheck("check", tmp_path / "wall.yaml").code == 0

    opened = upload(client, yaml.safe_dump(named["data"]).encode()).json()
    assert "ruleset" not in opened["data"]
    schedule = {"name": "walls.csv", "content": base64.b64encode(f"id,ruleset\nA,{own}\n".encode()).decode()}
    base = {"name": "base.yaml", "content": base64.b64encode(yaml.safe_dump(data()).encode()).decode()}
    answers = [
        opened["notice"],
        client.post("/api/check", json=named).text,
        client.post("/api/check", json=wall(second_ruleset=str(own))).text,
        client.post("/api/download", json=named | {"format": "html"}).text,
        client.post("/api/form", json={"type": "mse", "rulesets": [str(own)]}).text,
        client.post("/api/schedule", json={"file": schedule, "base": base}).text,
        client.post("/api/schedule", json={"file": schedule, "base": base, "ruleset": str(own)}).text,
    ]
    assert ["is not an installed ruleset" in answer for answer in answers] == [True] * len(answers)
    assert client.post("/api/sample", json={"name": str(tmp_path / "wall.yaml")}).status_code == 404
    assert client.get("/static/..%2Fapp.py").status_code == 404


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"format: 1\ntype: mse\nheight: 20 ft\nheight: 30 ft\n", "wall.yaml:4: height: is given twice"),
        (b"format: 1\ntype: gabion\n", "'gabion' is not a wall type"),
        (b"a shopping list", "holds no fields"),
    ],
)
def test_a_file_that_the_form_cannot_show_is_refused(client, content, message):
    answer = upload(client, content)
    assert (answer.status_code, message in answer.json()["message"]) == (422, True)


def test_a_field_left_empty_in_the_file_is_not_dropped(client):
    content = yaml.safe_dump(wall({"traffic": None})["data"]).encode() + b"traffic:\n"
    answer = client.post("/api/check", json=upload(client, content).json()).json()
    assert [problem["field"] for problem in answer["problems"]] == ["traffic"]


@pytest.mark.parametrize("body", [b"", b"[]", b'{"name": "a", "data": 1}', b"[" * 5000])
def test_a_malformed_request_gets_a_message(client, body):
    answer = client.post("/api/check", content=body)
    assert (answer.status_code, answer.json()["message"][:26]) == (400, "The request cannot be read")


def test_the_saved_file_reads_back_as_it_was_typed(client):
    texts = ["#4", "2H:1V", "2:1", "4,800 lb/ft", "25'-7\"", "1.10", "007", "no", "null", "~", "a: b", "*x", "γ\nϕ", ""]
    held = {"plain": {f"k{at}": text for at, text in enumerate(texts)}, "rows": [dict.fromkeys(texts[:-2], "1"), texts]}
    content = client.post("/api/download", json={"name": "a.yaml", "data": held, "format": "yaml"}).content
    assert read_document(content, "a.yaml")[0].data == held


def test_the_saved_file_gives_the_result_of_the_one_opened(client, tmp_path):
    opened = client.post("/api/sample", json={"name": "caltrans-mse.yaml"}).json()
    (tmp_path / "renamed.yaml").write_bytes(client.post("/api/download", json=opened | {"format": "yaml"}).content)
    original = codecheck("check", EXAMPLES / "caltrans-mse.yaml", "-r", "caltrans-8", "--json", "-").json["walls"][0]
    again = codecheck("check", tmp_path / "renamed.yaml", "--json", "-").json["walls"][0]
    for part in ("id", "ruleset", "verdict", "checks", "quantities"):
        assert again[part] == original[part]


def test_a_port_in_use_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = codecheck("serve", "--port", taken.getsockname()[1], "--no-browser")
    assert (run.code, "Choose another" in run.err) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process")
def test_the_command_serves_and_leaves_nothing_on_disk(tmp_path, tmp_path_factory, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    folders = [tmp_path_factory.mktemp(name) for name in ("state", "district")]
    for folder, name, parent in zip(folders, ("state", "district"), ("caltrans-8", "state"), strict=True):
        content = {"format": 1, "name": f"The {name}", "title": name, "parent": parent}
        (folder / f"{name}.yaml").write_text(yaml.safe_dump(content))
    monkeypatch.setenv("CODECHECK_RULESETS", str(folders[0]))
    command = [sys.executable, "-m", "codecheck", "serve", "--port", "0", "--no-browser", "--rulesets", folders[1]]
    # A shell's background job inherits an ignored Ctrl+C.
    interruptible = lambda: signal.signal(signal.SIGINT, signal.default_int_handler)  # noqa: E731
    with subprocess.Popen(
        command, cwd=tmp_path, stdout=subprocess.PIPE, text=True, preexec_fn=interruptible
    ) as process:
        try:
            with httpx.Client(base_url=process.stdout.readline().split()[-1], trust_env=False, timeout=90) as client:
                opened = upload(client, yaml.safe_dump(wall({"ruleset": "district"})["data"]).encode()).json()
                assert client.post("/api/check", json=opened).json()["verdict"] == "pass"
                assert client.post("/api/download", json=opened | {"format": "xlsx"}).content[:2] == b"PK"
                assert list(tmp_path.iterdir()) == []
        finally:
            process.send_signal(signal.SIGINT)
    assert process.returncode == 0


def test_a_row_is_not_opened_without_a_cell_that_could_not_be_read(client):
    files = {"file": ("walls.csv", "id,height (ft)\nA,25\nB,#REF!\n"), "base": ("base.yaml", yaml.safe_dump(data()))}
    asked = {
        key: {"name": name, "content": base64.b64encode(text.encode()).decode()} for key, (name, text) in files.items()
    }
    assert client.post("/api/row", json=asked | {"row": 0}).json()["data"]["height"] == "25 ft"
    assert "cell B3" in client.post("/api/row", json=asked | {"row": 1}).json()["message"]

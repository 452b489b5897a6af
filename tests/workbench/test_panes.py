"""The form and the working, for every wall type and for a plugin's inputs."""

import re
from html import unescape
from typing import Annotated, Literal
from urllib.parse import unquote

import pytest

from codecheck.plugin import FT, About, Extension, Measure, Part, Value
from codecheck.registry import registry
from codecheck.service.checking import named_rulesets
from codecheck.workbench import catalog
from codecheck.workbench.controls import fields_of
from codecheck.workbench.form import FormWanted, form_for
from codecheck.workbench.opening import Sample, open_sample
from codecheck.workbench.panes import View, panes_for


def has_field(controls, path):
    """Whether the form has a place for a path such as `layers[2].depth`."""

    def inside(control, rest):
        options = control.get("options", ())
        if not rest or (control["kind"] == "text" and rest.startswith("[")):
            return True
        if options:
            return any(inside(each, rest) for each in (options.values() if isinstance(options, dict) else options))
        if control["kind"] == "list":
            return inside(control["item"], rest.partition("]")[2])
        if control["kind"] == "named":
            return inside(control["item"], re.sub(r"^\.[^.]*", "", rest))
        steps = [
            (f"[{each['key'] + 1}]" if control.get("positional") else f".{each['key']}", each)
            for each in control.get("fields", ())
        ]
        return any(rest.startswith(step) and inside(each, rest.removeprefix(step)) for step, each in steps)

    return inside({"kind": "block", "fields": controls}, f".{path}")


def form_fields(wall_type, ruleset):
    groups = form_for(FormWanted(type=wall_type, rulesets=[ruleset]))["groups"]
    return [field for group in groups for field in group["fields"]]


ONE_OF_EACH_TYPE = {offer.type: name for name, offer in reversed(catalog.examples().items()) if offer.ruleset}


@pytest.mark.parametrize("name", ONE_OF_EACH_TYPE.values())
def test_every_link_leads_somewhere(name):
    """Follows one link for each rule and parameter, from the list of checks down to the inputs."""
    opened = open_sample(Sample(name=name))
    fields = form_fields(opened["data"]["type"], opened["data"]["ruleset"])
    waiting, followed, inputs = [("overview", ""), ("values", "")], set(), set()
    view = View(**opened)
    view.result()
    while waiting:
        kind, subject = waiting.pop()
        panes = panes_for(view.model_copy(update={"kind": kind, "subject": subject}))["panes"]
        assert "This wall has no" not in panes["detail"].partition("<h2")[0], subject
        for kind, subject in re.findall(r'href="#(\w+)/([^"?]+)', "".join(panes.values())):
            subject = unquote(unescape(subject))
            if kind == "input":
                inputs.add(subject)
            elif (rule := (kind, re.split("[/@]", subject)[0])) not in followed:
                followed.add(rule)
                waiting.append((kind, subject))
    assert len(inputs) > 3
    assert [path for path in inputs if path != "type" and not has_field(fields, path)] == []


def test_a_plugins_inputs_appear_by_themselves(monkeypatch):
    class Pipe(Part):
        offset: Annotated[Value, Measure(FT, "x_u", "Distance to the pipe.")]
        carries: Annotated[Literal["gas", "water"], About("What is in it.")] = "water"

    class Utilities(Extension):
        key = "county"
        pipes: Annotated[tuple[Pipe, ...], About("Buried pipes.")] = ()

    monkeypatch.setitem(registry().extensions, "county", Utilities)
    fields = form_fields("mse", "aashto-8")
    assert has_field(fields, "extensions.county.pipes[2].offset")
    assert not has_field(fields, "extensions.county.pipes[2].depth")
    offset, carries = fields_of(Pipe)
    assert (offset["units"], offset["help"], offset["required"]) == (
        {"us": "ft", "si": "m"},
        "Distance to the pipe.",
        True,
    )
    assert (carries["choices"], carries["default"], carries["required"]) == (["gas", "water"], "water", False)


def test_only_the_parameters_that_a_ruleset_leaves_open_are_offered():
    offered = 0
    for ruleset in named_rulesets().values():
        (parameters,) = (each for each in form_fields(ruleset.walls[0], ruleset.name) if each["key"] == "parameters")
        assert all(ruleset.settings[each["key"]].written == "open" for each in parameters["fields"])
        offered += len(parameters["fields"])
    assert offered

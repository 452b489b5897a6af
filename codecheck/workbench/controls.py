"""Describes any model's fields as the controls that edit them. `static/form.js` draws what this describes."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from codecheck.model.annotations import (
    is_by_name,
    is_list,
    is_model,
    item_of,
    tags_of,
    unwrapped,
)
from codecheck.model.fields import About, Measure
from codecheck.units import Unit

Control = dict[str, Any]

_CAPITALS = {"id": "ID", "mse": "MSE", "ph": "pH"}


def label_of(key: str) -> str:
    first, *rest = key.split("_")
    return " ".join([_CAPITALS.get(first, first[:1].upper() + first[1:]), *(_CAPITALS.get(w, w) for w in rest)])


def unit_control(unit: Unit, symbol: str) -> Control:
    return {"kind": "text", "symbol": symbol, "units": {"us": unit.us, "si": unit.si}, "spellings": unit.spellings}


def fields_of(model: type[BaseModel], around: tuple[type, ...] = ()) -> list[Control]:
    return [_field(field.alias or name, field, (*around, model)) for name, field in model.model_fields.items()]


def _field(key: str, field: FieldInfo, around: tuple[type, ...]) -> Control:
    control = _control(field.annotation, field.metadata, around)
    control |= {"key": key, "label": label_of(key), "required": field.is_required()}
    if control.get("help", "").lower().removeprefix("the ").rstrip(".") == control["label"].lower():
        del control["help"]
    if isinstance(field.default, str | int | float) and field.default != "":
        control["default"] = str(field.default).lower() if isinstance(field.default, bool) else str(field.default)
    # Such a block is there whether or not the file gives it, so it has no Add or Remove.
    control["standing"] = field.is_required() or field.default_factory is not None or isinstance(field.default, Mapping)
    return control


def _control(annotation: Any, metadata: Sequence[Any], around: tuple[type, ...]) -> Control:
    hint = unwrapped(annotation, metadata)
    about = hint.mark(About)
    if isinstance(about, Measure):
        control = unit_control(about.unit, about.symbol)
        if type(about).parse is not Measure.parse:
            # A size such as W15 or #4 takes no unit.
            control = {"kind": "text", "symbol": about.symbol}
    else:
        control = _union(hint.members, around)
    return control | ({"help": re.sub(r"`([^`]*)`", r"“\1”", about.help)} if about and about.help else {})


def _shape(annotation: Any, around: tuple[type, ...]) -> Control:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        return {"kind": "choice", "choices": [str(each) for each in arguments]}
    if annotation is bool:
        return {"kind": "choice", "choices": ["true", "false"]}
    if origin is tuple and arguments[-1] is not Ellipsis:
        items = [_control(each, (), around) for each in arguments]
        labels = "xy" if len(items) == 2 else range(1, len(items) + 1)
        places = enumerate(zip(items, labels, strict=True))
        fields = [item | {"key": index, "label": str(label), "required": True} for index, (item, label) in places]
        return {"kind": "block", "positional": True, "fields": fields}
    if is_list(annotation) or is_by_name(annotation):
        return {"kind": "list" if is_list(annotation) else "named", "item": _control(item_of(annotation), (), around)}
    if is_model(annotation):
        # A model that holds itself has no end; the form shows as much of it as the file gives.
        return {"kind": "block", "fields": [] if annotation in around else fields_of(annotation, around)}
    return {"kind": "text"}


def _union(members: Sequence[Any], around: tuple[type, ...]) -> Control:
    options = [_shape(member, around) for member in members]
    if len(options) == 1:
        return options[0]
    if all(option["kind"] in ("text", "choice") for option in options):
        choices = [choice for option in options for choice in option.get("choices", ())]
        text = next((option for option in options if option["kind"] == "text"), None)
        return text | {"suggestions": choices} if text else {"kind": "choice", "choices": choices}
    tags = [tags_of(member) for member in members]
    if all(tags):
        return {"kind": "variants", "options": {t: each for own, each in zip(tags, options, strict=True) for t in own}}
    named = [option | {"label": _option_label(option)} for option in options]
    return {"kind": "either", "options": named}


def _option_label(option: Control) -> str:
    if option["kind"] == "block":
        fields = [each for each in option["fields"] if each["required"]] or option["fields"]
        return " and ".join(each["label"].lower() for each in fields[:3])
    return " or ".join(option.get("choices", ())) or {"list": "a list", "named": "by name"}.get(
        option["kind"], "a value"
    )

"""The backslope's angle and height, whichever two of its three figures the file gives."""

from codecheck.plugin import DEG, FT, Backslope, Value, atan, required, step, tan


def slope_angle(backslope: Backslope) -> Value:
    return backslope.slope or step("β", atan(required(backslope.height) / required(backslope.run)), DEG)


def crest_height(backslope: Backslope, angle: Value | None = None) -> Value | None:
    """None for a continuous slope. Give the `angle` where it is worked out already."""
    return backslope.height or (backslope.run and step("S", backslope.run * tan(angle or slope_angle(backslope)), FT))

"""The facing of an MSE wall."""

from typing import Annotated, Literal

from codecheck.model.bars import Bars
from codecheck.plugin import FT, IN, KSI, About, Measure, Part, Role, Value


class PanelBars(Bars):
    yield_strength: Annotated[Value, Measure(KSI, "f_y", "Yield strength of the bars.", usual=("40 ksi", "100 ksi"))]


class PrecastPanel(Part):
    type: Literal["precast_panel"]
    width: Annotated[Value | None, Measure(FT, "w_p", "Panel width.", role=Role.DESCRIPTIVE)] = None
    height: Annotated[Value | None, Measure(FT, "h_p", "Panel height.", role=Role.DESCRIPTIVE)] = None
    thickness: Annotated[Value | None, Measure(IN, "t_p", "Panel thickness.", usual=("3 in", "24 in"))] = None
    concrete_strength: Annotated[
        Value | None, Measure(KSI, "f′_c", "Strength of the concrete.", usual=("2 ksi", "10 ksi"), role=Role.PROPERTY)
    ] = None
    bars: Annotated[PanelBars | None, About("Vertical bars, at mid-depth.", role=Role.PROPERTY)] = None

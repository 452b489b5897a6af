"""What the geotechnical report gives for a wall that stands on its base."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.formula.value import Value
from codecheck.model.fields import Measure
from codecheck.model.part import Part
from codecheck.units import KSF

_USUAL = ("0.3 ksf", "400 ksf")


class Geotechnical(Part):
    permissible_stress: Annotated[
        Value | None, Measure(KSF, "q_pn", "Permissible net contact stress at the service limit state.", usual=_USUAL)
    ] = None
    original_overburden: Annotated[
        Value | None, Measure(KSF, "q_o", "Stress at the level of the base before construction.", least=0)
    ] = None
    factored_bearing_resistance: Annotated[
        Value | None, Measure(KSF, "q_R", "Factored bearing resistance at the strength limit state.", usual=_USUAL)
    ] = None
    nominal_bearing_resistance: Annotated[
        Value | None, Measure(KSF, "q_n", "Nominal bearing resistance at the strength limit state.", usual=_USUAL)
    ] = None
    nominal_seismic_bearing_resistance: Annotated[
        Value | None, Measure(KSF, "q_n", "Nominal bearing resistance in the earthquake.", usual=_USUAL)
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.factored_bearing_resistance and self.nominal_bearing_resistance:
            yield "nominal_bearing_resistance", "competes with factored_bearing_resistance; give one of the two"

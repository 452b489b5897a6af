"""What the geotechnical report gives for a wall that stands on its base."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from codecheck.formula.value import Value
from codecheck.model.fields import About, Measure
from codecheck.model.part import Part
from codecheck.model.unstated import if_stated
from codecheck.units import FT, KSF, NUMBER

_USUAL = ("0.3 ksf", "400 ksf")


class BearingValues(Part):
    permissible_stress: Annotated[
        Value | None, Measure(KSF, "q_pn", "Permissible net contact stress at the service limit state.", usual=_USUAL)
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


class BearingRow(BearingValues):
    effective_width: Annotated[Value, Measure(FT, "B′_i", "The effective width that this row is for.")]


class Rock(Part):
    compressive_strength: Annotated[
        Value | None, Measure(KSF, "C_o", "Unconfined compressive strength.", usual=("10 ksf", "8000 ksf"))
    ] = None
    bearing_coefficient: Annotated[
        Value | None, Measure(NUMBER, "N_ms", "Bearing resistance over compressive strength.", usual=(0, 6))
    ] = None


class SlopeBearingFactors(Part):
    """Read from the charts for a footing near a slope."""

    ngamma: Annotated[Value | None, Measure(NUMBER, "N_γq", "For the soil's weight.", least=0)] = None
    nc: Annotated[Value | None, Measure(NUMBER, "N_cq", "For effective cohesion.", least=0)] = None
    nc_undrained: Annotated[Value | None, Measure(NUMBER, "N_cq", "For undrained strength.", least=0)] = None


class Geotechnical(BearingValues):
    """Without a bearing resistance, it is computed from the foundation soil."""

    original_overburden: Annotated[
        Value | None, Measure(KSF, "q_o", "Stress at the level of the base before construction.", least=0)
    ] = None
    bearing_table: Annotated[
        tuple[BearingRow, ...], About("The bearing values against effective width, from the narrowest.")
    ] = ()
    rock: Annotated[Rock | None, About("Given, even empty, when the base is on rock.")] = None
    base_length: Annotated[
        Value | None, Measure(FT, "L_w", "Length of the base along the wall, for shape factors. Continuous without it.")
    ] = None
    load_inclination: Annotated[
        bool | None, About("True applies the inclination factors where the ruleset would leave them out.")
    ] = None
    slope_bearing_factors: Annotated[
        SlopeBearingFactors | None, About("For computed bearing above a toe slope. Read them from the charts.")
    ] = None

    def gives(self, field: str) -> bool:
        """Whether one of the bearing values is given, alone or in the table."""
        return any(getattr(each, field) for each in (self, *self.bearing_table))

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.gives("factored_bearing_resistance") and self.gives("nominal_bearing_resistance"):
                yield "nominal_bearing_resistance", "competes with factored_bearing_resistance; give one of the two"
        for field in BearingValues.model_fields:
            with if_stated():
                rows = sum(getattr(row, field) is not None for row in self.bearing_table)
                if rows and getattr(self, field):
                    yield field, "is also in bearing_table; give it in one place"
                elif rows == 1:
                    yield "bearing_table", f"has {field} in one row only; give two rows or more, or a single value"
        with if_stated():
            for number, (narrow, wide) in enumerate(pairwise(self.bearing_table), start=2):
                if wide.effective_width <= narrow.effective_width:
                    yield f"bearing_table[{number}].effective_width", "is not wider than the row before it"

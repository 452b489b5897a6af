"""Loads that any wall type may carry."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.formula.value import Value
from codecheck.model.fields import About, Measure, Role, default
from codecheck.model.part import Part
from codecheck.units import FT, IN, IN_PER_S, KSF, NUMBER

_SITE = Role.PROPERTY


class Traffic(Part):
    equivalent_height: Annotated[
        Value | None, Measure(FT, "h_eq", "Traffic as a height of soil.", least=0, usual=(0, "8 ft"))
    ] = None
    pressure: Annotated[Value | None, Measure(KSF, "q", "Traffic as a pressure.", least=0, usual=(0, "2 ksf"))] = None
    offset: Annotated[Value, Measure(FT, "x_q", "Distance from the back of the wall to the traffic.", least=0)] = (
        default("0 ft")
    )

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.equivalent_height and self.pressure:
            yield "pressure", "says the same as equivalent_height; give one of the two"


class Seismic(Part):
    """The design earthquake. Accelerations are in g, and already adjusted for the site."""

    peak_ground_acceleration: Annotated[
        Value | None, Measure(NUMBER, "A_s", "Site-adjusted peak ground acceleration, in g.", most=3, usual=(0, 1.5))
    ] = None
    horizontal_coefficient: Annotated[
        Value | None, Measure(NUMBER, "k_h", "The design coefficient, where the designer sets it.", least=0, most=2)
    ] = None
    spectral_acceleration_1s: Annotated[
        Value | None, Measure(NUMBER, "S_D1", "Site-adjusted spectral acceleration at 1 s, in g.", most=5, role=_SITE)
    ] = None
    peak_ground_velocity: Annotated[
        Value | None, Measure(IN_PER_S, "PGV", "Peak ground velocity.", usual=("1 in/s", "150 in/s"), role=_SITE)
    ] = None
    site_class: Annotated[Literal["A", "B", "C", "D", "E", "F"] | None, About("Site class.", role=_SITE)] = None
    region: Annotated[Literal["western", "central_eastern"] | None, About("Region of the US.", role=_SITE)] = None
    allowable_displacement: Annotated[
        Value | None, Measure(IN, "d_a", "Permanent movement that the owner accepts.", usual=(0, "24 in"), role=_SITE)
    ] = None
    zone: Annotated[int | None, Field(ge=1, le=4), About("Seismic zone, 1 to 4.", role=_SITE)] = None
    analysis_required: Annotated[
        bool | None, About("True where liquefaction, a structure or the owner rules out an exemption.", role=_SITE)
    ] = None


class Strip(Part):
    """A uniform vertical pressure on a strip of ground that runs along the wall or slope."""

    kind: Annotated[Literal["live", "dead"], About("Live takes the factor on LS, and dead that on ES.")]
    pressure: Annotated[Value, Measure(KSF, "p", "Pressure on the strip.", usual=(0, "10 ksf"))]
    from_: Annotated[Value, Measure(FT, "x_1", "Distance of the left edge.", signed=True)] = Field(alias="from")
    to: Annotated[Value, Measure(FT, "x_2", "Distance of the right edge.", signed=True)]

    @property
    def load(self) -> str:
        return "LS" if self.kind == "live" else "ES"

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.to <= self.from_:
            yield "to", "is not beyond `from`; both are distances to an edge, and neither is a width"

"""The strata of a slope."""

from typing import Annotated

from codecheck.plugin import About, Part, Polyline


class SlopeStratum(Part):
    soil: Annotated[str, About("A name from `soils`.")]
    top: Annotated[
        Polyline | None,
        About("The stratum's top, which is level beyond its ends and may run above the ground. The first has none."),
    ] = None

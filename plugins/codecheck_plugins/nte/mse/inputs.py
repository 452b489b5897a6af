"""The wall file's `extensions: nte-2e` block: the subgrade class and its improvement."""

from collections.abc import Iterator
from typing import Annotated, Literal

from codecheck.plugin import FT, About, Extension, Measure, Role, Value

WEAKEST_FIRST = ("soft", "very_stiff", "hard")
_SITE = Role.PROPERTY


class Subgrade(Extension):
    key = "nte-2e"
    subgrade: Annotated[
        Literal["soft", "stiff", "very_stiff", "hard"],
        About("The class of the natural subgrade. Table 3's stiff is very_stiff.", role=_SITE),
    ]
    improvement: Annotated[
        Literal["compacted_clay", "flexbase", "granular_aggregate", "stone_columns"] | None,
        About(
            "What takes the place of the weak soil. soils.foundation then describes the improved ground.", role=_SITE
        ),
    ] = None
    improvement_depth: Annotated[
        Value | None, Measure(FT, "d_i", "Depth of the improvement.", least=0, usual=(0, "40 ft"), role=_SITE)
    ] = None
    tabulated_depth: Annotated[
        Value | None,
        Measure(FT, "d_T3", "Depth to improve at this wall, where Table 3 gives one.", usual=(0, "40 ft"), role=_SITE),
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.improvement_depth and self.improvement_depth > 0 and not self.improvement:
            yield "improvement", "is required with improvement_depth; name the material"


EXTENSION = Subgrade

"""A traffic barrier on a cantilever wall."""

from typing import Annotated

from codecheck.plugin import FT, KIP, KIP_PER_FT, About, Measure, Part, Role, Value, default


class Barrier(Part):
    """A traffic barrier fixed on top of the stem."""

    weight: Annotated[Value, Measure(KIP_PER_FT, "W_b", "Weight.", usual=("0.02 kip/ft", "2 kip/ft"))]
    center_from_toe: Annotated[
        Value | None, Measure(FT, "x_b", "From the tip of the toe to its weight; else over the middle of the stem.")
    ] = None
    height: Annotated[
        Value, Measure(FT, "h_b", "Height above the stem. The collision acts at its top.", usual=("1 ft", "8 ft"))
    ]
    collision_load: Annotated[
        Value | None, Measure(KIP, "F_t", "Collision force; 0 kip for none.", least=0, usual=(0, "260 kip"))
    ] = None
    collision_length: Annotated[
        Value | None,
        Measure(FT, "L_c", "Length of barrier that the force acts on.", usual=("1 ft", "30 ft"), role=Role.PROPERTY),
    ] = None
    at_wall_end: Annotated[
        bool, About("Whether the impact can occur at an end or joint of the wall.", role=Role.PROPERTY)
    ] = default(True)
    joint_spacing: Annotated[
        Value | None,
        Measure(FT, "L_j", "Length of wall between joints, which limits the distribution.", role=Role.PROPERTY),
    ] = None

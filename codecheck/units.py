"""The unit table. Inside the program every number is in kip, ft, radians, years or seconds."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

System = Literal["us", "si"]


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    years: int = 0
    seconds: int = 0
    angle: int = 0


_IN = 1 / 12
_M = 1 / 0.3048
_MM = _M / 1000
_LB = 1 / 1000
_KN = 1 / 4.4482216152605

# How each unit may be written, and its size in internal units.
SIZES: dict[Dimension, dict[str, float]] = {
    Dimension(): {"": 1},
    Dimension(length=1): {"ft": 1, "in": _IN, "mil": _IN / 1000, "m": _M, "cm": _MM * 10, "mm": _MM, "um": _MM / 1000},
    Dimension(length=2): {"ft2": 1, "in2": _IN**2, "m2": _M**2, "cm2": (_MM * 10) ** 2, "mm2": _MM**2},
    Dimension(length=3): {"in3": _IN**3, "cm3": (_MM * 10) ** 3, "mm3": _MM**3},
    Dimension(length=4): {"in4": _IN**4, "cm4": (_MM * 10) ** 4, "mm4": _MM**4},
    Dimension(force=1): {"kip": 1, "lb": _LB, "kN": _KN, "N": _KN / 1000},
    Dimension(force=1, length=-1): {"kip/ft": 1, "klf": 1, "lb/ft": _LB, "plf": _LB, "kN/m": _KN / _M},
    Dimension(force=1, length=1): {"kip-ft": 1, "kip-in": _IN, "lb-ft": _LB, "kN-m": _KN * _M},
    Dimension(force=1, length=2): {"kip-ft2": 1, "kip-in2": _IN**2, "kN-m2": _KN * _M**2},
    Dimension(force=1, length=-2): {
        "ksf": 1,
        "kip/ft2": 1,
        "psf": _LB,
        "lb/ft2": _LB,
        "tsf": 2,
        "ksi": 144,
        "psi": 144 * _LB,
        "kPa": _KN / _M**2,
        "kN/m2": _KN / _M**2,
        "MPa": 1e3 * _KN / _M**2,
        "N/mm2": 1e3 * _KN / _M**2,
        "GPa": 1e6 * _KN / _M**2,
    },
    Dimension(force=1, length=-3): {"pcf": _LB, "lb/ft3": _LB, "kcf": 1, "kip/ft3": 1, "kN/m3": _KN / _M**3},
    Dimension(angle=1): {"deg": math.pi / 180, "rad": 1},
    Dimension(years=1): {"yr": 1, "month": 1 / 12},
    Dimension(length=1, years=-1): {"mil/yr": _IN / 1000, "um/yr": _MM / 1000},
    Dimension(length=1, seconds=-1): {"in/s": _IN, "ft/s": 1, "m/s": _M, "cm/s": _MM * 10, "mm/s": _MM},
}

# Quantities per length of wall. They share a dimension with others, and are never accepted in their place.
_PER_LENGTH = {"kip-ft/ft": 1.0, "kN-m/m": _KN, "in2/ft": _IN**2, "mm2/m": _MM**2 / _M}

SIZE_OF = {label: size for sizes in SIZES.values() for label, size in sizes.items()} | _PER_LENGTH
SI_LABELS = frozenset(label for label in SIZE_OF if label.startswith(("m", "cm", "um", "kN", "N")) or "Pa" in label) - {
    "mil",
    "mil/yr",
    "month",
}


@dataclass(frozen=True, eq=False)
class Unit:
    """A kind of quantity, with the unit it is shown in under each system."""

    noun: str
    us: str
    si: str
    dimension: Dimension

    def label(self, system: System) -> str:
        return self.us if system == "us" else self.si

    def convert(self, value: float, system: System) -> float:
        """From internal units to the unit shown."""
        return value / SIZE_OF[self.label(system)]

    @property
    def spellings(self) -> tuple[str, ...]:
        """The units in which this kind of quantity may be written."""
        return (self.us, self.si) if self.us in _PER_LENGTH else tuple(SIZES[self.dimension])


NUMBER = Unit("pure number", "", "", Dimension())
FT = Unit("length", "ft", "m", Dimension(length=1))
IN = Unit("length", "in", "mm", Dimension(length=1))
MIL = Unit("thickness", "mil", "um", Dimension(length=1))
FT2 = Unit("area", "ft2", "m2", Dimension(length=2))
IN2 = Unit("area", "in2", "mm2", Dimension(length=2))
IN3 = Unit("section modulus", "in3", "mm3", Dimension(length=3))
IN4 = Unit("moment of inertia", "in4", "mm4", Dimension(length=4))
IN2_PER_FT = Unit("area per length", "in2/ft", "mm2/m", Dimension(length=1))
KIP = Unit("force", "kip", "kN", Dimension(force=1))
KIP_PER_FT = Unit("force per length", "kip/ft", "kN/m", Dimension(force=1, length=-1))
KIP_FT = Unit("moment", "kip-ft", "kN-m", Dimension(force=1, length=1))
KIP_FT_PER_FT = Unit("moment per length", "kip-ft/ft", "kN-m/m", Dimension(force=1))
KIP_FT2 = Unit("flexural stiffness", "kip-ft2", "kN-m2", Dimension(force=1, length=2))
KSF = Unit("pressure", "ksf", "kPa", Dimension(force=1, length=-2))
KSI = Unit("stress", "ksi", "MPa", Dimension(force=1, length=-2))
PCF = Unit("unit weight", "pcf", "kN/m3", Dimension(force=1, length=-3))
DEG = Unit("angle", "deg", "deg", Dimension(angle=1))
YEAR = Unit("duration", "yr", "yr", Dimension(years=1))
MIL_PER_YEAR = Unit("rate of loss", "mil/yr", "um/yr", Dimension(length=1, years=-1))
IN_PER_S = Unit("velocity", "in/s", "mm/s", Dimension(length=1, seconds=-1))

UNITS = tuple(unit for unit in list(globals().values()) if isinstance(unit, Unit))


def unit_written_as(label: str) -> Unit:
    """The kind of quantity that a unit label stands for."""
    shown_in = (unit for unit in UNITS if label in (unit.us, unit.si))
    return next(shown_in, None) or next(unit for unit in UNITS if label in unit.spellings)


def typeset(label: str) -> str:
    """A unit label as it is printed for people."""
    return label.replace("deg", "°").replace("um", "µm").translate(str.maketrans("234", "²³⁴"))

"""The factored resistances of a member at any section along its length."""

from dataclasses import dataclass

from codecheck.plugin import (
    COLLISION,
    FT,
    IN,
    KIP_PER_FT,
    ULTIMATE,
    Parameters,
    Value,
    constant,
    quantity,
    step,
    unrecorded,
)
from codecheck_plugins.aashto.reinforced_concrete.flexure import compression_block, factor_by_strain, nominal_resistance
from codecheck_plugins.aashto.reinforced_concrete.loading import Capacity, Loading
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.development import Development
from codecheck_plugins.aashto.reinforced_concrete.shear.procedures import ShearMethod
from codecheck_plugins.aashto.reinforced_concrete.shear.resistance import effective_shear_depth, factored_shear


@dataclass(frozen=True)
class Resistances:
    """A loaded member's factored resistances at any distance from its fixed end."""

    member: Member
    loading: Loading
    method: ShearMethod
    flexure: Parameters
    limit_state: str
    bond: Development

    def moment(self, at: Value, halved: bool = False) -> Value:
        section = self.member.section(at, halved)
        block = compression_block(section, self.flexure)
        return factor_by_strain(section, block, self.flexure, self.limit_state) * nominal_resistance(section, block)

    def shear(self, at: Value, force: Value) -> Value:
        section = self.member.section(at)
        depth = step(
            "d_v", effective_shear_depth(section, compression_block(section, self.flexure), self.method.shear), IN
        )
        # The bars carry a collision on into the barrier, so they do not end at the top of the stem.
        developed = self.bond.developed_fraction(at, lapped_at_tip=self.limit_state in COLLISION)
        factors = self.method.factors(section, depth, force, self.loading.moment(at), developed)
        return factored_shear(section, depth, factors, self.method)

    def __call__(self, distance: float) -> Capacity:
        at = constant(distance, FT)
        force = constant(self.loading.greatest_shear(at), KIP_PER_FT)
        with unrecorded():
            return Capacity(self.moment(at).value, self.shear(at, force).value)


@quantity("5.6.3", "Resistances along the member", limit_states=ULTIMATE)
def resistances(
    member: Member,
    loading: Loading,
    shear_method: ShearMethod,
    concrete_flexure: Parameters,
    limit_state: str,
    bond: Development,
) -> Resistances:
    return Resistances(member, loading, shear_method, concrete_flexure, limit_state, bond)

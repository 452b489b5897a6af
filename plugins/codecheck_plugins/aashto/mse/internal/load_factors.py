"""Article 11.10.6.2.1: the load factors for internal stability."""

from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    EXTREME,
    ULTIMATE,
    Parameters,
    Value,
    quantity,
)

LAYER_STATES = ULTIMATE | ASD


def factored(factor: Value | None, load: Value) -> Value:
    return factor * load if factor else load


@dataclass(frozen=True)
class LoadFactors:
    """Load factors for internal stability. None leaves a load unfactored."""

    fill: Value | None = None
    traffic: Value | None = None
    dead: Value | None = None
    live: Value | None = None

    def on(self, load: str) -> Value | None:
        return {"EV": self.fill, "LS": self.live}.get(load, self.dead)


@quantity("11.10.6.2.1", "Load factors for internal stability", limit_states=LAYER_STATES)
def internal_factors(load_factor: Parameters, mse_extreme: Parameters, limit_state: str) -> LoadFactors:
    if limit_state in ASD:
        return LoadFactors()
    if limit_state in EXTREME and mse_extreme.choice("static_load") == "extreme":
        permanent, traffic = load_factor.mse_extreme, load_factor.mse_extreme_traffic
        return LoadFactors(permanent, traffic, permanent, traffic)
    return LoadFactors(load_factor.mse_fill, load_factor.mse_traffic, load_factor.mse_surcharge, load_factor.traffic)

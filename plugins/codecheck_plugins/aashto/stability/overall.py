"""Overall and compound stability."""

from codecheck.plugin import SERVICE, Check, Manual, check


@check("11.6.2.3", "Overall stability", limit_states=SERVICE)
def overall_stability() -> Check:
    raise Manual("Review the geotechnical report's limit equilibrium analysis of global and compound slip surfaces.")

"""Article 11.10.6.2.1: reports a wall that needs the Stiffness Method, which is not implemented."""

from codecheck.plugin import Check, Each, NotApplicable, NotCovered, Parameters, check
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import INTERNAL


@check("11.10.6.2.1", "Load in geosynthetics by the Stiffness Method", parts=INTERNAL)
def stiffness_method(layer: Each[PlacedLayer], mse_geosynthetic: Parameters, internal_method: str = "") -> Check:
    called_for = any(each.extensible for each in layer) and mse_geosynthetic.choice("method") == "stiffness"
    if called_for or internal_method == "stiffness":
        raise NotCovered("The Stiffness Method applies and is not implemented. The layers show the Simplified result.")
    raise NotApplicable("Neither the ruleset nor the file calls for it on this wall.")

"""Article A11.5.2: how far a block slides in an earthquake, for the clauses of any wall type."""

from codecheck.plugin import IN, IN_PER_S, Parameters, Seismic, Value, assume, log10, measured_in, one, required, step


def _velocity(seismic: Seismic, ground_motion: Parameters) -> Value:
    if seismic.spectral_acceleration_1s and not seismic.peak_ground_velocity:
        return step("PGV", ground_motion.velocity_ratio * seismic.spectral_acceleration_1s, IN_PER_S)
    return required(seismic.peak_ground_velocity, "Or give seismic.spectral_acceleration_1s.")


def block_movement(
    ratio: Value, peak: Value, seismic: Seismic, ground_motion: Parameters, western: Parameters, eastern: Parameters
) -> Value:
    """The permanent displacement of a block whose yield acceleration is `ratio` times the `peak` acceleration."""
    if seismic.region is None:
        assume("seismic.region is not given, so the displacement follows the equation for the western states.")
    eastern_rock = seismic.region == "central_eastern" and seismic.site_class in ("A", "B")
    fit = eastern if eastern_rock else western
    velocity = measured_in(_velocity(seismic, ground_motion), IN_PER_S)
    power = fit.excess * log10(1 - ratio) - fit.constant - fit.ratio * log10(ratio)
    power += fit.velocity * log10(velocity) - fit.acceleration * log10(peak)
    return 10 ** step("n", power) * one(IN)

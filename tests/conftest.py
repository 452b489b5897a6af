from hypothesis import HealthCheck, settings

# Seeded, so that a run is repeatable; `--hypothesis-profile=deep` searches further.
_ALWAYS = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=100, **_ALWAYS)
settings.register_profile("deep", max_examples=3000, **_ALWAYS)
settings.load_profile("quick")

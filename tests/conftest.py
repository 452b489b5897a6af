from hypothesis import HealthCheck, Phase, settings

# Seeded, so that a run is repeatable; `--hypothesis-profile=deep` searches further, and shrinks.
_ALWAYS = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", phases=[Phase.generate], derandomize=True, max_examples=100, **_ALWAYS)
settings.register_profile("deep", max_examples=3000, **_ALWAYS)
settings.load_profile("quick")

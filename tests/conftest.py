import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis.internal.conjecture import providers

# Seeded, so that a run is repeatable; `--hypothesis-profile=deep` searches further, and shrinks.
_ALWAYS = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", phases=[Phase.generate], derandomize=True, max_examples=100, **_ALWAYS)
settings.register_profile("deep", max_examples=3000, **_ALWAYS)
settings.load_profile("quick")
# Hypothesis also draws from the literals of whichever modules a process has imported, which differs from run to run.
providers._get_local_constants = providers.Constants


@pytest.fixture(autouse=True)
def same_terminal_width(monkeypatch):
    """Where a table folds must not depend on the terminal that the tests are run from."""
    monkeypatch.setenv("COLUMNS", "120")

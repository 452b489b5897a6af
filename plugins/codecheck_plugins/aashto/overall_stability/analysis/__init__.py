"""The clause set `aashto.stability`: the limit equilibrium analysis and its checks, for any wall type or a slope."""

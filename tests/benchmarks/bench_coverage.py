"""How often the flood-wave fit's 95% intervals hold the truth."""

import measure  # noqa: F401
from support import coverage

TRIALS = 500

for case in coverage.CASES:
    for noise in (coverage.independent, coverage.correlated, coverage.mixed):
        held = coverage.coverage(case, noise, TRIALS)
        shares = ", ".join(f"{symbol} {share:.1%}" for symbol, share in held.items())
        print(f"{case}; {noise.__name__} noise; {TRIALS} trials: {shares}", flush=True)

"""Whether designs and site values keep their promise in aquifers whose transmissivity varies.

Arguments, all optional: the number of random fields, then the names of the cases to run.
"""

import sys

import measure  # noqa: F401
from support.varied_trials import FloodTrial, PumpingTrial, outcome

FIELDS = int(sys.argv[1]) if len(sys.argv) > 1 else 200
USUAL = 0.7
FIRST_SEED = 100_000  # apart from the aquifers on which the method's allowances were chosen
CASES = {
    "straight": FloodTrial,
    "meander": lambda: FloodTrial(meander=True),
    "resistant": lambda: FloodTrial(resistance=50.0),
    "leaky": lambda: FloodTrial(leakage=300.0),
    "drain": lambda: FloodTrial(drain=300.0),
    "rain": lambda: FloodTrial(rain=True),
    "pumping": PumpingTrial,
    "pumping-river": lambda: PumpingTrial(river=True),
    "pumping-bed": lambda: PumpingTrial(river=True, bed=5.0),
}

for case in sys.argv[2:] or CASES:
    trial = CASES[case]()
    default = trial.design(USUAL, check_bank=True)
    for seed, sigma in enumerate((0.3, USUAL, 1.0)):
        if sigma != USUAL and case not in ("straight", "meander", "pumping"):
            continue
        networks = {"default": default.sites.points}
        if sigma == USUAL and case == "straight":
            networks["no bank well"] = trial.design(sigma).sites.points
        if sigma == USUAL and case in ("straight", "pumping"):
            networks["uniform design"] = trial.design(0).sites.points
            networks["rule"] = default.rule.points
        networks = {name: trial.snapped(points) for name, points in networks.items()}
        for name, runs in trial.measure(networks, sigma, FIELDS, FIRST_SEED + 10 * seed).items():
            promised = trial.promise(networks[name], sigma)
            for symbol, truth in trial.truth.items():
                real, bias, held = outcome([s and s.estimates.get(symbol) for _, s in runs], truth)
                usual = [s and s.under(USUAL).estimates.get(symbol) for _, s in runs]
                joint = outcome(
                    [fit.joint and fit.joint.estimates[symbol] for fit, _ in runs], truth
                )
                print(
                    f"{case}, σ {sigma}, {name}, {symbol}: promised {promised[symbol]:.3f}, "
                    f"real {real:.3f} ({promised[symbol] / real - 1:+.0%}; bias {bias:+.3f}), "
                    f"held {held:.1%}, or {outcome(usual, truth)[2]:.1%} by default; "
                    f"joint fit {joint[0]:.3f}, held {joint[2]:.1%}",
                    flush=True,
                )

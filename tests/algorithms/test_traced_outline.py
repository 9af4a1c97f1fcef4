import numpy as np
import pytest
from support.runs import Log, layer, line, rows, run, wells

ALONG = np.arange(-2000, 2001, 50)


def peak(edge, width=0):
    ring = [*zip(ALONG, width / 2 + edge + 0 * ALONG), (2000, 2000), (-2000, 2000)]
    outline = layer([f"POLYGON(({', '.join(f'{x} {y}' for x, y in [*ring, ring[0]])}))"])
    log, flood = Log(), {"DIFFUSIVITY": 5000, "TIME_TO_PEAK": 48, "FLOOD_DURATION": 120}
    site = {"RIVER": line([(-3000, 0), (3000, 0)]), "RIVER_WIDTH": width, "AQUIFER": outline}
    result = run(
        "simulatefloodwave", log, **site, **flood, WELLS=wells({"W": (0, width / 2 + 100)})
    )
    return max(row["rise_m"] for row in rows(result["OUTPUT"])), log.warnings


@pytest.mark.parametrize("width", [0, 20])
@pytest.mark.parametrize("edge", [0.3, 3.0, np.random.default_rng(0).uniform(-1, 2, len(ALONG))])
def test_an_outline_traced_along_the_bank_does_not_seal_the_river_off(edge, width):
    ratio, warnings = peak(edge, width)
    assert ratio == pytest.approx(0.448, abs=0.005)
    assert any("short of the bank" in warning for warning in warnings)


@pytest.mark.parametrize("edge", [0.0, -50.0])
def test_an_outline_on_or_beyond_the_bank_is_left_alone(edge):
    assert peak(edge) == (pytest.approx(0.448, abs=0.001), [])

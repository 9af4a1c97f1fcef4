"""Textbook solutions, written without Riverwell's code, to test it against."""

import numpy as np
from scipy.special import erfc, erfcx


def cooper_wave(time, peak, duration, height=1.0):
    omega = 2 * np.pi / duration
    delta = omega / np.tan(omega * peak / 2)
    wave = (1 - np.cos(omega * time)) * np.exp(-delta * (time - peak)) / (1 - np.cos(omega * peak))
    return np.where((time > 0) & (time < duration), height * wave, 0.0)


def river_step(time, x, diffusivity, resistance=0.0):
    spread = np.sqrt(diffusivity * np.maximum(time, 1e-300))
    z = np.minimum(x / (2 * spread), 30)
    step = erfc(z) - (np.exp(-z * z) * erfcx(z + spread / resistance) if resistance else 0)
    return np.where(time > 0, step, 0.0)


def river_ramp(time, x, diffusivity, resistance=0.0):
    """The time integral of river_step, by partial fractions of its transform."""
    time = np.maximum(time, 0)
    spread = np.sqrt(diffusivity * np.maximum(time, 1e-300))
    z = np.minimum(x / (2 * spread), 30)
    gauss = np.exp(-z * z) / np.sqrt(np.pi)
    open_bank = time * ((1 + 2 * z * z) * erfc(z) - 2 * z * gauss)
    delay = resistance * 2 * spread * (gauss - z * erfc(z))
    delay -= resistance**2 * river_step(time, x, diffusivity, resistance)
    return open_bank - delay / diffusivity


def river_level(time, stage_time, stage, x, diffusivity, resistance=0.0):
    """Behind a straight river whose stage jumps to its first value, then is piecewise linear."""
    bends = np.diff(np.diff(stage) / np.diff(stage_time), prepend=0, append=0)
    ramps = river_ramp(time[:, None] - stage_time, x, diffusivity, resistance)
    return stage[0] * river_step(time - stage_time[0], x, diffusivity, resistance) + ramps @ bends


def recharge_step(time, x, diffusivity, storativity):
    """The rise beside a straight river after 1 m/d of recharge: t/S·(1 − 4·i²erfc(z))."""
    z = x / np.sqrt(4 * diffusivity * time)
    drained = (1 + 2 * z**2) * erfc(z) - 2 * z * np.exp(-(z**2)) / np.sqrt(np.pi)
    return time / storativity * (1 - drained)

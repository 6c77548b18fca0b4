"""Rewrites floquet.json: the active reflection of an endless array of printed strips, scanned in its E-plane.

Galerkin's method on one cell, with the field as a sum of Floquet waves. Each strip has the library's model: an
edge-singular profile across it, and a uniform field in its gap. Lengths are in wavelengths. Needs numpy and scipy.
"""
import json
from pathlib import Path

import numpy as np
from scipy.optimize import brentq
from scipy.special import j0, jv

K0, ETA, REFERENCE = 2 * np.pi, 376.730313668, 50
THICKNESS, PERMITTIVITY, SPACING = 0.19, 2.55, 0.5
LENGTH, WIDTH, GAP = 0.39, 0.01, 0.01
ANGLES = [0, 20, 30, 35, 40, 44, 45.85, 48, 55, 60]


def slab_impedance(kx, ky):
    """Minus Ex over Jx, on top of the grounded slab."""
    radial = kx**2 + ky**2 + 1e-30
    above = np.sqrt(radial - K0**2 + 0j)
    below = np.sqrt(radial - PERMITTIVITY * K0**2 + 0j)
    tanh = np.tanh(below * THICKNESS)
    te = 1j * K0 * ETA / (above + below / tanh)
    tm = ETA / (1j * K0) / (1 / above + PERMITTIVITY / (below * tanh))
    return ((kx**2 + 1e-30) * tm + ky**2 * te) / radial


def solve(theta_deg, functions, waves=(1200, 2000)):
    """The reflection, and the current's transform toward the beam. The functions are sin(n·arccos(2x/L))."""
    kx = K0 * np.sin(np.radians(theta_deg)) + 2 * np.pi / SPACING * np.arange(-waves[0], waves[0] + 1)
    kx[np.abs(kx) < 1e-9] = 1e-9
    ky = 2 * np.pi / SPACING * np.arange(waves[1] + 1)
    # Both sums have tails that fall as 1/count, so their outer halves count twice.
    outer = lambda index, count: np.where(np.abs(index) > count / 2, 2, 1)
    across = np.where(ky > 0, 2, 1) * j0(ky * WIDTH / 2) ** 2 * outer(np.arange(len(ky)), waves[1])
    kernel = slab_impedance(kx[:, None], ky[None, :]) @ across / SPACING**2
    kernel *= outer(np.arange(len(kx)) - waves[0], waves[0])

    n = np.arange(1, functions + 1)[:, None]
    spectra = np.pi * 1j ** (n - 1) * n * jv(n, kx * LENGTH / 2) / kx
    nodes, weights = np.polynomial.legendre.leggauss(32)
    in_gap = np.sin(n * np.arccos(nodes * GAP / LENGTH)) @ weights / 2
    amounts = np.linalg.solve((spectra.conj() * kernel) @ spectra.T, in_gap)
    impedance = 1 / (in_gap @ amounts)
    return (impedance - REFERENCE) / (impedance + REFERENCE), np.sum(amounts * spectra[:, waves[0]])


def blind_angle(functions):
    """Where the current sends nothing toward the beam, so that all the power is reflected."""
    turn = solve(44, functions)[1].conjugate()
    return brentq(lambda theta: (solve(theta, functions)[1] * turn).real, 44, 46.5, xtol=1e-4)


if __name__ == "__main__":
    FUNCTIONS = 160
    reflections = [solve(theta, FUNCTIONS)[0] for theta in ANGLES]
    data = {
        "blindDeg": round(blind_angle(FUNCTIONS), 3),
        "blindDegWithOneFunction": round(blind_angle(1), 3),
        "scan": [{"thetaDeg": t, "reflection": [round(r.real, 4), round(r.imag, 4)]} for t, r in zip(ANGLES, reflections)],
    }
    Path(__file__).with_name("floquet.json").write_text(json.dumps(data) + "\n")

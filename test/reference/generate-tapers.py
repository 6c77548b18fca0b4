"""Rewrites tapers.json from scipy.signal.windows."""

import json
import warnings
from pathlib import Path

import numpy as np
from scipy.signal.windows import chebwin, taylor

# chebwin warns that levels under 45 dB do not suit spectral analysis.
warnings.simplefilter("ignore", UserWarning)

CHEBYSHEV = [(5, 10), (8, 30), (9, 25), (32, 40), (33, 120), (200, 20), (1001, 60), (4096, 35)]
TAYLOR = [(32, 30, 4), (64, 30, 4), (65, 25, 5), (256, 10, 3), (1001, 40, 7), (4096, 35, 20), (65535, 60, 13), (65536, 120, 44)]


def row(window, **given):
    """Up to 17 elements, from the end of the line to its middle."""
    places = np.unique(np.r_[1, np.linspace(0, (len(window) - 1) // 2, 16).astype(int)])
    return {"input": given, "samples": [[int(k), window[k] / window.max()] for k in places]}


rows = [row(chebwin(count, level), kind="chebyshev", count=count, sideLobeDb=level) for count, level in CHEBYSHEV]
rows += [
    row(taylor(count, near, level), kind="taylor", count=count, sideLobeDb=level, nearLobes=near)
    for count, level, near in TAYLOR
]
(Path(__file__).parent / "tapers.json").write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")

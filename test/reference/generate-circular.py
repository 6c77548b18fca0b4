"""Rewrites the answers in circular-designs.json from patches.py. Its patches are results of designPatch."""

import json
from pathlib import Path

import numpy as np

from patches import Solution


def answer(patch, **basis):
    metal = {"x": 0, "y": 0, "length": patch["length"], "width": patch["width"]}
    solution = Solution(patch["frequency"], {**patch, "metal": [metal], "ports": [patch["feed"]]}, **basis)
    admittance = 50 * solution.admittance[0, 0]
    # A post's spectrum is 0/0 exactly at broadside.
    e_theta, e_phi = solution.fields(np.ones(1), np.array([1e-4]), np.zeros(1))[:, 0]
    right, left = abs(e_theta + 1j * e_phi), abs(e_theta - 1j * e_phi)
    return {
        "returnLossDb": round(-20 * np.log10(abs((1 - admittance) / (1 + admittance))), 1),
        "axialRatioDb": round(20 * np.log10((right + left) / abs(right - left)), 3),
        "rightHandShare": round(right**2 / (right**2 + left**2), 5),
    }


path = Path(__file__).parent / "circular-designs.json"
rows = [{**row, **answer(row["patch"], orders=(18, 18), reach=200)} for row in json.loads(path.read_text())]
path.write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")

"""Resistance per metre of a rectangular strip over ground, from a 2-D eddy-current solution.

Half the cross-section is cut into filaments of uniform current, graded toward the faces and the edge. All of them see
the same voltage per metre. Perfect ground is an image; a real one, of the strip's metal and thickness, adds a Fourier
integral of its reflection factor. Lengths are in strip widths, and resistances are multiples of the strip's DC value.

    python3 test/reference/filaments.py        rewrites filaments.json (needs numpy)
    python3 test/reference/filaments.py 1.5    prints how far a mesh 1.5 times finer each way moves the answers
"""

import itertools
import json
import pathlib
import sys

import numpy as np

WIDTH_OVER_HEIGHT = [0.1, 0.3, 1, 3, 8, 20]
THICKNESS_OVER_SMALLER_SIDE = [0.001, 0.01, 0.05, 0.3]
THICKNESS_OVER_DEPTH = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 5, 10]


def graded(length, first, cells):
    """Edges from 0 to length, with cells growing geometrically from about `first`."""
    return np.geomspace(2 * first, length + 2 * first, cells + 1) - 2 * first


def mean_log(x, y, x_edges, y_edges):
    """The mean of ln(distance) from each point (rows) over each cell (columns)."""
    u = x_edges[None, :, None] - x[:, None, None]
    v = y_edges[None, None, :] - y[:, None, None]
    primitive = u * v * (np.log(u * u + v * v) - 3) + u * u * np.arctan(v / u) + v * v * np.arctan(u / v)
    integrals = np.diff(np.diff(primitive, axis=1), axis=2) / 2
    return (integrals / np.outer(np.diff(x_edges), np.diff(y_edges))).reshape(len(x), -1)


def points(x_edges, y_edges, across=0.5, up=0.5):
    x = x_edges[:-1] + across * np.diff(x_edges)
    y = y_edges[:-1] + up * np.diff(y_edges)
    return np.repeat(x, len(y)), np.tile(y, len(x))


def inductances(x_edges, y_edges):
    """L/mu0 between filaments, each with its twin at -x, over perfect ground."""
    gauss = [0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3)]
    total = 0
    for across, up in itertools.product(gauss, gauss):
        x, y = points(x_edges, y_edges, across, up)
        for side in (x, -x):
            total = total - mean_log(side, y, x_edges, y_edges)
            for source in gauss:
                image_x, image_y = points(x_edges, y_edges, source)
                total = total + np.log((side[:, None] - image_x) ** 2 + (y[:, None] + image_y) ** 2) / 4
    return (total + total.T) / (16 * np.pi)


def ground_inductances(x, y, thickness, depth):
    """What a conducting sheet with vacuum below it adds to those inductances."""
    logs, step = np.linspace(np.log(1e-9), np.log(12 / y.min()), 900, retstep=True)
    k = np.exp(logs)
    u = np.sqrt(k * k + 2j / depth**2)
    tangent = np.tanh(u * thickness)
    admittance = u * (k + u * tangent) / (u + k * tangent)
    waves = np.cos(np.outer(x, k)) * np.exp(-np.outer(y, k))
    return (waves * (2 * k / (k + admittance) * step / np.pi)) @ waves.T


def solve(width_over_height, thickness, fineness):
    half = graded(thickness / 2, thickness / 40, round(7 * fineness))
    y_edges = 1 / width_over_height + np.concatenate([half, thickness - half[-2::-1]])
    x_edges = 0.5 - graded(0.5, thickness / 40, round(30 * fineness))[::-1]
    areas = np.outer(np.diff(x_edges), np.diff(y_edges)).ravel()
    perfect = inductances(x_edges, y_edges)
    for thickness_over_depth in THICKNESS_OVER_DEPTH:
        depth = thickness / thickness_over_depth

        def resistance(inductance):
            matrix = np.diag(1 / areas) + 2j / depth**2 * inductance
            current = 2 * np.linalg.solve(matrix, np.ones(len(areas))).sum()
            return float(f"{thickness * (1 / current).real:.5g}")

        real = perfect + ground_inductances(*points(x_edges, y_edges), thickness, depth)
        yield [width_over_height, thickness, thickness_over_depth, resistance(perfect), resistance(real)]


def table(fineness):
    shapes = itertools.product(WIDTH_OVER_HEIGHT, THICKNESS_OVER_SMALLER_SIDE)
    return [row for ratio, share in shapes for row in solve(ratio, share / max(1, ratio), fineness)]


if __name__ == "__main__":
    path = pathlib.Path(__file__).with_suffix(".json")
    if len(sys.argv) > 1:
        stored = np.array(json.loads(path.read_text())["rows"])
        print(np.abs(np.array(table(float(sys.argv[1]))) / stored - 1).max(axis=0)[3:])
    else:
        columns = ["widthOverHeight", "thicknessOverWidth", "thicknessOverDepth", "overPerfectGround", "overRealGround"]
        path.write_text(json.dumps({"columns": columns, "rows": table(1)}) + "\n")

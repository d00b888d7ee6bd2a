"""Solves further roofs, and rows of houses, as fixtures/reference/roofs was solved: by boundary elements in two dimensions.

Usage: python3 solve-roofs.py FOLDER. It needs numpy and scipy, and takes some minutes.
"""
import json
import sys
from pathlib import Path

import numpy as np
from scipy.linalg import solve
from scipy.special import j0, j1, y0, y1

PANELS_PER_WAVELENGTH = 10
CONCRETE_INDEX = np.sqrt(5.24 + 0.65j)
# The surface's admittance, for metal_h, metal_v, concrete_h and concrete_v. None is infinite.
SURFACES = (None, 0, CONCRETE_INDEX, 1 / CONCRETE_INDEX)


def hankel0(x):
    return j0(x) + 1j * y0(x)


def panels_of(roofs, floor_m, wavelength_m):
    """Each panel's centre, and the vector along it, counter-clockwise around each house."""
    centres, alongs = [], []
    for start, end, top in roofs:
        corners = np.array([[start, floor_m], [end, floor_m], [end, top], [start, top]], float)
        for a, b in zip(corners, np.roll(corners, -1, 0)):
            count = int(np.ceil(np.hypot(*(b - a)) / wavelength_m * PANELS_PER_WAVELENGTH))
            centres += [a + (i + 0.5) / count * (b - a) for i in range(count)]
            alongs += [(b - a) / count] * count
    return np.array(centres), np.array(alongs)


def gains(roofs, floor_m, mhz, sources, points):
    """Power over power in free space, by surface, point and source."""
    k = 2 * np.pi * mhz / 299.79
    centres, alongs = panels_of(roofs, floor_m, 2 * np.pi / k)
    widths = np.hypot(*alongs.T)

    def layers(at):
        """The single and the double layer's integrals over each panel, by two-point Gauss."""
        single = double = 0
        for node in (centres - 0.28868 * alongs, centres + 0.28868 * alongs):
            dx, dz = at[:, :1] - node[:, 0], at[:, 1:] - node[:, 1]
            r = np.hypot(dx, dz)
            single = single + 0.125j * widths * hankel0(k * r)
            double = double + 0.125j * k * (j1(k * r) + 1j * y1(k * r)) * (dx * alongs[:, 1] - dz * alongs[:, 0]) / r
        return single, double

    def incident(at):
        return hankel0(k * np.hypot(at[:, :1] - sources[:, 0], at[:, 1:] - sources[:, 1]))

    # The field must vanish at points inside the houses too, which removes their resonances (Schenck, 1968).
    random = np.random.default_rng(1)
    inside = [random.uniform([a + 0.3, floor_m + 0.3], [b - 0.3, top - 0.3], (80, 2)) for a, b, top in roofs]
    nodes = np.vstack([centres, *inside])
    on_nodes, on_points = layers(nodes), layers(points)
    own = np.arange(len(centres))
    on_nodes[0][own, own] = 0.25j * widths * (1 + 2j / np.pi * (np.log(1.781072 * k * widths / 4) - 1))
    on_nodes[1][own, own] = -0.5
    for admittance in SURFACES:
        matrix, to_points = (-k * s if admittance is None else d + 1j * k * admittance * s for s, d in (on_nodes, on_points))
        density = solve(matrix.conj().T @ matrix, -matrix.conj().T @ incident(nodes), assume_a='her')
        yield abs(1 + to_points @ density / incident(points)) ** 2


def write(file, roofs, floor_m, mhz, distances_m, rises_m):
    start, end, _ = roofs[-1]
    over = [(x, z) for x in np.linspace(start + 0.5, end - 0.5, 9) for z in np.arange(0.5, 2.01, 0.125)]
    behind = [(end + back, z) for back in (10, 35, 90) for z in np.arange(-3, 15.1, 0.25)]
    sources = np.array([(-distance, rise) for distance in distances_m for rise in rises_m], float)
    values = np.array(list(gains(roofs, floor_m, mhz, sources, np.array(over + behind))))
    rows = [[-x, rise, *at, *values[:, i, j]] for j, (x, rise) in enumerate(sources) for i, at in enumerate(over + behind)]
    file.parent.mkdir(parents=True, exist_ok=True)
    header = 'distance_m,rise_m,x_m,z_m,metal_h,metal_v,concrete_h,concrete_v'
    np.savetxt(file, rows, fmt='%.5g', delimiter=',', header=header, comments='')


def random_row(random):
    """Three or four houses of five and nine storeys or between. The last one's roof is at z = 0."""
    roofs, start = [], 0
    for _ in range(random.integers(3, 5)):
        length, top = int(random.choice([12, 12, 14, 24])), int(random.choice([0, 0, -13, -13, -6, -1]))
        roofs.append([start, start + length, top])
        start += length + int(random.integers(20, 55))
    roofs[-1][2] = 0
    return roofs


folder = Path(sys.argv[1])
for length_m, mhz in ((6, 900), (9, 2100), (18, 700), (20, 1500), (45, 450)):
    write(folder / f'single/roof-{length_m}m-{mhz}.csv', [[0, length_m, 0]], -6, mhz, (25, 70, 150, 300), (2, 5, 12, 25))
rows_random = np.random.default_rng(9)
for number in range(8):
    row = random_row(rows_random)
    write(folder / f'rows/row{number}-420.csv', row, -18, 420, (50, 120), (3, 6, 12))
    (folder / f'rows/row{number}-420.json').write_text(json.dumps(row))

"""Reference solver for separate rectangles on a stack of layers, entirely in the spectral domain.

It has no mesh and no spatial Green function, so it checks a meshed solver. Seconds a frequency. Needs numpy and scipy.
SI units, exp(+j omega t), perfect flat metal. It reads the input of analyzeLayout, with these limits: rectangles must not
touch, a probe or via crosses the bottom layer only, and there are no line ports or slots.

Currents: Chebyshev polynomials with the edge condition on each rectangle; cosines along each post; radial currents that
spread from a post's top. A probe is driven by its coaxial line's TEM field across the hole in the ground plane.
"""

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy.optimize import brentq
from scipy.special import ive, jv, kve, yv

C0 = 299_792_458.0
ETA0 = 1.25663706127e-6 * C0


def as_list(value):
    return [] if value is None else value if isinstance(value, list) else [value]


def panels(edges, order=12):
    t, w = leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return (np.asarray(edges)[:-1, None] + half * (1 + t)).ravel(), (half * w).ravel()


class Stack:
    def __init__(self, frequency, layout):
        layers = as_list(layout.get("base"))[::-1] + [layout["substrate"]] + as_list(layout.get("cover"))
        self.k0 = 2 * np.pi * frequency / C0
        self.h = [layer["thickness"] for layer in layers]
        self.eps = [layer["permittivity"] * (1 - 1j * layer.get("lossTangent", 0)) for layer in layers]
        self.substrate, self.grounded = len(as_list(layout.get("base"))), layout.get("ground", True)
        self.beyond_poles = self.k0 * (max(map(abs, self.eps)) ** 0.5 + 1)

    def line(self, kr2, eps, tm):
        u = np.sqrt(kr2 - eps * self.k0**2 + 0j)
        return u, (1j * self.k0 * eps / u if tm else u / (1j * self.k0)) / ETA0

    def impedances(self, kr2, tm):
        """z[p][q]: minus the tangential field on top of layer p, for a unit current sheet on top of layer q."""
        n, lines = len(self.h), [self.line(kr2, eps, tm) for eps in self.eps]
        decay = [np.exp(-u * h) for (u, _), h in zip(lines, self.h)]
        tanh = [np.tanh(u * h) for (u, _), h in zip(lines, self.h)]
        through = lambda i, load: lines[i][1] * (load + lines[i][1] * tanh[i]) / (lines[i][1] + load * tanh[i])
        air = self.line(kr2, 1, tm)[1]
        down, up = [lines[0][1] / tanh[0] if self.grounded else through(0, air)], [air]
        for i in range(1, n):
            down.append(through(i, down[-1]))
            up.insert(0, through(n - i, up[0]))
        z = [[None] * n for _ in range(n)]
        for p in range(n):
            z[p][p] = 1 / (down[p] + up[p])
            for q in range(p + 1, n):
                sech = 2 * decay[q] / (1 + decay[q] ** 2)
                z[p][q] = z[q][p] = z[p][q - 1] * sech / (1 + up[q] / lines[q][1] * tanh[q])
        return z

    def outer_face(self, kr2, tm, below):
        """The same as a row of `impedances`, for the stack's top face or, with no ground, its bottom one."""
        z = self.impedances(kr2, tm)
        if not below:
            return z[-1]
        u, admittance = self.line(kr2, self.eps[0], tm)
        return [v / (np.cosh(u * self.h[0]) + self.line(kr2, 1, tm)[1] / admittance * np.sinh(u * self.h[0])) for v in z[0]]

    def path(self, extent, stop):
        """From 0 over the poles, then along the real axis to `stop`."""
        end, height = self.beyond_poles, min(0.3 * self.k0, 2 / extent)
        run = np.linspace(height, end - height, int(np.ceil(end / height / 1.5)) + 1) + 1j * height
        edges = [0, run[0] / 2, *run, end]
        while edges[-1] < stop:
            edges.append(edges[-1] + min(0.6 * edges[-1], 10 / extent))
        return panels(np.array(edges))


def window(k, stop):
    return np.exp(-((1.6 * k / stop) ** 8 * (k.imag == 0)))


def bessel(order, x):
    return jv(order, x if np.any(x.imag) else x.real)


def spectra(k, centre, half, count):
    """Transforms of T_n / sqrt(1 - t^2) on one side of a rectangle: [n, k]."""
    n = np.arange(count)[:, None]
    return np.pi * half * 1j**n * bessel(n, k * half) * np.exp(1j * k * centre)


def pair_rule(stack, a, b, stop):
    """Nodes, and weights [m, m', k] that integrate over all k a product of two sides' transforms."""
    k, w = stack.path(abs(a[0] - b[0]) + a[1] + b[1], stop)
    weights = (spectra(-k, *a)[:, None] * spectra(k, *b) + spectra(k, *a)[:, None] * spectra(-k, *b)) * w * window(k, stop)
    if a == b:  # the part that does not oscillate goes on past the cut-off
        start = max(stop / 12, 1.3 * a[2] / a[1], stack.beyond_poles)
        far, w = panels(np.concatenate([np.geomspace(start, stop, 6), np.geomspace(stop, 1e7 * stop, 12)[1:]]))
        n = np.arange(a[2])[:, None]
        j, y = jv(n, far * a[1]), yv(n, far * a[1])
        sign = ((-1j) ** n * 1j**n.T + 1j**n * (-1j) ** n.T)[..., None] * (np.pi * a[1]) ** 2
        mean = sign * (j[:, None] * j + y[:, None] * y) / 2 * w * (1 - window(far + 0j, stop))
        k, weights = np.concatenate([k, far]), np.concatenate([weights, mean], axis=2)
    return k, weights


class Rectangle:
    def __init__(self, shape, stack, orders):
        self.layer = stack.substrate + shape.get("level", 0)
        self.sides = [(shape["x"], shape["length"] / 2, orders[0] + 2), (shape["y"], shape["width"] / 2, orders[1] + 2)]
        eye = [np.eye(n + 2) for n in orders]
        vanishing = [(e[:-2] - e[2:]) / 2 for e in eye]  # U_m sqrt(1 - t^2), in the T_n / sqrt(1 - t^2)
        slope = [-np.arange(1, len(e) - 1)[:, None] / side[1] * e[1:-1] for e, side in zip(eye, self.sides)]
        across = [e[:-1] for e in eye]
        x, y = np.kron(vanishing[0], across[1]), np.kron(across[0], vanishing[1])
        self.jx, self.jy = np.vstack([x, 0 * y]), np.vstack([0 * x, y])
        self.divergence = np.vstack([np.kron(slope[0], across[1]), np.kron(across[0], slope[1])])
        self.size = len(self.jx)

    def clearance(self, x, y):
        return min(half - abs(at - centre) for at, (centre, half, _) in zip((x, y), self.sides))


def rectangle_block(stack, a, b, reach):
    (kx, wx), (ky, wy) = (pair_rule(stack, s, t, max(reach, 7 * max(s[2], t[2])) / min(s[1], t[1])) for s, t in zip(a.sides, b.sides))
    kr2 = kx[:, None] ** 2 + ky**2
    tm, te = (stack.impedances(kr2, kind)[a.layer][b.layer] for kind in (True, False))

    def integrate(kernel):
        t = wx.reshape(-1, len(kx)) @ kernel @ wy.reshape(-1, len(ky)).T / (4 * np.pi**2)
        return t.reshape(*wx.shape[:2], *wy.shape[:2]).transpose(0, 2, 1, 3).reshape(a.jx.shape[1], -1)

    sandwich = lambda p, t, q: p @ t.real @ q.T + 1j * (p @ t.imag @ q.T)
    vector = integrate(te)
    return sandwich(a.jx, vector, b.jx) + sandwich(a.jy, vector, b.jy) + sandwich(a.divergence, integrate((tm - te) / kr2), b.divergence)


class Post:
    """Its functions, in order: the cosines, the spreading currents, then the hole's field if it is a probe."""

    def __init__(self, post, stack, rectangles, cosines):
        self.x, self.y, self.a, self.stack, self.cosines = post["x"], post["y"], post["diameter"] / 2, stack, cosines
        self.b = post.get("outerDiameter", 3.35 * post["diameter"]) / 2 if "kind" in post else None
        self.clear = max(r.clearance(self.x, self.y) for r in rectangles if r.layer == 0)
        self.radii = [0.95 * self.clear]
        while self.radii[-1] > 2 * self.a:
            self.radii.append(self.radii[-1] / 1.7)
        self.size = cosines + len(self.radii) - 1 + bool(self.b)

    def gamma2(self, count):
        return (np.arange(count) * np.pi / self.stack.h[0]) ** 2 - self.stack.eps[0] * self.stack.k0**2

    def sources(self, kr):
        """Each function as an equivalent TM current sheet on top of the bottom layer."""
        ring, sinks = bessel(0, kr * self.a), [384 * bessel(4, kr * r) / (kr * r) ** 4 for r in self.radii]
        for n, g2 in enumerate(self.gamma2(self.cosines)):
            yield (-1) ** n * (ring * g2 / (kr**2 + g2) - sinks[0]) / kr
        for outer, inner in zip(sinks, sinks[1:]):
            yield (inner - outer) / kr
        if self.b:
            u, admittance = self.stack.line(kr**2, self.stack.eps[0], True)
            decay = np.exp(-u * self.stack.h[0])
            yield -admittance * 2 * decay / (1 - decay**2) * 2 * np.pi * (ring - bessel(0, kr * self.b)) / (kr * np.log(self.b / self.a))


def post_rectangle_block(stack, post, rectangle, reach):
    rules = []
    for at, (centre, half, count) in zip((post.x, post.y), rectangle.sides):
        stop = max(reach / 3 / post.clear, 4 * count / half)
        k, w = stack.path(abs(at - centre) + half + post.clear, stop)
        rules.append((k, (spectra(k, centre - at, half, count) + spectra(-k, centre - at, half, count)) * w * window(k, stop)))
    (kx, wx), (ky, wy) = rules
    kr = np.sqrt(kx[:, None] ** 2 + ky**2)
    field = stack.impedances(kr**2, True)[0][rectangle.layer] / kr / (4 * np.pi**2)
    return np.array([rectangle.divergence @ (wx @ (field * s) @ wy.T).ravel() for s in post.sources(kr)])


def post_block(stack, p, q):
    """The top face's part by integration; the part between parallel plates in closed form."""
    d, h, y = np.hypot(p.x - q.x, p.y - q.y), stack.h[0], 1j * stack.k0 * stack.eps[0] / ETA0
    stop = 60 * p.cosines / h + 60 / p.a if p is q else 400 / d + 40 / h
    kr, w = stack.path(d + 4 * p.a + (0 if p is q else p.clear + q.clear) + p.clear / 2, stop)
    w = w * kr * jv(0, kr * d) * stack.impedances(kr**2, True)[0][0] / (2 * np.pi) * (1 if p is q else window(kr, stop))
    block = (np.array(list(p.sources(kr))) * w) @ np.array(list(q.sources(kr))).T

    count = 20_000
    g2 = p.gamma2(count)
    g, lengths = np.sqrt(g2.real + 1j * (abs(g2.imag))), np.where(np.arange(count), h / 2, h)

    def rings(r, s):
        if p is q:
            return ive(0, g * min(r, s)) * kve(0, g * max(r, s)) * np.exp(g.real * min(r, s) - g * max(r, s))
        return ive(0, g * r) * ive(0, g * s) * kve(0, g * d) * np.exp(g.real * (r + s) - g * d)

    n = np.arange(p.cosines)
    block[n, n] += (lengths * g2 / y * rings(p.a, q.a))[n] / (2 * np.pi)
    if q.b:
        block[n, -1] -= (rings(p.a, q.a) - rings(p.a, q.b))[n] / np.log(q.b / q.a)
    if p.b:
        block[-1, n] -= (rings(p.a, q.a) - rings(p.b, q.a))[n] / np.log(p.b / p.a)
    if p.b and q.b:
        own = np.log(p.b / p.a) * (p is q)
        terms = (own - rings(p.a, q.a) + rings(p.a, q.b) + rings(p.b, q.a) - rings(p.b, q.b)) / (g2 * lengths)
        block[-1, -1] -= 2 * np.pi * y * (terms.sum() + count * terms[-1]) / (np.log(p.b / p.a) * np.log(q.b / q.a))
    return block


class Solution:
    """`admittance` is the ports' matrix; `currents[:, i]` holds the coefficients for one volt on port i, the others shorted."""

    def __init__(self, frequency, layout, orders=(14, 14), cosines=8, reach=120):
        self.stack = stack = Stack(frequency, layout)
        self.rectangles = [Rectangle(shape, stack, orders) for shape in layout["metal"]]
        probes = [p for p in layout["ports"] if p["kind"] == "probe"]
        self.posts = [Post(p, stack, self.rectangles, cosines) for p in probes + layout.get("vias", [])]
        parts = self.posts + self.rectangles
        blocks = [[None] * len(parts) for _ in parts]
        for i, a in enumerate(parts):
            for j, b in list(enumerate(parts))[i:]:
                block = (post_block(stack, a, b) if isinstance(b, Post) else
                         post_rectangle_block(stack, a, b, reach) if isinstance(a, Post) else rectangle_block(stack, a, b, reach))
                blocks[j][i], blocks[i][j] = block.T, block
        z = np.block(blocks)
        self.ends = np.cumsum([part.size for part in parts])
        holes = list(self.ends[: len(probes)] - 1)
        free = np.setdiff1d(np.arange(len(z)), holes)
        if probes:
            drive, direct = -z[np.ix_(free, holes)], -z[np.ix_(holes, holes)]
        else:
            drive, direct = np.array([self.gap_weights(port) for port in layout["ports"]]).T[free], 0
        scale = abs(np.diag(z)[free])[:, None] ** -0.5
        solved = scale * np.linalg.solve(scale * z[np.ix_(free, free)] * scale.T, scale * drive)
        self.admittance = direct + drive.T @ solved
        self.currents = np.zeros((len(z), drive.shape[1]), complex)
        self.currents[free], self.currents[holes, range(len(holes))] = solved, 1

    def gap_weights(self, port):
        weights = [np.zeros(post.size) for post in self.posts]
        for r in self.rectangles:
            (centre, half, count), (_, across, others) = r.sides
            lo, hi = (np.arccos(np.clip((port["x"] + s * port["gap"] / 2 - centre) / half, -1, 1)) for s in (1, -1))
            n = np.arange(count)
            means = (hi * np.sinc(n * hi / np.pi) - lo * np.sinc(n * lo / np.pi)) * half / port["gap"]
            weights.append(r.jx @ np.kron(means, np.pi * across * np.eye(others)[0]) * (r.clearance(port["x"], port["y"]) > 0))
        return np.concatenate(weights)

    def fields(self, voltages, theta, phi):
        """E_theta and E_phi, scaled so that their squares add up to watts per steradian. All angles on one side."""
        kr = self.stack.k0 * np.sin(theta) + 0j
        kx, ky = kr * np.cos(phi), kr * np.sin(phi)
        tm, te = (self.stack.outer_face(kr**2, kind, theta[0] > np.pi / 2) for kind in (True, False))
        along = across = 0
        for part, c in zip(self.posts + self.rectangles, np.split(self.currents @ voltages, self.ends[:-1])):
            if isinstance(part, Post):
                along = along + 1j * tm[0] * (c @ np.array(list(part.sources(kr)))) * np.exp(1j * (kx * part.x + ky * part.y))
            else:
                tx, ty = spectra(kx, *part.sides[0]), spectra(ky, *part.sides[1])
                jx, jy = (np.einsum("mn,mk,nk->k", (c @ j).reshape(len(tx), -1), tx, ty) for j in (part.jx, part.jy))
                along = along + tm[part.layer] * (jx * np.cos(phi) + jy * np.sin(phi))
                across = across + te[part.layer] * (jy * np.cos(phi) - jx * np.sin(phi))
        return np.array([along, across * np.cos(theta)]) * self.stack.k0 / (2 * np.pi * np.sqrt(2 * ETA0))

    def intensity(self, voltages, theta, phi):
        return (abs(self.fields(voltages, theta, phi)) ** 2).sum(0)

    def radiated_power(self, voltages):
        theta, w = panels(np.pi / 2 - np.append(np.pi / 2 * 0.5 ** np.arange(12), 0), 8)
        t, p = np.meshgrid(theta, (np.arange(48) + 0.5) * np.pi / 24, indexing="ij")
        sides = [t] if self.stack.grounded else [t, np.pi - t]
        u = sum(self.intensity(voltages, side.ravel(), p.ravel()) for side in sides)
        return float((w * np.sin(theta)) @ u.reshape(t.shape).mean(1) * 2 * np.pi)


def line_mode(frequency, layout, width, level=0, order=8):
    """Effective permittivity and power-current impedance of an endless lossless strip."""
    stack = Stack(frequency, layout)
    layer, side = stack.substrate + level, (0, width / 2, order + 2)
    ky, w = pair_rule(stack, side, side, 200 / side[1])
    eye = np.eye(order + 2)
    jx, jy = np.vstack([eye[:-1], 0 * eye[:-2]]), np.vstack([0 * eye[:-1], (eye[:-2] - eye[2:]) / 2])
    slope = np.vstack([0 * eye[:-1], -np.arange(1, order + 1)[:, None] / side[1] * eye[1:-1]])

    def reactance(beta):
        kr2 = beta**2 + ky**2
        tm, te = (stack.impedances(kr2, kind)[layer][layer] for kind in (True, False))
        vector, divergence = w @ te, slope - 1j * beta * jx
        z = (jx @ vector @ jx.T + jy @ vector @ jy.T + divergence.conj() @ (w @ ((tm - te) / kr2)) @ divergence.T) / (2 * np.pi)
        return (1 / np.linalg.inv(z)[0, 0]).imag / (np.pi * side[1]) ** 2

    betas = stack.k0 * np.linspace(max(map(abs, stack.eps)) ** 0.5 * 1.001, 0.99, 200)
    hi, lo = next((a, b) for a, b in zip(betas, betas[1:]) if reactance(b) > 0)
    beta = brentq(reactance, lo, hi, xtol=1e-12 * lo)
    return (beta / stack.k0) ** 2, -(reactance(beta * 1.00001) - reactance(beta * 0.99999)) / (4e-5 * beta)


def disc_resonance(frequency, layout, radius, count=10):
    """Frequency and Q of a disc's TM11 mode, near `frequency`: the pole of its response to a uniform field."""
    def response(f):
        stack = Stack(f, layout)
        kr, w = stack.path(2 * radius, 4000 / radius)
        x = kr * radius
        shapes = [(sign, 1, bessel(order + 2 * n + 1.5, x) / x**1.5) for sign, order in [(1, 0), (-1, 2)] for n in range(count)]
        shapes.append((0, 1, bessel(2.5, x) / x**0.5))  # the current that is singular along the rim carries no charge
        a, b = (np.array([shape[k] * shape[2] for shape in shapes]) for k in (0, 1))
        tm, te = (stack.impedances(kr**2, kind)[stack.substrate][stack.substrate] * kr * w for kind in (True, False))
        w = 1 + (kr.real > kr.real.max() / 2)  # the tail falls as 1/k, so what is cut off equals the last octave
        return np.linalg.inv((a * tm * w) @ a.T + (b * te * w) @ b.T)[0, 0]

    for spread in (0.05, 0.01, 0.01):
        t = np.linspace(-1, 1, 5)
        r = np.array([response(frequency * (1 + spread * v)) for v in t])
        pole = frequency * (1 + spread * np.linalg.lstsq(np.array([r, t**0, t, t**2]).T / abs(r).max() ** np.array([1, 0, 0, 0]), r * t, rcond=None)[0][0] / abs(r).max())
        frequency = pole.real
    return pole.real, pole.real / (2 * pole.imag)

"""Closed edges, in millimetres: {"points": [[x, y], ...]} or {"centre": [x, y], "diameter": d}."""
import numpy

SHARES = numpy.linspace(0, 1, 8, endpoint=False)


def sides_of(edge):
    starts = numpy.array(edge["points"], float)
    return zip(starts, numpy.roll(starts, -1, axis=0))


def samples_of(edge):
    if "centre" in edge:
        angles = numpy.linspace(0, 2 * numpy.pi, 997)
        return edge["centre"] + edge["diameter"] / 2 * numpy.column_stack([numpy.cos(angles), numpy.sin(angles)])
    return numpy.concatenate([start + numpy.outer(SHARES, end - start) for start, end in sides_of(edge)])


def distances(points, edges):
    """From each point to the nearest edge."""
    nearest = numpy.full(len(points), numpy.inf)
    for edge in edges:
        if "centre" in edge:
            nearest = numpy.minimum(nearest, abs(numpy.hypot(*(points - edge["centre"]).T) - edge["diameter"] / 2))
            continue
        for start, end in sides_of(edge):
            step = end - start
            shares = numpy.clip((points - start) @ step / max(step @ step, 1e-30), 0, 1)
            nearest = numpy.minimum(nearest, numpy.hypot(*(points - start - numpy.outer(shares, step)).T))
    return nearest


def difference(found, expected):
    """The farthest that a point on either set lies from the other set."""
    one_way = [distances(samples_of(edge), other).max() for own, other in [(found, expected), (expected, found)] for edge in own]
    return min(float(max(one_way, default=0)), 1e9)


def filled(edges, x, y):
    """Whether each point lies inside an odd number of the edges."""
    odd = numpy.zeros(numpy.broadcast(x, y).shape, bool)
    for edge in edges:
        if "centre" in edge:
            odd ^= numpy.hypot(x - edge["centre"][0], y - edge["centre"][1]) < edge["diameter"] / 2
            continue
        for (x0, y0), (x1, y1) in sides_of(edge):
            if y0 != y1:
                odd ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    return odd

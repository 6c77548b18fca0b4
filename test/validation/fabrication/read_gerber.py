"""What gerbv finds in Gerber and drill files: the edges that it writes out again, and the picture that it draws."""
import re
import subprocess

import numpy
from PIL import Image

from edges import difference, distances, filled

# Debian's build does not know its own version.
VERSION = "gerbv " + subprocess.getoutput("dpkg-query --show --showformat='${Version}' gerbv 2>/dev/null")
INCH = 25.4
# gerbv draws at most 2,000 pixels a side.
PIXEL = INCH / 1000
# Off the grid of the cases, so that no edge runs through the middles of pixels.
BORDER = 0.507
# gerbv predates X2. It logs each attribute, and rightly passes over it.
X2_ATTRIBUTE = re.compile("Unknown RS-274X extension found %T[FAD]%")


def gerbv(path, kind, options, faults):
    output = path.with_name(f"{path.name}.{kind}")
    run = subprocess.run(["gerbv", "-x", kind, "-o", output, *options, path], capture_output=True, text=True, check=True)
    faults += [f"{path.name}: {line}" for line in run.stderr.splitlines() if line.strip() and not X2_ATTRIBUTE.search(line)]
    return output


def rewritten(path, faults):
    """The contours and the flashes. gerbv writes points to 0.025 µm, and diameters to 2.5 µm."""
    text = gerbv(path, "rs274x", [], faults).read_text()
    assert "%FSLAX36Y36*%" in text and "%MOIN*%" in text, text
    diameters = {code: float(size) * INCH for code, size in re.findall(r"%ADD(\d+)C,([\d.]+)", text)}
    contours, flashes = [], []
    for aperture, x, y, code in re.findall(r"G54D(\d+)\*|X(-?\d+)Y(-?\d+)D0(\d)\*", text):
        if aperture:
            diameter = diameters[aperture]
            continue
        point = [int(x) * INCH / 1e6, int(y) * INCH / 1e6]
        if code == "3":
            flashes.append({"centre": point, "diameter": diameter})
        elif code == "2":
            contours.append({"points": [point]})
        else:
            contours[-1]["points"].append(point)
    return [contour for contour in contours if len(contour["points"]) > 1], flashes


def stray_pixels(path, expected, outline, faults):
    """In pixels: how far from an expected edge the farthest wrong pixel lies."""
    corners = numpy.array(outline["points"])
    origin = corners.min(axis=0) - BORDER
    size = corners.max(axis=0) + BORDER - origin
    window = [f"--dpi={INCH / PIXEL:.0f}", "--window_inch={:.6f}x{:.6f}".format(*size / INCH), "--origin={:.6f}x{:.6f}".format(*origin / INCH)]
    picture = gerbv(path, "png", [*window, "--border=0", "--background=#000000", "--foreground=#FFFFFFFF"], faults)
    drawn = numpy.array(Image.open(picture).convert("L"))[::-1] > 127
    x, y = (start + PIXEL * (numpy.arange(count) + 0.5) for start, count in zip(origin, drawn.shape[::-1]))
    wrong_rows, wrong_columns = numpy.nonzero(drawn != filled(expected, x[None, :], y[:, None]))
    return min(distances(numpy.column_stack([x[wrong_columns], y[wrong_rows]]), expected).max(initial=0) / PIXEL, 1e9)


def read(folder, case):
    faults, errors, pixels = [], [], []
    names = [f"{name}.gbr" for name in [*case["layers"], "Edge_Cuts"]] + [f"{name}.drl" for name in case["drills"]]
    paths = {name[:-4]: folder / f"{case['stem']}-{name}" for name in names}
    faults += [f"{path.name} is not expected" for path in {*folder.glob("*.gbr"), *folder.glob("*.drl")} - {*paths.values()}]
    for name, expected in {**case["layers"], **case["drills"], "Edge_Cuts": [case["outline"]]}.items():
        # gerbv cannot save an empty image, so there the picture alone must tell.
        contours, flashes = rewritten(paths[name], faults) if expected else ([], [])
        # A land within metal makes no edge. The picture shows whether it does lie within it.
        bare = [flash for flash in flashes if not filled(contours, *flash["centre"])]
        errors.append(difference(contours + bare, expected))
        if name != "Edge_Cuts":
            pixels.append(stray_pixels(paths[name], expected, case["outline"], faults))
    return {"outline": max(errors), "pixels": max(pixels), "faults": faults}

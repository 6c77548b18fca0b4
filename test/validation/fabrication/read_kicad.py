"""What KiCad finds in a footprint, and what its design rule check says of a board that holds it."""
import re

import pcbnew

from edges import difference, distances, filled, samples_of

VERSION = f"KiCad {pcbnew.Version()}"
LAYERS = {name: getattr(pcbnew, name) for name in ["F_Cu", "In1_Cu", "In2_Cu", "B_Cu", "F_Mask", "B_Mask"]}
COPPER = [name for name in LAYERS if name.endswith("Cu")]
# The tracks of a case lead nowhere.
HARMLESS = {"track_dangling"}


def from_kicad(point):
    return [point.x / 1e6, -point.y / 1e6]


def to_kicad(x, y):
    return pcbnew.wxPoint(round(x * 1e6), round(-y * 1e6))


def edges_of(polygons):
    polygons.Simplify(pcbnew.SHAPE_POLY_SET.PM_STRICTLY_SIMPLE)
    chains = []
    for i in range(polygons.OutlineCount()):
        chains += [polygons.Outline(i), *(polygons.Hole(i, j) for j in range(polygons.HoleCount(i)))]
    return [{"points": [from_kicad(chain.CPoint(k)) for k in range(chain.PointCount())]} for chain in chains]


def items_on(footprint, layer):
    pads = [pad for pad in footprint.Pads() if pad.IsOnLayer(layer) and (layer > pcbnew.B_Cu or pad.FlashLayer(layer))]
    return pads + [shape for shape in footprint.GraphicalItems() if shape.GetLayer() == layer]


def circle_of(pad, size):
    return {"centre": from_kicad(pad.GetPosition()), "diameter": size.x / 1e6}


def union_of(items):
    """KiCad's polygon for a round pad is 5 µm off, so those stay circles. One that adds nothing makes no edge."""
    union, circles = pcbnew.SHAPE_POLY_SET(), []
    for item in items:
        is_pad = isinstance(item, pcbnew.PAD)
        if is_pad and item.GetShape() == pcbnew.PAD_SHAPE_CIRCLE:
            circles.append(circle_of(item, item.GetSize()))
        else:
            union.BooleanAdd(item.GetEffectivePolygon() if is_pad else item.GetPolyShape(), pcbnew.SHAPE_POLY_SET.PM_FAST)
    edges = edges_of(union)
    return edges + [circle for circle in circles if not filled(edges, *samples_of(circle).T).all()]


def outline_error(footprint, case):
    errors = [difference(union_of(items_on(footprint, layer)), case["layers"].get(name, [])) for name, layer in LAYERS.items()]
    holes = [circle_of(pad, pad.GetDrillSize()) for pad in footprint.Pads() if pad.GetDrillSize().x]
    (courtyard,) = items_on(footprint, pcbnew.F_CrtYd)
    corners = {"points": [from_kicad(corner) for corner in courtyard.GetRectCorners()]}
    return max(*errors, difference(holes, case["drills"].get("PTH", [])), difference([corners], [case["outline"]]))


def net_faults(footprint, case):
    for name, x, y, number in case["nets"]:
        found = {pad.GetNumber() for pad in items_on(footprint, LAYERS[name]) if pad.HitTest(to_kicad(x, y))}
        if found != {number}:
            yield f"at {x}, {y} on {name} are pads {found}, not {number!r}"


def wire(board, footprint, case):
    """Gives each pad number a net, lays the case's tracks, and pours the last net on every layer, well past the antenna."""
    nets = {number: pcbnew.NETINFO_ITEM(board, f"net{number}") for number in sorted({pad.GetNumber() for pad in footprint.Pads()} - {""})}
    for net in nets.values():
        board.Add(net)
    for pad in footprint.Pads():
        if pad.GetNumber():
            pad.SetNet(nets[pad.GetNumber()])
    for number, x0, y0, x1, y1, width in case.get("tracks", []):
        track = pcbnew.PCB_TRACK(board)
        track.SetStart(to_kicad(x0, y0))
        track.SetEnd(to_kicad(x1, y1))
        track.SetWidth(round(width * 1e6))
        track.SetNet(nets[number])
        board.Add(track)
    edge = pcbnew.PCB_SHAPE(board, pcbnew.SHAPE_T_RECT)
    edge.SetLayer(pcbnew.Edge_Cuts)
    edge.SetStart(to_kicad(-60, 60))
    edge.SetEnd(to_kicad(60, -60))
    board.Add(edge)
    for name in COPPER:
        zone = pcbnew.ZONE(board)
        zone.SetLayer(LAYERS[name])
        if name == "B_Cu" and case["antenna"].get("ground", True):
            zone.SetNet(list(nets.values())[-1])
        zone.Outline().NewOutline()
        for x, y in [(-55, -55), (55, -55), (55, 55), (-55, 55)]:
            zone.Outline().Append(x * 10**6, y * 10**6)
        board.Add(zone)
    board.BuildConnectivity()
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())


def pour_faults(board, case):
    """Within the courtyard a pour may add no copper to the antenna's."""
    for zone in board.Zones():
        name = next(name for name in COPPER if LAYERS[name] == zone.GetLayer())
        expected = case["layers"].get(name, [])
        for edge in edges_of(pcbnew.SHAPE_POLY_SET(zone.GetFilledPolysList(zone.GetLayer()))):
            points = samples_of(edge)
            strays = filled([case["outline"]], *points.T) & ~filled(expected, *points.T)
            if (distances(points[strays], [case["outline"], *expected]) > 1e-3).any():
                yield f"a pour reaches into the antenna on {name}"


def rule_faults(board, report, case):
    assert pcbnew.WriteDRCReport(board, str(report), pcbnew.EDA_UNITS_MILLIMETRES, True)
    found = [kind for kind in re.findall(r"^\[(\w+)\]", report.read_text(), re.M) if kind not in HARMLESS]
    expected = ["unconnected_items"] * case.get("blindVias", 0)
    return [] if found == expected else [f"the design rule check reports {found}"]


def read(folder, case):
    footprint = pcbnew.FootprintLoad(str(folder / "library.pretty"), case["stem"])
    board = pcbnew.NewBoard(str(folder / "board.kicad_pcb"))
    board.SetCopperLayerCount(len(COPPER))
    board.Add(footprint)
    wire(board, footprint, case)
    board.Save(str(folder / "board.kicad_pcb"))
    return {
        "outline": outline_error(footprint, case),
        "faults": [*net_faults(footprint, case), *pour_faults(board, case), *rule_faults(board, folder / "rules.txt", case)],
        "name": footprint.GetValue(),
        "comment": footprint.GetDescription(),
    }

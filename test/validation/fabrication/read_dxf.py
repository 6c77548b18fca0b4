"""What ezdxf finds in a drawing."""
import ezdxf
from ezdxf import comments, recover

from edges import difference

VERSION = f"ezdxf {ezdxf.__version__}"


def edge_of(entity):
    if entity.dxftype() == "CIRCLE":
        return {"centre": list(entity.dxf.center.vec2), "diameter": 2 * entity.dxf.radius}
    assert entity.dxftype() == "POLYLINE" and entity.is_closed, entity
    return {"points": [list(point.vec2) for point in entity.points()]}


def read(folder, case):
    (path,) = folder.glob("*.dxf")
    drawing = ezdxf.readfile(path)
    audit = recover.readfile(path)[1]
    found = {name: [edge_of(entity) for entity in entities] for name, entities in drawing.modelspace().groupby("layer").items()}
    expected = {**case["layers"], **case["drills"], "Edge_Cuts": [case["outline"]]}
    faults = [fault.message for fault in audit.errors + audit.fixes]
    faults += [f"layer {name} is not declared" for name in found if name not in drawing.layers]
    if drawing.units != ezdxf.units.MM:
        faults.append("the unit is not the millimetre")
    return {
        "outline": max(difference(found.get(name, []), expected.get(name, [])) for name in {*found, *expected}),
        "faults": faults,
        "comments": [ezdxf.decode_dxf_unicode(tag.value) for tag in comments.from_file(path, codes=set())],
    }

"""Has each reader read the files in each folder, and saves what it found there. Usage: read.py FOLDER..."""
import json
import sys
from pathlib import Path

import read_dxf
import read_gerber
import read_kicad

for folder in map(Path, sys.argv[1:]):
    case = json.loads((folder / "case.json").read_text("utf-8"))
    readers = {"kicad": read_kicad, "gerber": read_gerber, "dxf": read_dxf}
    found = {name: {"version": reader.VERSION, **reader.read(folder, case)} for name, reader in readers.items()}
    (folder / "found.json").write_text(json.dumps(found))

"""Rewrites more-discs.json from patches.py. Each row's frequency is the guess for the next run."""

import json
from pathlib import Path

from patches import disc_resonance

path = Path(__file__).parent / "more-discs.json"
rows = json.loads(path.read_text())
for row in rows:
    frequency, q = disc_resonance(row["frequency"], row, row["radius"], count=14)
    row.update(frequency=float(f"{frequency:.5g}"), q=round(q, 2))
path.write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")

// The layouts that the benchmarks solve. Sizes are written in millimetres.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const FDTD_CASES = fileURLToPath(new URL('../../test/reference/layouts.json', import.meta.url));

export const fdtdCase = (name) =>
  JSON.parse(readFileSync(FDTD_CASES, 'utf8')).find((each) => each.name === name);

const rectangle = (...sizes) => {
  const [x, y, length, width] = sizes.map((size) => size * 1e-3);
  return { kind: 'rectangle', x, y, length, width };
};

const corners = [0, 44].flatMap((x) => [-17, 17].map((y) => [x, y]));

/** Four inset patches, fed in phase by a tree of lines from one port. */
export const patchArray = {
  frequency: 5.85e9,
  substrate: { thickness: 1.524e-3, permittivity: 3.55, lossTangent: 0.0027 },
  conductor: { conductivity: 5.8e7 },
  metal: [
    ...corners.flatMap(([x, y]) => [rectangle(x + 6.5, y, 13, 17), rectangle(x - 2.5, y, 5, 0.9)]),
    ...[-5, 39].map((x) => rectangle(x, 0, 0.9, 34.9)),
    rectangle(17, 0, 44, 1.8),
    rectangle(17, -16, 3.4, 32),
  ],
  slots: corners.flatMap(([x, y]) => [-0.85, 0.85].map((side) => rectangle(x + 1.5, y + side, 3, 0.8))),
  ports: [{ kind: 'line', x: 17e-3, y: -32e-3 }],
};

/** Rectangles and probes, turned about the origin. The rectangles become polygons. */
export function turnedBy({ metal, ports, ...board }, degrees) {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  const turn = (x, y) => ({ x: cos * x - sin * y, y: sin * x + cos * y });
  const corners = ({ x, y, length, width }) =>
    [-1, 1, 1, -1].map((side, k) =>
      Object.values(turn(x + (side * length) / 2, y + (k < 2 ? -width : width) / 2)),
    );
  return {
    ...board,
    metal: metal.map((shape) => ({ kind: 'polygon', points: corners(shape) })),
    ports: ports.map((port) => ({ ...port, ...turn(port.x, port.y) })),
  };
}

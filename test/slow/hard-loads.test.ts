import { describe, expect, it } from 'vitest';
import { analyzeLayout, sweepLayout } from '../../src/index.js';
import { loadsAt, reflectionOf, terminated, testLoads, tolerance } from '../antennas/layout/loads.js';
import {
  board,
  box,
  distanceInS,
  line,
  over,
  plate,
  probe,
  strips,
  via,
  withPort,
} from '../antennas/layout/support.js';
import { expectClose } from '../support/close.js';

describe.each([
  ['probe', { ...plate, ports: [probe(-4, 0), probe(4, 3)] }],
  ['line', { ...board, metal: [box(0, 0, 8, 3)], ports: [line(-4, 0), line(4, 0)] }],
])('a %s with a load acts as that port terminated by hand', (_, layout) => testLoads(layout));

it('a shorted probe is a via', () => {
  const shorted = analyzeLayout({
    ...plate,
    tolerance,
    ports: [...plate.ports, { ...probe(5, 0), load: 0 }],
  });
  expect(distanceInS(shorted, analyzeLayout({ ...plate, tolerance, vias: [via(5, 0)] }))).toBeLessThan(
    tolerance,
  );
});

it('a circuit follows frequency through a sweep', () => {
  const frequencies = [8.5e9, 9e9, 9.5e9];
  const load = loadsAt(9e9)[3][1];
  const [both, loaded] = [strips, withPort(strips, 1, { load })].map((layout) =>
    sweepLayout({ ...over(layout, frequencies), tolerance }),
  );
  frequencies.forEach((frequency, i) => {
    const expected = reflectionOf(terminated(both.points[i], loadsAt(frequency)[3][2]));
    expectClose(loaded.points[i].scatteringMatrix[0][0], expected, { absolute: tolerance });
  });
});

// Rewrites features.json: `node test/validation/nec2c/generate-features.js`, with nec2c installed.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { stripAsWire, writeDeck } from './deck.js';
import { parseOutput } from './output.js';
import { runNec2c } from './run.js';

const frequency = 299_792_458;
const substrate = { thickness: 0.25, permittivity: 1 };
const solve = (model) => parseOutput(runNec2c(writeDeck(model)));

/** Each gap is the wire's middle segment. */
function strips(elements, segments) {
  const middle = (i) => ({ wire: i + 1, segment: (segments + 1) / 2 });
  return {
    elements: elements.map((strip) => ({ ...strip, feed: { ...strip.feed, gap: strip.length / segments } })),
    model: {
      wires: elements.map((strip) => stripAsWire({ ...strip, height: substrate.thickness, segments })),
      sources: elements.flatMap(({ load, feed }, i) =>
        load ? [] : { ...middle(i), voltage: feed?.voltage },
      ),
      loads: elements.flatMap(({ load }, i) => (load ? { ...middle(i), impedance: load } : [])),
    },
  };
}

function loadedYagi() {
  const width = 0.001;
  const { elements, model } = strips(
    [
      { x: 0, y: -0.2, length: 0.48, width, load: { resistance: 5, inductance: 90e-9, capacitance: 5e-12 } },
      { x: 0, y: 0, length: 0.48, width },
      {
        x: 0,
        y: 0.2,
        length: 0.4,
        width,
        load: { resistance: 900, inductance: 30e-9, capacitance: 2e-12, connection: 'parallel' },
      },
    ],
    161,
  );
  const [frequencies, toward] = [
    { start: 260e6, stop: 340e6, points: 17 },
    { thetaDeg: 40, phiDeg: 70 },
  ];
  const points = solve({ ...model, frequency: frequencies, pattern: toward }).map((point) => ({
    impedance: point.sources[0].impedance,
    gainDbi: point.pattern[0].gainDbi,
    efficiency: point.efficiency,
  }));
  return { input: { substrate, elements, frequencies, toward }, points };
}

function taperedLine() {
  const weights = [0.5, 0.7, 0.9, 1, 1, 0.9, 0.7, 0.5];
  const { elements, model } = strips(
    weights.map((re, i) => ({
      x: 0,
      y: (i - 3.5) / 2,
      length: 0.47,
      width: 0.002,
      feed: { voltage: { re, im: 0 } },
    })),
    81,
  );
  const [{ pattern }] = solve({
    ...model,
    frequency,
    pattern: { thetaDeg: { start: 0, stop: 89, points: 891 }, phiDeg: 90 },
  });
  // The report rounds gains to 0.01 dB, but gives the field five figures.
  const size = (i) => pattern[Math.abs(i)]?.ePhi[0];
  const lobes = pattern.filter((_, i) => size(i) >= size(i - 1) && size(i) > size(i + 1));
  return {
    input: { frequency, substrate, elements },
    lobes: lobes.map(({ thetaDeg, gainDbi }) => ({ thetaDeg, gainDbi })),
  };
}

function crossedDipoles() {
  const wire = (x, y, z) => ({ from: [-x, -y, z], to: [x, y, z], radius: 2.5e-4, segments: 21 });
  return [1, -0.5].flatMap((im) => {
    const sources = [
      { wire: 1, segment: 11 },
      { wire: 2, segment: 11, voltage: { re: 0.2, im } },
    ];
    const directions = { thetaDeg: { start: -60, stop: 30, points: 4 }, phiDeg: 20 };
    return solve({
      wires: [wire(0.24, 0, 0.25), wire(0, 0.24, 0.26)],
      sources,
      frequency,
      pattern: directions,
    })[0].pattern;
  });
}

const answers = new URL('features.json', import.meta.url);
const solved = { loadedYagi: loadedYagi(), taperedLine: taperedLine(), crossedDipoles: crossedDipoles() };
writeFileSync(
  answers,
  await format(JSON.stringify(solved), { ...(await resolveConfig(answers)), parser: 'json' }),
);

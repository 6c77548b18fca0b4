// Everything that takes time. It runs in a worker, so it takes and gives plain data.
import {
  analyzeDipole,
  designDipole,
  powerBudget,
  radiationPattern,
  readTouchstone,
  sweepDipole,
} from 'microstrip-mom';
import { UNITS, dipoleOf, inSi, rounded, type Setup } from './setup.js';
import { thinned } from './thin.js';

const SWEEP_POINTS = 401;
/** Enough to stay on a resonance whose Q is in the thousands. */
const TUNED_DIGITS = 7;

export const jobs = {
  solve(setup: Setup) {
    const result = analyzeDipole({ ...dipoleOf(setup), method: 'galerkin' });
    return {
      result,
      ePlane: radiationPattern(result, { cut: 'E-plane' }),
      hPlane: radiationPattern(result, { cut: 'H-plane' }),
      power: powerBudget(result),
    };
  },

  sweep(setup: Setup, onProgress: (share: number) => void) {
    const { frequency, ...dipole } = dipoleOf(setup);
    const reach = frequency * inSi(setup, 'span');
    const frequencies = { start: frequency - reach, stop: frequency + reach, points: SWEEP_POINTS };
    return sweepDipole({ ...dipole, frequencies, onProgress });
  },

  tune({ setup, match }: { setup: Setup; match?: number }): Pick<Setup, 'length' | 'offset'> {
    const { frequency, width, substrate, conductor, feed } = dipoleOf(setup);
    const { input } = designDipole({
      frequency,
      width,
      substrate,
      conductor,
      feed: { gap: feed?.gap },
      match,
    });
    const inMillimetres = (metres: number): number => rounded(metres / UNITS.mm, TUNED_DIGITS);
    return { length: inMillimetres(input.length), offset: inMillimetres(input.feed.offset) };
  },

  async read(file: File) {
    const ports = /\.s(\d+)p$/i.exec(file.name)?.[1];
    const whole = readTouchstone(await file.arrayBuffer(), ports ? { ports: Number(ports) } : {});
    return {
      data: { ...thinned(whole), warnings: whole.warnings },
      ports: whole.ports,
      count: whole.points.length,
    };
  },
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

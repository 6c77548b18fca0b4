import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { stripAsWire, writeDeck } from '../../test/validation/nec2c/deck.js';
import { parseOutput } from '../../test/validation/nec2c/output.js';
import { runNec2c } from '../../test/validation/nec2c/run.js';

export const nec2c = {
  /** How to get it, if it is not here. */
  install: spawnSync('nec2c', ['-v']).error ? 'apt-get install nec2c' : undefined,

  /** The report for a centre-fed strip in air. `frequency` is a number or `{ start, stop, points }`. */
  run({ length, width, substrate, segments, frequency }) {
    const wires = [stripAsWire({ length, width, height: substrate.thickness, segments })];
    return runNec2c(writeDeck({ wires, sources: [{ wire: 1, segment: (segments + 1) / 2 }], frequency }));
  },

  /** Kept apart from `run`, so that our parsing is not counted as its time. */
  impedances: (report) =>
    parseOutput(report).map(({ sources: [{ impedance }] }) => ({ re: impedance[0], im: impedance[1] })),
};

/** `{ library }`, or `{ install }` if the package is not here. */
export async function importPeer(name) {
  try {
    return { library: await import(name) };
  } catch (error) {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return { install: 'npm ci' };
  }
}

const PYTHON = '/usr/bin/python3';
const FDTD_SCRIPT = fileURLToPath(new URL('../../test/reference/fdtd.py', import.meta.url));

export const openEms = {
  /** How to get it, if it is not here. Looking takes a while, so it waits until it is asked. */
  get install() {
    return spawnSync(PYTHON, ['-c', 'import openEMS']).status === 0
      ? undefined
      : 'apt-get install python3-openems';
  },

  /** The coarse run of a one-port case, timed by the script itself. */
  run(cases, name) {
    const { status, stdout, stderr } = spawnSync(PYTHON, [FDTD_SCRIPT, cases, name], { encoding: 'utf8' });
    if (status !== 0) throw new Error(`openEMS failed: ${stderr.slice(-300)}`);
    const { seconds, s } = JSON.parse(stdout.slice(stdout.indexOf('{"frequencies"')));
    return { ms: 1000 * seconds, reflections: s.map(([[[re, im]]]) => ({ re, im })) };
  },
};

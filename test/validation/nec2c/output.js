// Reads nec2c's printed report, which gives five significant figures. Complex numbers are [re, im].

/**
 * @typedef {object} Ray The far field in one direction.
 * @property {number} thetaDeg
 * @property {number} phiDeg
 * @property {number} gainDbi A null is -999.99.
 * @property {number} minorOverMajor The axes of the polarization ellipse.
 * @property {string} sense LINEAR, RIGHT or LEFT.
 * @property {number[]} eTheta Magnitude, and phase in degrees.
 * @property {number[]} ePhi
 *
 * @typedef {object} Point The solution at one frequency.
 * @property {number} frequency Hertz.
 * @property {{ wire: number, current: number[], impedance: number[] }[]} sources
 * @property {{ wire: number, current: number[] }[]} segments Amperes at each centre, wire by wire.
 * @property {number} efficiency Radiated power over input power.
 * @property {Ray[]} pattern
 */

/** @returns {Point[]} */
export function parseOutput(report) {
  const sections = report.split(/-+ FREQUENCY -+/).slice(1);
  if (sections.length === 0) throw new Error(`nec2c solved nothing. Its report ends:\n${report.slice(-400)}`);
  return sections.map((section) => ({
    frequency: Math.round(numberAfter(section, 'FREQUENCY :') * 1e6),
    sources: table(section, 'ANTENNA INPUT PARAMETERS').map((row) => ({
      wire: row[0],
      current: row.slice(4, 6),
      impedance: row.slice(6, 8),
    })),
    segments: table(section, 'CURRENTS AND LOCATION').map((row) => ({
      wire: row[1],
      current: row.slice(6, 8),
    })),
    efficiency: numberAfter(section, 'RADIATED POWER=') / numberAfter(section, 'INPUT POWER   ='),
    pattern: table(section, 'RADIATION PATTERNS').map((row) => ({
      thetaDeg: row[0],
      phiDeg: row[1],
      gainDbi: row[4],
      minorOverMajor: row[5],
      sense: row.word,
      eTheta: row.slice(7, 9),
      ePhi: row.slice(9, 11),
    })),
  }));
}

function numberAfter(section, label) {
  const value = parseFloat(section.split(label)[1]);
  if (Number.isNaN(value)) throw new Error(`nec2c's report has no number after "${label}".`);
  return value;
}

/** The first unbroken run of numeric rows under a heading, each with its `word` if it has one. */
function table(section, heading) {
  const rows = [];
  for (const line of section.split(heading)[1]?.split('\n') ?? []) {
    // Matched, not split on spaces: a wide negative number can touch its neighbour.
    if (/^\s*-?\d/.test(line))
      rows.push(
        Object.assign(line.match(/-?\d+(\.\d+)?(E[-+]\d+)?/g).map(Number), {
          word: /[A-Z]{2,}/.exec(line)?.[0],
        }),
      );
    else if (rows.length > 0) break;
  }
  return rows;
}

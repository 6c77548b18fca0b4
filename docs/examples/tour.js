// A first look at the library. Run it with `npm start`.
import {
  analyzeDipole,
  designDipole,
  designPatch,
  laminates,
  metals,
  powerBudget,
  radiationPattern,
  sweepDipole,
  sweepPatch,
} from 'microstrip-mom';

const ohms = ({ re, im }, digits) =>
  `${re.toFixed(digits)} ${im < 0 ? '-' : '+'} j${Math.abs(im).toFixed(digits)}`;
const printRow = (...cells) => console.log(cells.map((cell) => String(cell).padStart(18)).join(''));

function textbookDipole() {
  const frequency = 1e9;
  const wavelength = 3e8 / frequency;
  const dipole = {
    frequency,
    length: wavelength / 2,
    width: wavelength / 1000,
    substrate: { thickness: wavelength / 4, permittivity: 1 },
  };
  const table = [
    { segments: 10, re: 95.2, im: 72.4 },
    { segments: 20, re: 97.3, im: 73.6 },
    { segments: 30, re: 98.0, im: 74.7 },
    { segments: 40, re: 98.4, im: 75.5 },
  ];

  console.log('1. The textbook dipole: λ/2 long, λ/1000 wide, in air λ/4 over ground\n');
  printRow('Segments', 'Table 4.4A.1, Ω', 'Point matching, Ω');
  for (const printed of table) {
    const { impedance } = analyzeDipole({ ...dipole, method: 'point-matching', segments: printed.segments });
    printRow(printed.segments, ohms(printed, 1), ohms(impedance, 2));
  }
  console.log(`
   The lengths come from λ = 3e8/f, because the table appears to have been made that way.
   The library uses the exact speed of light; with λ = c/f the reactance is 0.9 Ω lower.`);

  const { impedance, errorEstimate } = analyzeDipole(dipole);
  console.log(`
   Point matching is still drifting at 40 segments. The default method, Galerkin's, refines
   until it converges: ${ohms(impedance, 2)} Ω ± ${errorEstimate.toPrecision(1)} Ω, with a gap as long as the strip is wide.
`);
}

function printedDipole() {
  const board = {
    width: 0.5e-3,
    substrate: { ...laminates.duroid5880, thickness: 3.175e-3 },
    conductor: metals.copper,
  };
  const result = designDipole({ ...board, frequency: 9e9, match: 50 });
  const { length, feed } = result.input;
  const { resonances, bands } = sweepDipole({
    ...result.input,
    frequencies: { start: 8e9, stop: 10e9, points: 201 },
  });
  const { peak, beamwidthDeg } = radiationPattern(result, { cut: 'E-plane' });
  const power = powerBudget(result);
  const percent = (watts) => `${((100 * watts) / power.input).toFixed(1)}%`;

  console.log(`2. A 50 Ω dipole for 9 GHz: a copper strip 0.5 mm wide on 3.175 mm of RT/duroid 5880

   Etch        ${(1e3 * length).toFixed(2)} mm long, fed ${(1e3 * feed.offset).toFixed(2)} mm from the centre
   Impedance   ${ohms(result.impedance, 2)} Ω ± ${result.errorEstimate.toPrecision(1)} Ω
   Resonance   ${(resonances[0].frequency / 1e9).toFixed(3)} GHz; VSWR under 2 from ${(bands[0].start / 1e9).toFixed(2)} to ${(bands[0].stop / 1e9).toFixed(2)} GHz
   Gain        ${peak.gainDbi.toFixed(2)} dBi, with an E-plane beam ${beamwidthDeg.toFixed(0)}° wide
   Efficiency  ${percent(power.spaceWave)}; surface waves take ${percent(power.surfaceWave)}, the dielectric ${percent(power.dielectricLoss)} and the metal ${percent(power.conductorLoss)}

   The error estimate covers the numerical solution only. The model has an infinite board,
   thin metal, an ideal gap and one current profile across the width.`);
  for (const { message } of result.warnings) console.log(`   Warning: ${message}`);
}

const mm = (metres) => `${(1e3 * metres).toFixed(2)} mm`;
const FEEDS = {
  probe: ({ x, diameter }) => `a pin ${mm(diameter)} thick, ${mm(-x)} from the centre`,
  line: ({ width, inset, notch }) =>
    `a line ${mm(width)} wide, inset ${mm(inset)} between notches of ${mm(notch)}`,
};

function patch(kind) {
  const { input, impedance, returnLossDb, errorEstimate, gainDbi, radiationEfficiency, warnings } =
    designPatch({
      frequency: 2.45e9,
      substrate: { ...laminates.fr4, thickness: 1.6e-3 },
      conductor: metals.copper,
      feed: { kind },
    });
  const [band] = sweepPatch({ ...input, frequencies: { start: 2.4e9, stop: 2.5e9, points: 101 } }).bands;

  console.log(`
   Feed        ${FEEDS[kind](input.feed)}
   Etch        ${mm(input.length)} long and ${mm(input.width)} wide
   Match       ${ohms(impedance, 1)} Ω, a return loss of ${returnLossDb.toFixed(0)} dB; S11 is good to ± ${errorEstimate.toPrecision(1)}
   Bandwidth   ${(100 * band.fractionalBandwidth).toFixed(1)}%: VSWR under 2 from ${(band.start / 1e9).toFixed(3)} to ${(band.stop / 1e9).toFixed(3)} GHz
   Gain        ${gainDbi.toFixed(1)} dBi
   Efficiency  ${(100 * radiationEfficiency).toFixed(0)}%`);
  for (const { message } of warnings) console.log(`   Warning: ${message}`);
}

textbookDipole();
printedDipole();
console.log('\n3. A 50 Ω patch for 2.45 GHz with each feed: copper on 1.6 mm of FR-4');
patch('probe');
patch('line');

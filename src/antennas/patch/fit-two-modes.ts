// Reads the circuit of two-modes.ts off a solved patch and two more solves beside its frequency.
import { heightOf } from '../../green/levels.js';
import { slabOf } from '../../green/slab.js';
import {
  ONE,
  abs,
  absSquared,
  complex,
  conj,
  div,
  mul,
  scale,
  sub,
  type ComplexLike,
} from '../../math/complex.js';
import { clamp } from './cavity.js';
import { broadsideFields, type CircularTrial } from './circular-trial.js';
import { WIDEST_STEP, poleThrough, stepToSee } from './locus.js';
import { shunted, type TwoModes } from './two-modes.js';

/** Radians. */
const LARGEST_SKEW = 0.6;
/** Apart from its resonance, a mode's field for one ampere grows as about this power of the frequency. */
const FIELD_GROWTH = 1.5;
/** What a susceptance of zero counts for, against the square of an impedance's relative slope. */
const WEIGHT_OF_NONE = 4;
/** The share by which the susceptance may be off. */
const SUSCEPTANCE_DOUBT = 0.02;
/** Ohms for each radian of the patch's height over the ground: more than the thinnest pin has. */
const MOST_PIN_REACTANCE = 500;

/**
 * @param sideOfProbe - The sign of its y, with its x negative.
 * @returns A fit for the trials of one design. The susceptance shows only where the impedance moves with frequency,
 * which at a circular field it hardly does, so each trial adds its evidence to that of the earlier ones.
 */
export function twoModeFit(source: ComplexLike, sideOfProbe: number): (trial: CircularTrial) => TwoModes {
  let [step, evidence, weight, pinReactance] = [WIDEST_STEP, 0, WEIGHT_OF_NONE, 0];
  return (trial) => {
    const samples = [trial.nearby(-step), trial, trial.nearby(step)];
    const fields = samples.map(broadsideFields);
    // The port drops out of the ratio of the two fields, which leaves each mode's own pole.
    const poles = [0, 1].map((axis) =>
      poleThrough(
        fields.map((field) => div(field[axis], field[1 - axis])),
        step,
      ),
    );

    // Without its pole, a mode's field follows the current that passes the susceptance B, which is 1 − jBZ.
    const nearer = abs(poles[0]) < abs(poles[1]) ? 0 : 1;
    const passing = (index: number, offset: number): ComplexLike =>
      scale(mul(fields[index][nearer], sub(complex(offset), poles[nearer])), (1 + offset) ** -FIELD_GROWTH);
    const ratio = div(passing(2, step), passing(0, -step));
    const change = sub(mul(ratio, samples[0].impedance), samples[2].impedance);
    const unit = 4 * step ** 2 * (absSquared(trial.impedance) + absSquared(source));
    evidence += mul(sub(ratio, ONE), conj(change)).im / unit;
    weight += absSquared(change) / unit;

    step = Math.max(...poles.map(({ re, im }) => stepToSee(re, Math.abs(im))));
    const [ex, ey] = fields[1];
    const susceptance = evidence / weight;
    const inner = shunted(trial.impedance, -susceptance);
    const circuit = seriesCircuit(inner, [ex, scale(ey, -sideOfProbe)], poles);

    // Behind a large susceptance, modes that are driven far too hard hide the pin.
    const doubt = SUSCEPTANCE_DOUBT * susceptance * absSquared(inner);
    const matters = shunted(source, susceptance).re;
    const slab = slabOf(trial.layout);
    const most = MOST_PIN_REACTANCE * slab.wavenumber * heightOf(slab) + matters;
    pinReactance += (clamp(circuit.pinReactance, -most, most) - pinReactance) / (1 + (doubt / matters) ** 2);
    return { ...circuit, pinReactance, susceptance };
  };
}

/**
 * The modes and the pin that have this impedance and this ratio of the fields exactly, so that the model's errors only slow a search.
 *
 * @param fields - Signed as if the probe drove both modes alike.
 */
function seriesCircuit(
  inner: ComplexLike,
  fields: ComplexLike[],
  poles: ComplexLike[],
): Omit<TwoModes, 'susceptance'> {
  const tangents = poles.map(({ re, im }) => -re / Math.abs(im));
  const total = absSquared(fields[0]) + absSquared(fields[1]);
  const realParts = fields.map((field) => (inner.re * absSquared(field)) / total);
  const lead = mul(fields[1], conj(fields[0]));
  const skew = Math.atan2(lead.im, lead.re) - Math.atan(tangents[0]) + Math.atan(tangents[1]);
  return {
    modes: poles.map(({ re, im }, i) => ({
      offset: re,
      halfWidth: Math.abs(im),
      resistance: realParts[i] * (1 + tangents[i] ** 2),
    })),
    pinReactance: inner.im + realParts[0] * tangents[0] + realParts[1] * tangents[1],
    skew: clamp(Math.atan2(Math.sin(skew), Math.cos(skew)), -LARGEST_SKEW, LARGEST_SKEW),
  };
}

// Sources on the ports: equation (29), on the small port matrix alone.
import { Complex } from 'complex.js';
import { entryAt, matrixOf } from '../math/blocks.js';
import { ONE, abs, add, complex, div, mul, scale, sub, type ComplexLike } from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { scaledAndShifted } from '../network/ports.js';
import { luFactor, luSolveMany } from '../solver/lu.js';
import { multiply } from '../solver/multiply.js';
import type { GapState } from './transmitter.js';

/**
 * One gap of an array while all the sources are on.
 *
 * @group Arrays
 */
export interface ActiveGap {
  /** Peak volts across the gap. */
  gapVoltage: Complex;
  /** Peak amperes through it, along +x. */
  gapCurrent: Complex;
  /** Their ratio, in ohms. Where power leaves the strip its real part is negative: at a load it is minus the load. */
  activeImpedance: Complex;
  /** The reflection of `activeImpedance` against `referenceImpedance`. It passes 1 where power leaves the strip. */
  activeReflection: Complex;
}

const LARGEST_RATIO = 1e30;

/** A ratio that stays finite, and so survives JSON, at a gap with no current or no incoming wave. */
function finiteRatio(top: ComplexLike, bottom: ComplexLike): Complex {
  if (abs(top) === 0) return new Complex(0, 0);
  return new Complex(abs(top) < LARGEST_RATIO * abs(bottom) ? div(top, bottom) : complex(LARGEST_RATIO));
}

export function activeGap(voltage: ComplexLike, current: ComplexLike, reference: number): ActiveGap {
  return {
    gapVoltage: new Complex(voltage),
    gapCurrent: new Complex(current),
    activeImpedance: finiteRatio(voltage, current),
    activeReflection: finiteRatio(
      sub(voltage, scale(current, reference)),
      add(voltage, scale(current, reference)),
    ),
  };
}

/** The sources' voltages have one row for each port, and one column for each way of driving them. */
export interface Sources {
  voltages: ComplexMatrix;
  impedance: ComplexLike;
}

/** The voltage across each port and the current through it, laid out like the sources' voltages. */
export function drivePorts(
  impedance: ComplexMatrix,
  sources: Sources,
): Record<'volts' | 'amperes', ComplexMatrix> {
  const amperes = luSolveMany(
    luFactor(scaledAndShifted(impedance, ONE, sources.impedance)),
    sources.voltages,
  );
  // Of the two equal forms, Z·I and Vs − Zg·I, take the one that is not a small difference of large terms.
  if (abs(sources.impedance) > abs(entryAt(impedance, 0, 0)))
    return { volts: multiply(impedance, amperes), amperes };
  const volts = matrixOf(amperes.rows, amperes.columns, (port, column) =>
    sub(entryAt(sources.voltages, port, column), mul(sources.impedance, entryAt(amperes, port, column))),
  );
  return { volts, amperes };
}

/** The voltage and current at each port, for one way of driving them. */
export function portStates(impedance: ComplexMatrix, sources: Sources): GapState[] {
  const { volts, amperes } = drivePorts(impedance, sources);
  return Array.from({ length: impedance.rows }, (_, port) => ({
    voltage: entryAt(volts, port, 0),
    current: entryAt(amperes, port, 0),
  }));
}

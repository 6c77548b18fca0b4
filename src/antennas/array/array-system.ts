// Fills the matrix of a whole array from the blocks of its strips and their pairs.
import type { MutualIntegrator } from '../../assembly/strip/mutual-block.js';
import type { ProgressListener } from '../../input/progress.js';
import { abs, scale, type ComplexLike } from '../../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { lumpedAt } from '../../network/lumped.js';
import type { PrintedArray, PrintedElement } from './array-input.js';
import { probeCount, type ElementModel } from './element-model.js';

/** A strip with its place in the system. */
export interface Member {
  outline: PrintedElement;
  functions: ElementModel;
  firstUnknown: number;
  firstProbe: number;
  /** Ohms across its gap at this frequency: 0 for a port. */
  load: ComplexLike;
}

export interface ArraySystem {
  matrix: ComplexMatrix;
  /** The rows that the probes would add to `matrix`. */
  probeRows: ComplexMatrix;
}

/** A load above this is as good as open, and would drown the matrix in rounding. */
const LARGEST_LOAD = 1e10;
/** Offsets that agree to this share of a strip's width are the same. */
const SAME_OFFSET = 1e-8;
/** Irregular arrays never repeat a block, so keeping more would only cost memory. */
const MOST_KEPT_BLOCKS = 10_000;

/** The share of a load that goes into the matrix: all of it, unless it is as good as open. */
export const solvedShareOf = (load: ComplexLike): number => Math.min(1, LARGEST_LOAD / abs(load));

export function membersOf({ elements, frequency }: PrintedArray, models: ElementModel[]): Member[] {
  let [unknowns, probes] = [0, 0];
  return elements.map((outline, i) => {
    const load = lumpedAt(outline.load ?? 0, frequency);
    const member = { outline, functions: models[i], firstUnknown: unknowns, firstProbe: probes, load };
    unknowns += models[i].solvedCount;
    probes += probeCount(models[i]);
    return member;
  });
}

export function fillSystem(
  members: Member[],
  integrate: MutualIntegrator,
  onProgress: ProgressListener,
): ArraySystem {
  const last = members[members.length - 1];
  const unknowns = last.firstUnknown + last.functions.solvedCount;
  const system = {
    matrix: zeroMatrix(unknowns, unknowns),
    probeRows: zeroMatrix(last.firstProbe + probeCount(last.functions), unknowns),
  };
  const blocks = new Map<string, ComplexMatrix>();
  members.forEach((a, i) => {
    onProgress((i / members.length) ** 2);
    place(system, a, a, { block: a.functions.selfBlock, isTransposed: false });
    addLoad(system.matrix, a);
    const steps = (offset: number): number => Math.round(offset / (SAME_OFFSET * a.outline.width));
    for (const b of members.slice(0, i)) {
      const key = `${a.functions.id} ${b.functions.id} ${steps(a.outline.x - b.outline.x)} ${steps(Math.abs(a.outline.y - b.outline.y))}`;
      const block = blocks.get(key) ?? integrate(a, b);
      if (blocks.size < MOST_KEPT_BLOCKS) blocks.set(key, block);
      place(system, a, b, { block, isTransposed: false });
      place(system, b, a, { block, isTransposed: true });
    }
  });
  return system;
}

function place(
  system: ArraySystem,
  test: Member,
  source: Member,
  { block, isTransposed }: { block: ComplexMatrix; isTransposed: boolean },
): void {
  const { solvedCount } = test.functions;
  const [rowStep, columnStep] = isTransposed ? [1, block.columns] : [block.columns, 1];
  for (let row = 0; row < (isTransposed ? block.columns : block.rows); row++) {
    const target = row < solvedCount ? system.matrix : system.probeRows;
    const start =
      (row < solvedCount ? test.firstUnknown + row : test.firstProbe + row - solvedCount) * target.columns +
      source.firstUnknown;
    for (let column = 0; column < source.functions.solvedCount; column++) {
      target.re[start + column] = block.re[row * rowStep + column * columnStep];
      target.im[start + column] = block.im[row * rowStep + column * columnStep];
    }
  }
}

/** A load turns the gap's mean current into a voltage across the gap. */
export function addLoad(
  { columns, re, im }: ComplexMatrix,
  { load: given, functions, firstUnknown }: Pick<Member, 'load' | 'functions' | 'firstUnknown'>,
): void {
  if (abs(given) === 0) return;
  const load = scale(given, solvedShareOf(given));
  functions.gapWeights.forEach((rowWeight, row) => {
    functions.gapWeights.forEach((columnWeight, column) => {
      re[(firstUnknown + row) * columns + firstUnknown + column] += load.re * rowWeight * columnWeight;
      im[(firstUnknown + row) * columns + firstUnknown + column] += load.im * rowWeight * columnWeight;
    });
  });
}

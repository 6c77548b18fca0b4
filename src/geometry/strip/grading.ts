// Places nodes so that elements grow geometrically away from the points where the charge is singular:
// the strip's ends and the gap's edges.
import type { Strip } from './strip.js';

/** The element sizes wanted, in metres. */
export interface Grading {
  atEnds: number;
  atGapEdges: number;
  largest: number;
  /** Size of an element over that of its smaller neighbour. */
  ratio: number;
}

/** The stretch between two singular points. */
export interface Stretch {
  isGap: boolean;
  /** How many elements the grading asks for: seldom a whole number. */
  demand: number;
  /** The nodes for so many elements, without the first. */
  divide(elements: number): number[];
}

/** A gap edge nearer to an end than this share of the length counts as the end. */
const SAME_POINT = 1e-10;

export function gradedSpans({ length, feed }: Pick<Strip, 'length' | 'feed'>, grading: Grading): Stretch[] {
  const half = length / 2;
  const gapEdges = [feed.offset - feed.gap / 2, feed.offset + feed.gap / 2];
  const marks = [-half, ...gapEdges.filter((x) => half - Math.abs(x) > SAME_POINT * length), half];
  const sizeAt = (x: number): number => Math.min(grading.atGapEdges, grading.atEnds + (half - Math.abs(x)));
  const sizes = marks.map((x) => (Math.abs(x) === half ? grading.atEnds : sizeAt(x)));

  return marks.slice(1).map((end, index) => {
    const start = marks[index];
    const left = ramp(sizes[index], grading);
    const right = ramp(sizes[index + 1], grading);
    const leftPart = Math.max(0, Math.min(end - start, (end - start + (right.lead - left.lead)) / 2));
    const rightPart = Math.max(0, Math.min(end - start, (end - start + (left.lead - right.lead)) / 2));
    const leftDemand = left.elementsWithin(leftPart);
    const demand = leftDemand + right.elementsWithin(rightPart);
    // Each node is measured from its nearer singular point, so that mirrored feeds get mirrored meshes.
    const node = (index: number, elements: number): number =>
      (demand * index) / elements <= leftDemand && index < elements
        ? start + left.distanceOf((demand * index) / elements)
        : end - right.distanceOf((demand * (elements - index)) / elements);
    return {
      isGap: start < feed.offset && feed.offset < end,
      demand,
      divide: (elements) => Array.from({ length: elements }, (_, index) => node(index + 1, elements)),
    };
  });
}

/** Elements that start at one size and grow to the largest. The two functions are each other's inverse. */
interface Ramp {
  /** How far behind the singular point the growth would start from nothing. */
  lead: number;
  elementsWithin(distance: number): number;
  distanceOf(elements: number): number;
}

function ramp(firstSize: number, { largest, ratio }: Grading): Ramp {
  const growth = Math.log(ratio);
  const lead = Math.min(firstSize / (ratio - 1), largest / growth);
  const rampLength = largest / growth - lead;
  const rampElements = Math.log1p(rampLength / lead) / growth;
  return {
    lead,
    elementsWithin: (distance) =>
      distance < rampLength
        ? Math.log1p(distance / lead) / growth
        : rampElements + (distance - rampLength) / largest,
    distanceOf: (elements) =>
      elements < rampElements
        ? lead * Math.expm1(elements * growth)
        : rampLength + (elements - rampElements) * largest,
  };
}

export function nodesOf(length: number, spans: Stretch[], counts: number[]): Float64Array {
  return Float64Array.from([-length / 2, ...spans.flatMap((span, index) => span.divide(counts[index]))]);
}

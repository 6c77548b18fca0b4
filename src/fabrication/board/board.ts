// A board that can be made, as all the formats see it: in metres, from the top, with y upward.
import type { Point } from '../../geometry/outline/points.js';
import type { Box, Pair } from '../../geometry/planar/axes.js';
import type { Island } from './islands.js';
import type { Ply } from './stack.js';

export interface CopperLayer extends Ply {
  islands: Island[];
}

/** Where a gap or a line is soldered to. It is part of an island. */
export interface Pad {
  number: number;
  layer: CopperLayer;
  island: Island;
  shape: Island;
  /** A unit vector, toward the gap or the line's end. */
  facing: Point;
}

/** It is plated, and runs from the back of the board up to `layer`. */
export interface Hole {
  /** A via has that of the ground. */
  number: number;
  layer: CopperLayer;
  at: Point;
  diameter: number;
  /** The diameter of the copper at each end. */
  land: number;
  /** The diameter of the opening in the ground plane. A via has none. */
  clearance?: number;
  /** The islands that it runs through. */
  joined: Island[];
}

export interface CircuitBoard {
  outline: Box;
  /** From the top. The ground plane, if any, is the last. */
  layers: CopperLayer[];
  pads: Pad[];
  holes: Hole[];
  /** The pad number of the ground plane, if there is one. */
  ground?: number;
  /** Where there is no solder mask, at the front and at the back. */
  openings: Pair<Island[]>;
  notes: string[];
}

export const MASK_NAMES = ['F.Mask', 'B.Mask'] as const;
export const OUTLINE_NAME = 'Edge.Cuts';

export const facesOf = ({ layers }: Pick<CircuitBoard, 'layers'>): Pair<CopperLayer> => [
  layers[0],
  layers[layers.length - 1],
];

/** A layer's name as that of a file or a DXF layer has it. */
export const plainName = (name: string): string => name.replace('.', '_');

/** The holes that end on each layer, under the name of their drill file or layer. */
export function drillingsOf({ layers, holes }: CircuitBoard): { name: string; top: number; holes: Hole[] }[] {
  return layers
    .map((layer, top) => ({
      name: top === 0 ? 'PTH' : `PTH-${plainName(layer.name)}`,
      top,
      holes: holes.filter((hole) => hole.layer === layer),
    }))
    .filter((drilling) => drilling.holes.length > 0);
}

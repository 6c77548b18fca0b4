import { snapOf } from '../../geometry/planar/region.js';
import { slabOf } from '../../green/slab.js';
import { readInput } from '../sibling-input.js';
import { readFittings } from './fitting-input.js';
import type { AnyLayout } from './layout.js';
import { PLANAR_KEYS, readPlanarSettings } from './planar-input.js';
import { readShapes } from './shape-input.js';
import { boxOf } from './shapes.js';

export const LAYOUT_KEYS = [...PLANAR_KEYS, 'metal', 'slots', 'vias', 'ports'] as const;

export function readLayout(input: unknown): AnyLayout {
  const fields = readInput('', input, LAYOUT_KEYS);
  const settings = readPlanarSettings(fields);
  const slab = slabOf(settings);
  const shapes = readShapes(fields, slab);
  return { ...settings, ...shapes, ...readFittings(fields, slab, snapOf(shapes.metal.map(boxOf))) };
}

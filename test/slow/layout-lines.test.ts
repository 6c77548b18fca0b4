import { describe, it } from 'vitest';
import { LINES, checkMovedPlane, checkPlainLine } from '../validation/layout-checks/plain-line.js';

describe.each(Object.entries(LINES))('a line on %s', (_, line) => {
  describe.each(['x', 'y'])('along %s', (along) => {
    it('reflects under 0.01 and passes its wave on, whatever its length', () => {
      for (const spans of [0.02, 0.3, 1.7]) checkPlainLine(line, along, spans);
    });

    it('changes S only by its own delay when a reference plane moves', () => checkMovedPlane(line, along));
  });
});

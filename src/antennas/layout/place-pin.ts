// Finds the metal that a probe or a via joins: that on its own level, and any that it runs through on its way up.
import { brief } from '../../input/read.js';
import type { ProbePort, Via } from './layout.js';
import { describeBounds, levelHint, misplaced, onLevel, pointOf, unitHint, type Site } from './site.js';
import type { Face, Fitting } from './structure.js';

export function placePin(pin: Via | ProbePort, site: Site, faces: Face[]): Fitting {
  const { level: top, bounds, field, snap } = site;
  const [at, radius] = [pointOf(pin), pin.diameter / 2];
  const covers: Record<'level' | 'clearance', number>[] = [];
  let leeway = radius;
  for (const { level, survey } of faces.filter((face) => face.level <= top)) {
    const clearance = survey.clearanceAt(at);
    if (clearance > 0 && clearance >= radius - snap) {
      covers.push({ level, clearance });
      continue;
    }
    if (level < top) {
      leeway = Math.min(leeway, survey.distanceToMetal(at, 2 * radius) - radius);
      if (leeway > snap) continue;
      const remedy = `on its way up its pin, ${brief(pin.diameter)} m thick, grazes the metal on level ${level}. Cut a wider slot there to let it pass, or cover it wholly to join it.`;
      throw misplaced(field, pin, remedy);
    }
    if (clearance === 0)
      throw misplaced(
        field,
        pin,
        `there is no metal over it. Move it under the metal. ${describeBounds(site, at)}${levelHint(site)}`,
      );
    const remedy = `its pin, ${brief(pin.diameter)} m thick, reaches over an edge of the metal${onLevel(site)} ${brief(clearance)} m from its centre. Move it in, or use a thinner pin.`;
    throw misplaced(field, pin, `${remedy}${unitHint(pin.diameter, bounds)}`);
  }
  const hole = 'outerDiameter' in pin ? pin.outerDiameter : undefined;
  return { kind: 'post', level: top, at, radius, covers, leeway, ...(hole && { holeRadius: hole / 2 }) };
}

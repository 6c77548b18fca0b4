// One Gerber X2 file.
import type { Point } from '../../geometry/outline/points.js';
import { areaOf, type Ring } from '../../geometry/outline/ring.js';
import { millimetres, nanometres, textOf } from '../text.js';

/** A round aperture, flashed at one point or drawn round a ring. */
export interface Mark {
  /** Its `.AperFunction`. */
  role: string;
  diameter: number;
  points: Point[];
}

export interface Image {
  /** Its `.FileFunction`. */
  role: string;
  /** A solder mask's image is of where there is none. */
  isNegative?: boolean;
  /** Filled on their left, with this `.AperFunction`. */
  regions?: { role: string; rings: Ring[] };
  marks?: Mark[];
}

const FIRST_APERTURE = 10;
/** Some readers take a file with no aperture for the obsolete RS-274-D. */
const IDLE_APERTURE = '%ADD10C,0.1*%';

const operation = ([x, y]: Point, code: string): string => `X${nanometres(x)}Y${nanometres(y)}${code}*`;
const contourOf = (ring: Ring): string[] =>
  [...ring, ring[0]].map((point, i) => operation(point, i === 0 ? 'D02' : 'D01'));
const withRole = (role: string, commands: string[]): string[] => [
  `%TA.AperFunction,${role}*%`,
  ...commands,
  '%TD*%',
];

/** The largest first: a hole then clears what is round it, and an island within it is drawn afterwards. */
function regionsOf(rings: Ring[]): string[] {
  return rings
    .map((ring) => ({ ring, area: areaOf(ring) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area))
    .flatMap(({ ring, area }) => [area > 0 ? '%LPD*%' : '%LPC*%', 'G36*', ...contourOf(ring), 'G37*']);
}

export function gerberFile({ role, isNegative, regions, marks = [] }: Image, comments: string[]): string {
  const keyOf = (mark: Mark): string => `${mark.role} ${millimetres(mark.diameter)}`;
  const apertures = [...new Map(marks.map((mark) => [keyOf(mark), mark])).values()];
  const codeOf = (mark: Mark): string =>
    `D${FIRST_APERTURE + apertures.findIndex((aperture) => keyOf(aperture) === keyOf(mark))}`;
  return textOf([
    ...comments.map((comment) => `G04 ${comment}*`),
    `%TF.FileFunction,${role}*%`,
    `%TF.FilePolarity,${isNegative ? 'Negative' : 'Positive'}*%`,
    '%TF.SameCoordinates*%',
    '%FSLAX46Y46*%',
    '%MOMM*%',
    ...apertures.flatMap((mark) =>
      withRole(mark.role, [`%AD${codeOf(mark)}C,${millimetres(mark.diameter)}*%`]),
    ),
    ...(marks.length === 0 ? [IDLE_APERTURE, 'D10*'] : []),
    'G01*',
    ...(regions ? withRole(regions.role, regionsOf(regions.rings)) : []),
    // gerbv cannot save a file that ends on a polarity.
    ...(marks.length > 0 ? ['%LPD*%'] : []),
    ...marks.flatMap((mark) => [
      `${codeOf(mark)}*`,
      ...(mark.points.length === 1 ? [operation(mark.points[0], 'D03')] : contourOf(mark.points)),
    ]),
    'M02*',
  ]);
}

// On an endless lossy board every surface wave ends as heat, so telling the two apart is a convention. It is stated
// under "Where the power goes" in the theory page.
import { groundResistance, lineReactance, stripImpedance } from '../assembly/strip/strip-loss.js';
import { isLossless } from '../green/slab.js';
import type { CurrentSheet } from './current-sheet.js';

/** Watts. */
export interface Losses {
  surfaceWave: number;
  dielectricLoss: number;
  conductorLoss: number;
}

export interface Supply {
  /** Watts: the input power less the space wave and the heat in any loads. */
  unradiated: number;
  /** Watts that the currents would put into the surface waves of the lossless slab. */
  launched: number;
  /** Im(V·I*)/2 into all the gaps: 2ω times the magnetic energy less the electric. */
  reactive: number;
}

/** The estimate of the electric energy is a difference of rough numbers, so it is kept above this share of the magnetic. */
const LEAST_ELECTRIC_SHARE = 0.2;

export function shareOutLosses(
  { slab, strips }: CurrentSheet,
  { unradiated, launched, reactive }: Supply,
): Losses {
  if (isLossless(slab)) return { surfaceWave: launched, dielectricLoss: 0, conductorLoss: 0 };
  const powerIn = (ohmsPerMetre: (width: number) => number): number =>
    strips.reduce((sum, { width, squaredNorm }) => sum + (ohmsPerMetre(width) * squaredNorm) / 2, 0);
  const inStrips = powerIn((width) => stripImpedance(slab, width).re);
  const inBoard = Math.max(0, unradiated - inStrips);
  const lossTangent = Math.abs(slab.permittivity.im / slab.permittivity.re);
  // A wave loses about tan δ of its power in its first radian, before it has left the antenna.
  const surfaceWave = Math.min(launched, inBoard / (1 + lossTangent));

  // The heat near the antenna is shared out as it would be under an endless line.
  const magnetic = powerIn((width) => lineReactance(slab, width));
  const filling = slab.permittivity.re / (slab.permittivity.re + 1);
  const inDielectric = lossTangent * filling * Math.max(magnetic - reactive, LEAST_ELECTRIC_SHARE * magnetic);
  const dielectricShare =
    inDielectric === 0
      ? 0
      : inDielectric / (inDielectric + powerIn((width) => groundResistance(slab, width)));
  const nearby = inBoard - surfaceWave;
  return {
    surfaceWave,
    dielectricLoss: nearby * dielectricShare,
    conductorLoss: inStrips + nearby * (1 - dielectricShare),
  };
}

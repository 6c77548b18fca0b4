/** Strips a quarter of a wavelength over ground, at a wavelength of 1 m. */
export const air = { frequency: 299_792_458, substrate: { thickness: 0.25, permittivity: 1 } };
export const airStrip = { length: 0.47, width: 0.002 };

/** Side by side and centred on the origin, one strip for each voltage. */
export function lineOnAir(voltages, spacing = 0.5) {
  const middle = (voltages.length - 1) / 2;
  return {
    ...air,
    elements: voltages.map((voltage, i) => ({
      x: 0,
      y: (i - middle) * spacing,
      ...airStrip,
      feed: { voltage },
    })),
  };
}

export const codesOf = ({ warnings }) => warnings.map(({ code, field }) => `${code} ${field}`);

// One case of the study. Piscina runs this function in its worker threads.
import { designDipole, metals, sweepDipole } from 'microstrip-mom';

/** Matches a copper dipole to 50 Ω at 10 GHz on one substrate, and says how well it works. */
export default function designCase(substrate) {
  const design = designDipole({
    frequency: 10e9,
    width: 0.3e-3,
    substrate,
    conductor: metals.copper,
    match: 50,
  });
  const { frequency, length, feed } = design.input;
  const sweep = sweepDipole({ ...design.input, frequencies: [0.8 * frequency, 1.2 * frequency] });
  const band = sweep.bands.find(({ start, stop }) => start < frequency && frequency < stop);
  return {
    length,
    offset: feed.offset,
    efficiency: design.radiationEfficiency,
    bandwidth: band.fractionalBandwidth,
    warnings: [...design.warnings.map(({ code }) => code), ...(band.isTruncated ? ['band-truncated'] : [])],
  };
}

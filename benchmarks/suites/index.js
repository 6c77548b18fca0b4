// To add a suite, list it here and write <name>.js beside this file. Its `run()` returns a `Result`, as in
// support/report.js. This is also the order of docs/performance.md, which a suite joins on its first run.
export const suites = {
  dipole: { title: 'One dipole' },
  stacks: { title: 'A dipole in three layers' },
  sweep: { title: 'Sweep of a dipole' },
  design: { title: 'Design of a dipole' },
  'point-matching': { title: 'Point matching' },
  scaling: { title: 'A dipole, by segments' },
  layouts: { title: 'Sweeps of patches' },
  'patch-design': { title: 'Design of a patch' },
  'layout-scaling': { title: 'A layout, by unknowns' },
  arrays: { title: 'Arrays' },
  'irregular-fill': { title: 'Irregular arrays' },
  'array-sweep': { title: 'Sweep of an array' },
  grids: { title: 'Large grids' },
  dense: { title: 'Dense solve' },
  startup: { title: 'Start-up' },
};

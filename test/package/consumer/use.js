// Runs inside a project that has installed the package. Arguments: the names of its entry points.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const entryPoints = process.argv.slice(2);
const loaders = { import: (name) => import(name), require: createRequire(import.meta.url) };

for (const name of entryPoints) {
  const imported = Object.keys(await loaders.import(name)).sort();
  assert.notDeepEqual(imported, [], `${name} exports nothing`);
  assert.deepEqual(
    Object.keys(loaders.require(name)).sort(),
    imported,
    `${name} differs by import and by require`,
  );
}

for (const [way, load] of Object.entries(loaders)) {
  const { analyzeDipole, InputError } = await load('microstrip-mom');
  const { luFactor, luSolve } = await load('microstrip-mom/core');
  const { toDxf, toGerber, toKicadFootprint } = await load('microstrip-mom/export');

  // "PTFE 3.175 mm near resonance" in test/reference/dipoles.json, to the default tolerance and its uncertainty.
  const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
  const { impedance, input } = analyzeDipole({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate });
  assert.ok(impedance.sub(23.61236, -1.8495).abs() <= 0.104, `${way}: the impedance is ${impedance}`);

  // [[0, j], [2, 1]] x = [j, 5] has x = [2, 1].
  const matrix = { rows: 2, columns: 2, re: Float64Array.of(0, 0, 2, 1), im: Float64Array.of(0, 1, 0, 0) };
  const vector = { re: Float64Array.of(0, 5), im: Float64Array.of(1, 0) };
  const { re, im } = luSolve(luFactor(matrix), vector);
  assert.ok(Math.hypot(re[0] - 2, re[1] - 1, ...im) < 1e-12, `${way}: the solution is ${re} + j(${im})`);

  const singular = { ...matrix, re: new Float64Array(4), im: new Float64Array(4) };
  assert.throws(() => luSolve(luFactor(singular), vector), InputError, `${way}: core has its own InputError`);

  // An arm's outer corner, which comes from the bundled polygon library.
  assert.match(toGerber(input)['antenna-F_Cu.gbr'], /X5250000Y250000D0/, `${way}: the arm is missing`);
  assert.match(toKicadFootprint(input), /\(pad "2" smd rect \(at 2\.75 0\.0\)/, `${way}: the pad is missing`);
  assert.throws(() => toDxf({}), InputError, `${way}: export has its own InputError`);
}

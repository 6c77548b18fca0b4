import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const POLYGON_PACKAGES = ['clipper2-ts', 'delaunator', '@kninnug/constrainautor', 'robust-predicates'];
/** A message of one of them, and a method of another. */
const THEIR_CODE = /Constraining edge|addOpenSubject/;

async function bundleOf(names: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './src/index.ts';`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

it("a dipole user's bundle holds no polygon library", async () => {
  const names =
    'analyzeDipole, designDipole, sweepDipole, analyzeArray, farField, radiationPattern, powerBudget';
  expect(await bundleOf(names)).not.toMatch(THEIR_CODE);
});

it("a layout user's holds them, with their licences", async () => {
  const code = await bundleOf('analyzeLayout');
  const flat = (text) =>
    text
      .replace(/(\s|\\[nr])+/g, ' ')
      .replaceAll('\\"', '"')
      .trim();
  expect(code).toMatch(THEIR_CODE);
  for (const name of POLYGON_PACKAGES)
    expect(flat(code)).toContain(flat(readFileSync(`node_modules/${name}/LICENSE`, 'utf8')));
});

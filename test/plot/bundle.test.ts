import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(entry) {
  const { metafile, outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    external: ['complex.js', 'ml-matrix'],
    metafile: true,
    write: false,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  return { packages: [...new Set(packages)], code: outputFiles[0].text };
}

it.each(['src/index.ts', 'src/core.ts', 'src/export.ts'])('%s takes in no drawing package', async (entry) => {
  expect((await bundle(entry)).packages).toEqual([]);
});

it('the plot bundle carries the licence of every package in it', async () => {
  const { packages, code } = await bundle('src/plot.ts');
  const flat = (text) => text.replace(/[\s*]+/g, ' ').trim();
  expect(packages).toContain('d3-scale');
  for (const name of packages) {
    const [copyright, ...terms] = readFileSync(`node_modules/${name}/LICENSE`, 'utf8').split('\n');
    expect(code).toContain(`${name}: ${copyright}`);
    expect(flat(code)).toContain(flat(terms.join(' ')));
  }
});

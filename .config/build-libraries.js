// Wraps the polygon libraries in one function. Until it is called none of their code runs, and a bundler can drop it whole.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = new URL('..', import.meta.url);

const { outputFiles, metafile } = await build({
  stdin: {
    contents: `
      import { Clipper64 } from './node_modules/clipper2-ts/dist/Engine.js';
      import { ClipType, FillRule } from './node_modules/clipper2-ts/dist/Core.js';
      import Delaunator from 'delaunator';
      import Constrainautor from '@kninnug/constrainautor';
      libraries = { Clipper64, ClipType, FillRule, Delaunator, Constrainautor };`,
    resolveDir: fileURLToPath(root),
  },
  absWorkingDir: fileURLToPath(root),
  bundle: true,
  minify: true,
  lineLimit: 120,
  target: 'es2022',
  legalComments: 'none',
  metafile: true,
  write: false,
});

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
);
// As a string they stay with the code. A comment would be moved to the end of the file, and so into every user's bundle.
const licences = [...packages].map(
  (name) => `${name}:\n\n${readFileSync(new URL(`node_modules/${name}/LICENSE`, root), 'utf8').trim()}`,
);

writeFileSync(
  new URL('src/geometry/outline/libraries.generated.ts', root),
  `// @ts-nocheck
// Made by \`npm run build:kernel\`. Do not edit.
export function loadLibraries(): unknown {
  let libraries;
  ${outputFiles[0].text}
  return { ...libraries, licences: ${JSON.stringify(licences.join('\n\n'))} };
}
`,
);

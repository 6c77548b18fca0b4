// Installs the package as a user would, from a tarball and from a git URL, and uses it. Run by `npm run test:package`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => posix.join(manifest.name, path));

const typeScriptSetups = [
  { name: 'node16-esm', extension: 'mts', module: 'node16', moduleResolution: 'node16' },
  { name: 'node16-cjs', extension: 'cts', module: 'node16', moduleResolution: 'node16' },
  { name: 'bundler', extension: 'ts', module: 'esnext', moduleResolution: 'bundler' },
];

const run = (cwd, command, args) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const tool = (name) => join(root, 'node_modules/.bin', name);
const writeJson = (path, value) => writeFileSync(path, JSON.stringify(value));

function pack(folder) {
  mkdirSync(folder);
  run(root, 'npm', ['pack', '--loglevel=warn', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the working tree, so that both installs test the same code, committed or not. */
function gitUrl(folder) {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const path of execFileSync('git', listing, { cwd: root, encoding: 'utf8' }).split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  const settings = ['user.name=package check', 'user.email=', 'commit.gpgSign=false'].flatMap((pair) => [
    '-c',
    pair,
  ]);
  run(folder, 'git', ['init', '--quiet', '--initial-branch=main']);
  run(folder, 'git', ['add', '.']);
  run(folder, 'git', [...settings, 'commit', '--quiet', '--no-verify', '--message=Snapshot']);
  return `git+${pathToFileURL(folder)}`;
}

function checkInstall(project, source) {
  console.log(`\nInstalling ${source}`);
  cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
  writeJson(join(project, 'package.json'), { private: true, type: 'module' });
  run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);

  // A Node that can require an ES module would hide a broken CommonJS build.
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
  run(project, process.execPath, [...flags, 'use.js', ...entryPoints]);
  console.log(`ok: import and require of ${entryPoints.join(', ')}`);

  for (const setup of typeScriptSetups) checkTypes(project, setup);
}

function checkTypes(project, { name, extension, ...resolution }) {
  const file = `${name}.${extension}`;
  const everyEntry = entryPoints.map((entry, index) => `export * as entry${index} from '${entry}';\n`);
  writeFileSync(join(project, file), readFileSync(join(project, 'types.ts'), 'utf8') + everyEntry.join(''));
  const strict = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
  };
  writeJson(join(project, 'tsconfig.json'), { compilerOptions: { ...strict, ...resolution }, files: [file] });
  run(project, tool('tsc'), []);
  console.log(`ok: strict TypeScript, ${name}`);
}

const scratch = mkdtempSync(join(tmpdir(), `${manifest.name}-`));
try {
  const tarball = pack(join(scratch, 'tarball'));
  assert.ok(
    readFileSync(join(root, 'README.md'), 'utf8').includes(`/${basename(tarball)}`),
    'The README installs another tarball.',
  );
  run(root, tool('publint'), ['run', '--strict', tarball]);
  run(root, tool('attw'), [tarball]);
  checkInstall(join(scratch, 'from-tarball'), tarball);
  checkInstall(join(scratch, 'from-git'), gitUrl(join(scratch, 'repository')));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

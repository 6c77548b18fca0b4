// Has KiCad, gerbv and ezdxf read files from the built library. Run by `npm run test:fabrication`.
// PYTHON may name the interpreter. KEEP may name a folder, in which the files and gerbv's pictures then stay.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toDxf, toGerber, toKicadFootprint } from '../../../dist/export.js';
import { CASES } from './cases.js';

const MICROMETRE = 1e-3;
const LABELS = {
  name: '../a "Ω")*%,^J\\',
  stem: '_._a__Ω______J_',
  comment: [
    'net tie") (pad "9" smd rect (at 0 0) (size 9 9) (layers "F.Cu"))',
    '*%LPC*%X0Y0D03*M02*',
    '#@! TF.FileFunction,Other;',
    ...['INCH,LZ', 'T01C9.0', 'X1.0Y1.0', '%', 'M30'],
    ...['0', 'EOF', '^J \\U+0041 \\u0041 \\n é 天线 📡'],
    'long '.repeat(200).trim(),
  ].join('\n'),
};

/** The first case with its antenna's points moved, and its expected board as it was. */
function misdrawn(move) {
  const moved = ({ x, y, points, ...rest }) => {
    if (points) return { ...rest, points: points.map(move) };
    const [newX, newY] = move([x, y]);
    return { ...rest, x: newX, y: newY };
  };
  const { antenna } = CASES.shapes;
  const lists = ['metal', 'slots', 'vias', 'ports'].map((key) => [key, antenna[key].map(moved)]);
  return { ...CASES.shapes, antenna: { ...antenna, ...Object.fromEntries(lists) } };
}

/** Each must be caught. The mirror is about the board's middle, so that its extent gives nothing away. */
const SPOILT = {
  mirrored: misdrawn(([x, y]) => [x, 19e-3 - y]),
  nudged: misdrawn(([x, y]) => [x + 2e-6, y]),
  shifted: misdrawn(([x, y]) => [x, y + 60e-6]),
  untied: { ...CASES.shapes, edit: (footprint) => footprint.replace('(tags "net tie ', '(tags "') },
  flooded: {
    ...CASES.shapes,
    edit: (footprint) => footprint.replaceAll('copperpour not_allowed', 'copperpour allowed'),
  },
};

function write(folder, { edit = (footprint) => footprint, ...item }) {
  const { stem, ...labels } = LABELS;
  const options = { ...labels, margin: item.margin };
  const files = {
    [`library.pretty/${stem}.kicad_mod`]: edit(toKicadFootprint(item.antenna, options)),
    ...toGerber(item.antenna, options),
    'drawing.dxf': toDxf(item.antenna, options),
    'case.json': JSON.stringify({ ...item, stem }),
  };
  mkdirSync(join(folder, 'library.pretty'), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

function readBack(root, cases) {
  const folders = Object.keys(cases).map((name) => join(root, name));
  Object.values(cases).forEach((item, i) => write(folders[i], item));
  const script = fileURLToPath(new URL('read.py', import.meta.url));
  execFileSync(process.env.PYTHON ?? '/usr/bin/python3', ['-B', script, ...folders], {
    stdio: 'inherit',
    // KiCad would save its settings in the user's own.
    env: { ...process.env, XDG_CONFIG_HOME: join(root, 'settings') },
  });
  const found = folders.map((folder) => JSON.parse(readFileSync(join(folder, 'found.json'), 'utf8')));
  return Object.fromEntries(Object.keys(cases).map((name, i) => [name, found[i]]));
}

function checkSound(name, found) {
  for (const { version, outline, pixels = 0, faults } of Object.values(found)) {
    assert.deepEqual(faults, [], `${name}, ${version}: ${faults.join('; ')}`);
    assert.ok(outline <= MICROMETRE, `${name}, ${version}: an edge is off by ${outline} mm`);
    assert.ok(pixels <= 1, `${name}, ${version}: a wrong pixel lies ${pixels} from an edge`);
  }
  assert.deepEqual([found.kicad.name, found.kicad.comment], [LABELS.name, LABELS.comment]);
  const quoted = found.dxf.comments.filter((line) => line.startsWith('> ')).map((line) => line.slice(2));
  assert.equal(quoted.join(''), LABELS.name + LABELS.comment.replaceAll('\n', ''));
}

function checkCaught({ mirrored, nudged, shifted, untied, flooded }) {
  for (const [name, found] of Object.entries({ mirrored, nudged, shifted })) {
    for (const { version, outline } of Object.values(found))
      assert.ok(outline > MICROMETRE, `${version} passes the ${name} antenna`);
  }
  for (const { gerber } of [mirrored, shifted]) assert.ok(gerber.pixels > 1, 'a wrong picture passes');
  assert.match(untied.kicad.faults.join(), /design rule check/);
  assert.match(flooded.kicad.faults.join(), /a pour reaches into the antenna on B_Cu/);
}

const root = process.env.KEEP ?? mkdtempSync(join(tmpdir(), 'microstrip-mom-'));
try {
  const found = readBack(root, CASES);
  for (const [name, readers] of Object.entries(found)) checkSound(name, readers);
  checkCaught(readBack(root, SPOILT));
  for (const reader of ['kicad', 'gerber', 'dxf']) {
    const all = Object.values(found).map((readers) => readers[reader]);
    const worst = (key) => Math.max(...all.map((item) => item[key]));
    const drawn = reader === 'gerber' ? `, and wrong pixels within ${worst('pixels').toFixed(2)} of one` : '';
    const error = (worst('outline') / MICROMETRE).toFixed(2);
    console.log(`${all[0].version} read ${all.length} boards: edges within ${error} µm${drawn}.`);
  }
  console.log(`All ${Object.keys(SPOILT).length} spoilt ones were caught.`);
} finally {
  if (!process.env.KEEP) rmSync(root, { recursive: true });
}

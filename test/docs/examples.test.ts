import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { allExamples, type Example, fencedExamples, root, tsdocText } from './extract.js';
import { createProgram, documentedExports, entryPoints, typeErrors } from './program.js';
import { examplesFolder, runExample } from './run-example.js';

const examples = allExamples();
const typedExamples = examples.filter(({ file }) => file.endsWith('.ts'));
const illTyped = sample(
  'ill-typed',
  "import { analyzeDipole } from 'microstrip-mom';\nanalyzeDipole({ frequency: '9 GHz' });",
);
const program = createProgram([...typedExamples, illTyped]);

beforeAll(() => {
  rmSync(examplesFolder, { recursive: true, force: true });
  // The scripts run from a copy, with whatever lies beside them.
  cpSync(join(root, 'docs/examples'), join(examplesFolder, 'docs/examples'), { recursive: true });
});

describe('the examples in the docs', () => {
  for (const example of examples) {
    it(`${example.origin} runs and prints what it says`, () => runExample(example));
  }

  for (const example of typedExamples) {
    it(`${example.origin} passes a strict type check`, () => {
      expect(typeErrors(program, example)).toEqual([]);
    });
  }
});

describe.each(entryPoints)('the exports of %s', (entry) => {
  const exports = documentedExports(program, entry);

  it.each(exports)('$name has a summary and a group', ({ summary, tags }) => {
    expect(summary).not.toBe('');
    expect(tags.group, 'its @group').toBeTruthy();
  });

  it.each(exports.filter(({ isValue }) => isValue))('$name has an example', ({ tags }) => {
    expect(tags.example ?? '').toMatch(/```ts\s[^]*from 'microstrip-mom[/']/);
  });
});

describe('the example checker', () => {
  it('finds code blocks in TSDoc, with their lines, and skips other languages', () => {
    const source = 'let a;\n/**\n * ```sh\n * ls\n * ```\n * ```ts\n * a = 2 * 3;\n * ```\n */\n';
    expect(fencedExamples('a.ts', tsdocText(source))).toMatchObject([
      { origin: 'a.ts:6', code: 'a = 2 * 3;\n' },
    ]);
  });

  it('accepts a true claim that spans lines', () =>
    runExample(sample('true', "console.log(\n  1 + 1,\n  'Ω',\n); // 2 Ω")));

  it.each([
    ['false', 'console.log(1 + 1); // 3'],
    ['unreached', 'if (Math.PI < 3) console.log(2); // 2'],
  ])('rejects a claim that is %s', async (name, code) => {
    await expect(runExample(sample(name, code))).rejects.toThrow('the printed lines');
  });

  it('rejects a figure that differs from the committed one', async () => {
    const stale = sample('stale', "export const figures = { 'lesson-1-row.svg': '<svg/>' };");
    await expect(runExample(stale)).rejects.toThrow('out of date');
  });

  it('reports a wrong type passed to the library', () => {
    expect(typeErrors(program, illTyped).join()).toContain("'string' is not assignable to type 'number'");
  });
});

function sample(name: string, code: string): Example {
  return { origin: name, file: `sample-${name}.ts`, code };
}

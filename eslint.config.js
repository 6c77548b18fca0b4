import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder of src/ may import only from the folders after it.
const layers = [
  'plot',
  'fabrication',
  'stages',
  'fields',
  'antennas',
  'sweep',
  'network',
  'radiation',
  'assembly',
  'integration',
  'green',
  'geometry',
  'solver',
  'math',
  'input',
];

const importsRunOneWay = layers.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^node:', message: 'The same build must run in a browser.' },
          {
            regex: `^(\\.\\./)+(${['index', 'core', 'export', ...layers.slice(0, index)].join('|')})(/|\\.js$|$)`,
            message: `Imports run one way: ${layers.join(' > ')}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'docs/site', '.examples', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importsRunOneWay,
);

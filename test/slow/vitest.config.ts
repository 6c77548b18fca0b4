import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import quick from '../../vitest.config.js';

export default defineConfig({
  ...quick,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: { ...quick.test, include: ['test/slow/**/*.test.ts'], exclude: [], testTimeout: 600_000 },
});

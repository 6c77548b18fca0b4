import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts', 'src/core.ts', 'src/plot.ts', 'src/export.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  // One shared chunk, so that every entry point throws the same InputError class.
  splitting: true,
  // Every user parses the whole entry point at start-up. Lines stay short, because Node prints the one that throws.
  minify: true,
  // This makes the CommonJS build with Rollup. Sucrase, the default, garbles minified classes.
  treeshake: true,
  esbuildOptions(options) {
    options.lineLimit = 120;
  },
  clean: true,
  // `npm pack --json` runs the build and needs standard output to itself.
  silent: true,
});

import { copyFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import './build-kernel';
import { functionMetadata } from './function-metadata';
import { iconPng, ICONS } from './icon';

const PRODUCTION = { 'process.env.NODE_ENV': '"production"' };

await rm('dist', { recursive: true, force: true });

await build({
  entryPoints: { slabsheet: 'functions/local/cli/main.ts', functions: 'functions/http/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  define: PRODUCTION,
  // These are CommonJS and load Node's own modules, so they stay as packages.
  external: ['@azure/functions', 'exceljs', 'papaparse'],
});

const FOR_BROWSERS = { outdir: 'dist/addin', bundle: true, minify: true, target: 'es2022', define: PRODUCTION };
await Promise.all([
  // Excel wants the formulas registered as the page loads, which a module would defer.
  build({ ...FOR_BROWSERS, entryPoints: { addin: 'addin/taskpane/main.ts' } }),
  build({
    ...FOR_BROWSERS,
    entryPoints: { playground: 'addin/playground/main.ts' },
    format: 'esm',
    splitting: true,
  }),
]);
await copyFile('addin/playground/index.html', 'dist/addin/index.html');
await copyFile('addin/taskpane/taskpane.html', 'dist/addin/taskpane.html');
await copyFile('addin/manifest.xml', 'dist/addin/manifest.xml');
await writeFile('dist/addin/functions.json', JSON.stringify(await functionMetadata(), null, 2));
for (const [name, marks] of Object.entries(ICONS))
  for (const size of [16, 32, 64, 80]) await writeFile(`dist/addin/${name}-${size}.png`, iconPng(marks, size));

import { copyFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { dependencies } from '../package.json';
import './build-kernel';
import { FOR_NODE, PRODUCTION, SERVICE_ENTRIES } from './bundling';
import { functionMetadata } from './function-metadata';
import { iconPng, ICONS } from './icon';
import { writeNotices } from './notices';

await rm('dist', { recursive: true, force: true });

const forNode = await build({
  ...FOR_NODE,
  entryPoints: { slabsheet: 'functions/local/cli/main.ts', ...SERVICE_ENTRIES },
  outdir: 'dist',
  // It starts sooner, and a stack trace keeps its names.
  minifyWhitespace: true,
  lineLimit: 120,
  external: Object.keys(dependencies),
});
await writeNotices('dist', [forNode]);

const FOR_BROWSERS = {
  outdir: 'dist/addin',
  bundle: true,
  minify: true,
  target: 'es2022',
  define: PRODUCTION,
  metafile: true,
};
const forBrowsers = await Promise.all([
  // Excel wants the formulas registered as the page loads, which a module would defer.
  build({
    ...FOR_BROWSERS,
    entryPoints: { addin: 'addin/taskpane/main.ts', 'signed-in': 'addin/sign-in/signed-in.ts' },
  }),
  build({
    ...FOR_BROWSERS,
    entryPoints: { playground: 'addin/playground/main.ts' },
    format: 'esm',
    splitting: true,
  }),
]);
await writeNotices('dist/addin', forBrowsers);
await copyFile('addin/playground/index.html', 'dist/addin/index.html');
await copyFile('addin/taskpane/taskpane.html', 'dist/addin/taskpane.html');
await copyFile('addin/sign-in/signed-in.html', 'dist/addin/signed-in.html');
await writeFile('dist/addin/config.js', '// npm run package names a deployed service here.\n');
await copyFile('addin/manifest.xml', 'dist/addin/manifest.xml');
await writeFile('dist/addin/functions.json', JSON.stringify(await functionMetadata(), null, 2));
for (const [name, marks] of Object.entries(ICONS))
  for (const size of [16, 32, 64, 80]) await writeFile(`dist/addin/${name}-${size}.png`, iconPng(marks, size));

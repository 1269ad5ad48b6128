// Runs benchmarks bundled, as the product is, and each in a process of its own.

import { execFileSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { FOR_NODE } from './bundling';

const outfile = 'dist/benchmark.js';
for (const name of process.argv.slice(2)) {
  await build({ ...FOR_NODE, splitting: false, entryPoints: [`tests/bench/${name}.ts`], outfile });
  // The young generation is that of the service's threads. The peers have one thread, so beside them we have too.
  const flags = ['--max-semi-space-size=64', ...(name === 'peers' ? ['--single-threaded'] : [])];
  execFileSync(process.execPath, [...flags, outfile], { stdio: 'inherit' });
  await rm(outfile);
}

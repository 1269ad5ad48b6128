import type { BuildOptions } from 'esbuild';

export const PRODUCTION = { 'process.env.NODE_ENV': '"production"' };

export const SERVICE_ENTRIES = { functions: 'functions/index.ts', thread: 'functions/solving/thread.ts' };

export const FOR_NODE: BuildOptions = {
  bundle: true,
  splitting: true,
  metafile: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  define: PRODUCTION,
  // The CommonJS packages in the bundle load Node's own modules.
  banner: {
    js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
  },
};

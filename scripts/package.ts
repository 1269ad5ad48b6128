// Makes what is deployed, from a finished build: the function bundle, and the add-in's site for one address.

import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { version } from '../package.json';
import { FOR_NODE, SERVICE_ENTRIES } from './bundling';
import { writeNotices } from './notices';

const DEVELOPMENT_ADDRESS = 'https://localhost:7443';
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { site: text, service: text, tenant: text, client: text, out: text } });

/** azd puts the template's outputs in the environment. */
function given(flag: keyof typeof values, variable: string, kind: 'address' | 'id'): string {
  const typed = values[flag] ?? process.env[variable] ?? '';
  if (kind === 'id' && GUID.test(typed)) return typed;
  if (kind === 'address' && /^https:\/\/[\w.-]+(:\d+)?\/?$/.test(typed)) return new URL(typed).origin;
  console.error(
    `Give --${flag}, or set ${variable}, to ${kind === 'id' ? 'a GUID' : 'an https:// address with no path'}.`,
  );
  return process.exit(2);
}

const json = (file: string, value: object): Promise<void> => writeFile(file, JSON.stringify(value, null, 2));

async function writeService(folder: string): Promise<void> {
  const service = await build({
    ...FOR_NODE,
    entryPoints: SERVICE_ENTRIES,
    outdir: folder,
    minify: true,
    external: ['@azure/functions-core'],
  });
  await writeNotices(folder, [service]);
  await cp('host.json', join(folder, 'host.json'));
  await json(join(folder, 'package.json'), {
    name: 'slabsheet-service',
    version,
    type: 'module',
    main: 'functions.js',
  });
}

async function writeSite(folder: string, address: string, deployment: object): Promise<void> {
  await cp('dist/addin', folder, { recursive: true });
  const manifest = await readFile('addin/manifest.xml', 'utf8');
  await writeFile(join(folder, 'manifest.xml'), manifest.replaceAll(DEVELOPMENT_ADDRESS, address));
  await writeFile(join(folder, 'config.js'), `globalThis.slabsheetDeployment = ${JSON.stringify(deployment)};\n`);
  // Excel on the web fetches the formulas' metadata from its own origin.
  await json(join(folder, 'staticwebapp.config.json'), {
    routes: [{ route: '/functions.json', headers: { 'access-control-allow-origin': '*' } }],
    mimeTypes: { '.xml': 'application/xml' },
  });
}

const site = given('site', 'SLABSHEET_SITE_URL', 'address');
const deployment = {
  serviceUrl: `${given('service', 'SLABSHEET_SERVICE_URL', 'address')}/api/v1/`,
  tenant: given('tenant', 'SLABSHEET_TENANT_ID', 'id'),
  client: given('client', 'SLABSHEET_CLIENT_ID', 'id'),
};
const [serviceFolder, siteFolder] = ['service', 'site'].map((name) => join(values.out ?? 'deploy', name));
for (const folder of [serviceFolder, siteFolder]) {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
}
await Promise.all([writeService(serviceFolder), writeSite(siteFolder, site, deployment)]);
console.log(`Wrote ${serviceFolder} and ${siteFolder}. The manifest will be at ${site}/manifest.xml.`);

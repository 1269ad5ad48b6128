// The licences of bundled libraries, which must travel with the bundle.

import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

async function noticeOf(folder: string): Promise<string> {
  const { name, version, license = '' } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), 'utf8')));
  return [`${name} ${version} ${license}`, ...texts].join('\n\n').trim();
}

export async function writeNotices(folder: string, builds: readonly { metafile?: Metafile }[]): Promise<void> {
  const sources = builds
    .flatMap(({ metafile }) => Object.values(metafile?.outputs ?? {}))
    .flatMap(({ inputs }) => Object.keys(inputs));
  const packages = new Set(
    sources.flatMap((source) => (source.includes(':') ? [] : (PACKAGE_FOLDER.exec(source)?.[0] ?? []))),
  );
  const notices = await Promise.all([...packages].sort().map(noticeOf));
  await writeFile(join(folder, 'third-party-notices.txt'), `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}

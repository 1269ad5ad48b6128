import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.png': 'image/png',
};

/** A file in the folder itself. Only names that the folder lists are read, so no path can lead out of it. */
export async function staticFile(folder: string, path: string): Promise<{ type: string; body: Buffer } | undefined> {
  const name = path === '/' ? 'index.html' : path.slice(1);
  const type = TYPES[extname(name)];
  const names = await readdir(folder).catch((): string[] => []);
  return type && names.includes(name) ? { type, body: await readFile(join(folder, name)) } : undefined;
}

import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';

const SOURCE = 'shared/solver/kernel/assembly/front.ts';
const TARGET = 'shared/solver/kernel/binary.generated.ts';
const OPTIONS = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], importMemory: true, noAssert: true };

const source = await readFile(SOURCE, 'utf8');
const stamp = `// ${createHash('sha256')
  .update(source + JSON.stringify(OPTIONS))
  .digest('hex')}\n`;

// Compiling takes longer than the rest of the build, so it is done only when the source has changed.
if (!(await readFile(TARGET, 'utf8').catch(() => '')).startsWith(stamp)) {
  const { default: asc } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await asc.compileString(source, OPTIONS);
  if (error || !binary) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
  // The binary goes into a module, so the engine loads it the same way in Node and in a browser.
  await writeFile(
    TARGET,
    `${stamp}export const KERNEL_BASE64: string =\n  '${Buffer.from(binary).toString('base64')}';\n`,
  );
}

// Sends 50 callers at the local host at once, round after round, and then the largest floor as a job.

import { readFileSync } from 'node:fs';
import { post } from '../../shared/remote/client';
import { benchmarkFloor, flatSlab, gridLines } from '../support/models';
import { serve } from '../support/processes';

const [CALLERS, ROUNDS] = [50, 12];

const host = await serve();
const ask = (body) => post({ url: `${host.url}/api/v1/` }, 'results', JSON.stringify(body));
/** Linux only. */
const megabytes = (kind) =>
  Math.round(Number(new RegExp(`${kind}:\\s+(\\d+)`).exec(readFileSync(`/proc/${host.pid}/status`, 'utf8'))[1]) / 1024);
const sumOf = ({ answers: [{ table }] }) => table.rows.reduce((total, [force]) => total + force, 0);
const reactions = (name) => [{ kind: 'table', table: 'Reactions', filter: `Case=${name}`, columns: ['Fz'] }];

/** Each has a floor that no other has, whose weight statics gives. */
async function isAnsweredRightly(number) {
  const thickness = 200 + number / 10;
  const cells = benchmarkFloor(number + 1).cells.map((row) => (row[0] === '0 0; 30 30' ? [row[0], thickness] : row));
  const total = sumOf(await ask({ model: { cells }, queries: reactions('Live') }));
  return Math.abs(total / (900 * (number + 1)) - 1) < 1e-6;
}

try {
  console.log(`${CALLERS} callers at once.\n\n| Round | Seconds | Wrong | Memory [MB] |\n| --: | --: | --: | --: |`);
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    const answers = await Promise.all(
      Array.from({ length: CALLERS }, (_, k) => isAnsweredRightly((round * CALLERS + k) / 20)),
    );
    const wrong = answers.filter((isRight) => !isRight).length;
    console.log(
      `| ${round + 1} | ${((performance.now() - start) / 1000).toFixed(1)} | ${wrong} | ${megabytes('VmRSS')} |`,
    );
    if (wrong > 0) process.exitCode = 1;
  }
} finally {
  host.kill();
}

if (process.argv.includes('--large')) {
  Object.assign(host, await serve());
  const lines = Array.from({ length: 15 }, (_, k) => 1 + 7 * k);
  const model = flatSlab({
    settings: { 'Mesh size': 0.25 },
    Grids: gridLines(lines, lines),
    slab: { Outline: 'A-1; O-15', Overhang: 1, Thickness: 280 },
    column: { At: 'A-1:O-15', Width: 500, Depth: 500 },
  });
  const start = performance.now();
  const reply = await ask({ model, tables: ['Summary'], queries: reactions('Q') }).finally(() => {
    console.log(
      `\n100 × 100 m at 0.25 m, as a job: ${((performance.now() - start) / 1000).toFixed(0)} s, and at most ${megabytes('VmHWM')} MB.`,
    );
    host.kill();
  });
  console.log(
    `Reactions ${sumOf(reply).toFixed(0)} kN, of 120000.`,
    reply.tables.Summary.rows.filter(([item]) => /Verdict|Governs|Unknowns/.test(item)),
  );
}

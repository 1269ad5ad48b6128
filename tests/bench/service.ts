// Sends 50 callers at the local host at once, round after round.

import { post } from '../../shared/remote/client';
import { benchmarkFloor } from '../support/models';
import { megabytesOf, serve } from '../support/processes';

const [CALLERS, ROUNDS] = [50, 12];

const host = await serve();
const ask = (body) => post({ url: `${host.url}/api/v1/` }, 'results', JSON.stringify(body));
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
      `| ${round + 1} | ${((performance.now() - start) / 1000).toFixed(1)} | ${wrong} | ${megabytesOf(host, 'VmRSS')} |`,
    );
    if (wrong > 0) process.exitCode = 1;
  }
} finally {
  host.kill();
}

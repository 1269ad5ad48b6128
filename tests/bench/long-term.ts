// Times the long-term run of the benchmark's floor against its linear analysis, side by side.

import { median } from '../../shared/geometry/numbers';
import { readModel } from '../../shared/model/read-model';
import { Run } from '../../shared/results/run';
import { benchmarkFloor } from '../support/models';

const [WARM_UP, ROUNDS] = [5, 11];

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const rounds = Array.from({ length: WARM_UP + ROUNDS }, () => {
  let run;
  const linear = timed(() => (run = new Run(readModel(benchmarkFloor()))).analysis());
  const steel = timed(() => run.columnSteel());
  const cracked = timed(() => [run.deflections(), run.crackWidths()]);
  run.floor().release();
  return {
    linear,
    steel,
    cracked,
    solves: run.histories()[0].steps.reduce((total, { iterations }) => total + iterations, 0),
  };
}).slice(WARM_UP);

const [linear, steel, cracked] = ['linear', 'steel', 'cracked'].map((key) => median(rounds.map((round) => round[key])));
console.log(
  '\nLong-term deflection and crack widths of the same floor, warm.\n\n| Work | Milliseconds | Linear analyses |\n| --- | --: | --: |',
);
for (const [work, time] of Object.entries({
  'Read, mesh, factorise and solve': linear,
  'Design the steel': steel,
  [`Follow the history, in ${rounds[0].solves} solves, and check it`]: cracked,
  '**Total**': linear + steel + cracked,
}))
  console.log(`| ${work} | ${time.toFixed(0)} | ${(time / linear).toFixed(1)} |`);

// Times a post-tensioned floor with 200 tendons, from its tables to its verdict.

import { median } from '../../shared/geometry/numbers';
import { findTable } from '../../shared/results/catalogue';
import { replyFrom } from '../../shared/results/reply';
import { RunCache } from '../../shared/results/run-cache';
import { benchmarkFloor } from '../support/models';

const [WARM_UP, ROUNDS] = [2, 5];
const TABLES = ['Summary', 'Slab rebar', 'Punching', 'Stresses'].map(findTable);
const profile = (name) =>
  [8, 7, 7, 8].map((length, k) => [name, length, k === 0 ? 125 : 195, 60, k === 3 ? 125 : 195, 'reverse parabola']);
const cells = [
  ...benchmarkFloor().cells.filter(([first]) => first !== 'End'),
  ['Tendons'],
  ['Name', 'Path', 'Strand area', 'Count', 'Spacing', 'Jacking'],
  ['X', '0 0.15; 30 0.15', 99, 100, 300, 1370],
  ['Y', '0.15 0; 0.15 30', 99, 100, -300, 1370],
  ['Profiles'],
  ['Tendon', 'Length', 'Start', 'Low', 'End', 'Shape'],
  ...['X', 'Y'].flatMap(profile),
];

const rounds = Array.from({ length: WARM_UP + ROUNDS }, () => {
  const start = performance.now();
  return new RunCache().with({ cells }, (run) => {
    const read = performance.now() - start;
    JSON.stringify(replyFrom(run, TABLES));
    run.floor().release();
    return new Map([['read the cells', read], ...run.timings, ['**total**', performance.now() - start]]);
  });
});

console.log('\nThe same floor with 200 tendons. Milliseconds.\n\n| Stage | First run | Warm |\n| --- | --: | --: |');
for (const [stage, first] of rounds[0])
  console.log(
    `| ${stage} | ${first.toFixed(0)} | ${median(rounds.slice(WARM_UP).map((round) => round.get(stage))).toFixed(0)} |`,
  );

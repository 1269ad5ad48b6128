// Measures each target of docs/performance.md beside its peer, turn about, on one core.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../../shared/geometry/numbers';
import { readModel } from '../../shared/model/read-model';
import { findTable } from '../../shared/results/catalogue';
import { replyFrom } from '../../shared/results/reply';
import { Run } from '../../shared/results/run';
import { RunCache } from '../../shared/results/run-cache';
import { Cholesky } from '../../shared/solver/cholesky';
import { benchmarkFloor } from '../support/models';
import { calculixIn, plateModel } from './peers/calculix';
import { cholmodIn } from './peers/cholmod';
import { launcherIn } from './peers/launcher';
import irregular from '../../examples/irregular-floor.json';

/** A short job needs more, as a full collection falls in some of its runs and not in others. */
const [ROUNDS, MANY_ROUNDS] = [5, 21];
/** On one core, compiling takes this many runs to finish. */
const WARM_UP = 20;
const PEAK_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

Object.assign(process.env, { OMP_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1', OPENBLAS_NUM_THREADS: '1' });
// Where this is set, Node reads every certificate as it starts.
delete process.env.NODE_EXTRA_CA_CERTS;
if (!spawnSync('taskset', ['-V']).error) execFileSync('taskset', ['-acp', '0', String(process.pid)]);
const folder = mkdtempSync(join(tmpdir(), 'slabsheet-'));
const launch = launcherIn(folder);
const [cholmod, calculix] = [cholmodIn(folder, launch), calculixIn(folder, launch)];
if (!cholmod || !calculix)
  console.log('A peer is missing. On Debian: apt-get install calculix-ccx libsuitesparse-dev libopenblas-dev gcc');

function timed(work) {
  const start = performance.now();
  const value = work();
  return { ...value, time: performance.now() - start };
}

/** The last result of each job, with its median time. */
function turnAbout(count, ...jobs) {
  const rounds = Array.from({ length: count }, () => jobs.map((job) => job?.()));
  return jobs.map((job, k) => job && { ...rounds.at(-1)[k], time: median(rounds.map((round) => round[k].time)) });
}

function report(measure, ours, peer, most) {
  const ratio = ours / peer;
  const verdict = peer ? `${ratio.toPrecision(2)} | ${most} | ${ratio <= most ? 'met' : '**missed**'}` : ' | | no peer';
  console.log(`| ${measure} | ${ours.toFixed(0)} | ${peer?.toFixed(0) ?? ''} | ${verdict} |`);
}

function checkAgreement(ours, theirs, share) {
  if (theirs !== undefined && !(Math.abs(ours / theirs - 1) <= share))
    throw new Error(`The answers differ: ${ours} and ${theirs}`);
}

function solver(name, model, most) {
  const { matrix } = new Run(readModel(model)).floor();
  const ones = new Float64Array(3 * matrix.graph.size).fill(1);
  const solve = () =>
    timed(() => {
      const factor = new Cholesky(matrix);
      const solution = factor.solve(ones);
      factor.release();
      return { solution };
    });
  const [ours, peer] = turnAbout(ROUNDS, solve, cholmod?.(matrix));
  checkAgreement(
    ours.solution.reduce((a, b) => a + b),
    peer?.total,
    1e-6,
  );
  report(`Solve ${name}, ${ones.length} unknowns, against CHOLMOD`, ours.time, peer?.time, most);
}

function wholeProcess(mesh) {
  const file = join(folder, 'model.json');
  writeFileSync(file, JSON.stringify(plateModel(mesh)));
  const words = [
    '--single-threaded',
    '--import',
    PEAK_MEMORY,
    'dist/slabsheet.js',
    'run',
    file,
    '--table',
    'Probe results',
    '--columns',
    'Deflection',
    '--format',
    'json',
  ];
  const { stdout, stderr, time } = launch(process.execPath, words);
  return { time, deflection: JSON.parse(stdout).tables['Probe results'].rows[0][0], megabytes: Number(stderr) / 1024 };
}

const answer = (cache, model, ...tables) =>
  cache.with(model, (run) => ({ text: JSON.stringify(replyFrom(run, tables.map(findTable))), floor: run.floor() }));

function afresh(model, ...tables) {
  const result = timed(() => answer(new RunCache(), model, ...tables));
  result.floor.release();
  return result;
}

function analysis() {
  const warm = () => afresh(plateModel(0.25), 'Probe results');
  for (let k = 0; k < WARM_UP; k++) warm();
  const [whole, warmed, peer] = turnAbout(ROUNDS, () => wholeProcess(0.25), warm, calculix && (() => calculix(0.25)));
  // Its shells are solids, which a point support dents differently.
  checkAgreement(whole.deflection, peer?.deflection, 0.05);
  report('Analyse at 0.25 m as a whole process, against CalculiX', whole.time, peer?.time, 1 / 5);
  report('The same, warm', warmed.time, peer?.time, 1 / 20);
}

function design() {
  let cache, floor;
  const run = (live) => timed(() => answer(cache, benchmarkFloor(live), 'Slab rebar', 'Punching'));
  const fresh = () => {
    floor?.release();
    cache = new RunCache();
    const result = run(3);
    ({ floor } = result);
    return result;
  };
  const edit = () => run(4);
  for (let k = 0; k < WARM_UP; k++) for (const job of [fresh, edit]) job();
  const [first, edited, peer] = turnAbout(MANY_ROUNDS, fresh, edit, calculix && (() => calculix(0.5)));
  if (edited.floor !== first.floor) throw new Error('An edit to a load made a new mesh');
  report("Design the 25-column floor, warm, against CalculiX's analysis", first.time, peer?.time, 1 / 4);
  report('The same after a load is edited, against the row above', edited.time, first.time, 1 / 2);
}

function growth() {
  const [small, large] = turnAbout(
    ROUNDS,
    () => wholeProcess(0.075 * Math.sqrt(10)),
    () => wholeProcess(0.075),
  );
  report('Time at 480,000 unknowns, against a tenth of them', large.time, small.time, 20);
  report('Memory in MB, the same', large.megabytes, small.megabytes, 14);
  report('Memory in MB, against 2 GB', large.megabytes, 2048, 1);
}

try {
  console.log('\n| Measure | Ours | Against | Ratio | At most | Target |\n| --- | --: | --: | --: | --: | --- |');
  design();
  analysis();
  for (const mesh of [0.3, 0.15, 0.075]) solver('a square slab', plateModel(mesh), 1.5);
  solver('the irregular floor', { ...irregular, Settings: { ...irregular.Settings, 'Mesh size [m]': 0.1 } }, 2);
  growth();
} finally {
  rmSync(folder, { recursive: true });
}

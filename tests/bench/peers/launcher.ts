// Starts programs from a small process of its own. Starting one from the benchmark would fork its large heap, which
// adds to that program's time, and makes the benchmark map each page again as it next writes there.

import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function timedRun(start, [command, words, options]) {
  const began = performance.now();
  const { status, stdout, stderr } = start(command, words, { encoding: 'utf8', maxBuffer: 1e8, ...options });
  return { status, stdout, stderr, time: performance.now() - began };
}

/** Gives a function that runs a program to its end, and times it. */
export function launcherIn(folder) {
  const [jobs, answers] = ['jobs', 'answers'].map((name) => join(folder, name));
  const hasPipes = spawnSync('mkfifo', [jobs, answers]).status === 0;
  if (hasPipes) {
    const loop = `for (;;) fs.writeFileSync(process.argv[2], JSON.stringify((${timedRun})(child_process.spawnSync, JSON.parse(fs.readFileSync(process.argv[1])))))`;
    const helper = spawn(process.execPath, ['-e', loop, jobs, answers], { stdio: 'ignore' });
    helper.unref();
    process.on('exit', () => helper.kill());
  }
  return (...job) => {
    if (hasPipes) writeFileSync(jobs, JSON.stringify(job));
    const result = hasPipes ? JSON.parse(readFileSync(answers, 'utf8')) : timedRun(spawnSync, job);
    if (result.status !== 0) throw new Error(`${job[0]} failed: ${result.stderr}`);
    return result;
  };
}

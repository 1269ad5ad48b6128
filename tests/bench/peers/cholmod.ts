import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The sizes, then the lower triangle by columns, without its zeros. */
function lowerTriangle({ graph: { size, start, neighbours }, values }) {
  const [starts, rows, entries] = [[0], [], []];
  for (let block = 0; block < size; block++) {
    const slots = Array.from({ length: start[block + 1] - start[block] }, (_, k) => start[block] + k).sort(
      (a, b) => neighbours[a] - neighbours[b],
    );
    for (let i = 0; i < 3; i++) {
      for (const slot of slots) {
        for (let j = 0; j < 3; j++) {
          const [row, value] = [3 * neighbours[slot] + j, values[9 * slot + 3 * i + j]];
          if (row < 3 * block + i || value === 0) continue;
          rows.push(row);
          entries.push(value);
        }
      }
      starts.push(rows.length);
    }
  }
  const parts = [
    Int32Array.of(3 * size, rows.length),
    Int32Array.from(starts),
    Int32Array.from(rows),
    Float64Array.from(entries),
  ];
  return Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer)));
}

/** Our solver keeps its memory between runs, so CHOLMOD must too. Fresh pages would double its time. */
const KEEP_MEMORY = { MALLOC_MMAP_MAX_: '0', MALLOC_TRIM_THRESHOLD_: '8000000000' };

/** Nothing if CHOLMOD is not installed. Otherwise it takes a matrix, and gives a way to time it. */
export function cholmodIn(folder, launch) {
  const [program, file] = [join(folder, 'cholmod'), join(folder, 'matrix')];
  if (spawnSync('cc', ['-O2', 'tests/bench/peers/cholmod.c', '-lcholmod', '-o', program]).status !== 0)
    return undefined;
  return (matrix) => {
    writeFileSync(file, lowerTriangle(matrix));
    return () => {
      const [time, total] = launch(program, [file], { env: { ...process.env, ...KEEP_MEMORY } })
        .stdout.split(' ')
        .map(Number);
      return { time, total };
    };
  };
}

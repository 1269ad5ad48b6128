// Designs 100 × 100 m at a 0.25 m mesh, as a job on the local host.

import { post } from '../../shared/remote/client';
import { flatSlab, gridLines } from '../support/models';
import { megabytesOf, serve } from '../support/processes';

const lines = Array.from({ length: 15 }, (_, k) => 1 + 7 * k);
const model = flatSlab({
  settings: { 'Mesh size': 0.25 },
  Grids: gridLines(lines, lines),
  slab: { Outline: 'A-1; O-15', Overhang: 1, Thickness: 280 },
  column: { At: 'A-1:O-15', Width: 500, Depth: 500 },
});

const [host, start] = [await serve(), performance.now()];
try {
  const { tables } = await post(
    { url: `${host.url}/api/v1/` },
    'results',
    JSON.stringify({ model, tables: ['Summary'] }),
  );
  console.log(`${((performance.now() - start) / 1000).toFixed(0)} s, and at most ${megabytesOf(host, 'VmHWM')} MB.`);
  console.table(tables.Summary.rows.filter(([item]) => /Verdict|Equilibrium|Unknowns/.test(item)));
} finally {
  host.kill();
}

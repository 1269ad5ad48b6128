import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [SIDE, LINES] = [30, [1, 8, 15, 22, 29]];
const [E, POISSON, THICKNESS, LOAD] = [30e9, 0.2, 0.25, 10e3];

/** 30 × 30 m on 25 point supports, as SlabSheet takes it. */
export const plateModel = (mesh) => ({
  Settings: { 'Mesh size': mesh },
  Materials: [{ Name: 'Concrete', fc: 30, E: E / 1e6, Poisson: POISSON, 'Unit weight': 0 }],
  Slabs: [{ Outline: `0 0; ${SIDE} ${SIDE}`, Thickness: 1000 * THICKNESS }],
  Supports: LINES.flatMap((x) => LINES.map((y) => ({ At: `${x} ${y}` }))),
  Cases: [{ Name: 'Load', Type: 'dead' }],
  Combinations: [{ Name: 'Service', Factors: 'Load', Use: 'service' }],
  'Area loads': [{ Case: 'Load', Load: LOAD / 1000 }],
  Probes: [{ At: '4.5 4.5' }],
});

function deckOf(mesh) {
  const count = SIDE / mesh;
  const node = (i, j) => j * (count + 1) + i + 1;
  const grid = (length, line) =>
    Array.from({ length: length ** 2 }, (_, k) => line(k % length, Math.floor(k / length), k + 1));
  const supports = LINES.flatMap((x) => LINES.map((y) => node(x / mesh, y / mesh)));
  return [
    '*NODE',
    ...grid(count + 1, (i, j) => `${node(i, j)},${i * mesh},${j * mesh},0`),
    '*ELEMENT,TYPE=S4,ELSET=SLAB',
    ...grid(count, (i, j, id) => [id, node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)].join()),
    `*NSET,NSET=PROBE\n${node(4.5 / mesh, 4.5 / mesh)}`,
    `*MATERIAL,NAME=CONCRETE\n*ELASTIC\n${E},${POISSON}`,
    `*SHELL SECTION,ELSET=SLAB,MATERIAL=CONCRETE\n${THICKNESS}`,
    '*BOUNDARY',
    ...supports.map((own) => `${own},3,3`),
    `${supports[0]},1,2\n${supports[4]},1,1`,
    `*STEP\n*STATIC\n*DLOAD\nSLAB,P,${LOAD}\n*NODE PRINT,NSET=PROBE\nU\n*END STEP\n`,
  ].join('\n');
}

/** Nothing if CalculiX is not installed. Otherwise it analyses the same slab, and gives the probe's deflection in mm. */
export function calculixIn(folder, launch) {
  if (spawnSync('ccx', ['-v']).error) return undefined;
  return (mesh) => {
    writeFileSync(join(folder, 'slab.inp'), deckOf(mesh));
    const { time } = launch('ccx', ['slab'], { cwd: folder, stdio: 'ignore' });
    return {
      time,
      deflection: 1000 * Math.abs(Number(readFileSync(join(folder, 'slab.dat'), 'utf8').trim().split(/\s+/).at(-1))),
    };
  };
}

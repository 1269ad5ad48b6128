import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { boxAround } from '../geometry/box-index';
import { DisjointSets } from '../geometry/disjoint-sets';
import { groupBy, sum } from '../geometry/numbers';
import type { Point } from '../geometry/point';
import type { Log } from '../model/messages';
import type { Named } from '../model/model';
import { listOf } from '../model/names';
import { describePoint } from '../units/convert';
import type { Cell, Cells } from './cells';
import { addOuter } from './dense';
import type { Joint } from './joints';
import type { Spring } from './springs';
import type { Topology } from './topology';

/** Slabs and beams that hang together. */
export interface Part extends Named {
  cells: Cell[];
  nodes: number[];
}

export const sourceOf = (cell: Cell): Named => (cell.kind === 'plate' ? cell.zone : cell.beam);

/** Slabs that only touch at a point are separate parts, as a point of concrete carries nothing. */
export function findParts(cells: Cells, { twins, cellsAtNode }: Topology, joints: readonly Joint[]): Part[] {
  const sets = new DisjointSets(cells.all.length);
  twins.forEach((twin, side) => {
    if (twin > side) sets.join(side >> 2, twin >> 2);
  });
  for (const { nodes } of [...cells.beams, ...joints]) {
    for (const { id } of nodes.flatMap((node) => cellsAtNode[node])) sets.join(id, cellsAtNode[nodes[0]][0].id);
  }
  const listedIn = new Int32Array(cellsAtNode.length).fill(-1);
  return [...groupBy(cells.all, ({ id }) => sets.find(id)).values()].map((own, part) => {
    const nodes: number[] = [];
    own.forEach((cell) => {
      for (let k = 0; k < cell.nodes.length; k++) {
        if (listedIn[cell.nodes[k]] !== part) nodes.push(cell.nodes[k]);
        listedIn[cell.nodes[k]] = part;
      }
    });
    const sources = [...new Set(own.map(sourceOf))];
    const name = listOf([...new Set(sources.map((source) => source.name))], 3);
    return { name, where: sources[0].where, cells: own, nodes };
  });
}

/** The rigid motions of a part that its springs do not resist and that would move it vertically. */
function freeMotions(part: Part, springs: readonly Spring[], points: readonly Point[]): number {
  const box = boxAround(part.nodes.map((node) => points[node]));
  const size = Math.hypot(box.maxX - box.minX, box.maxY - box.minY);
  const motionsAt = (node: number): number[] => [
    1,
    (points[node].x - box.minX) / size,
    (points[node].y - box.minY) / size,
  ];
  const resistance = new Float64Array(9);
  for (const { blocks, row } of springs) {
    const strain = new Float64Array(3);
    blocks.forEach((block, k) => {
      if (block >= points.length) return;
      motionsAt(block).forEach(
        (w, motion) => (strain[motion] += row[3 * k] * w + (motion > 0 ? row[3 * k + motion] / size : 0)),
      );
    });
    const squared = strain[0] ** 2 + strain[1] ** 2 + strain[2] ** 2;
    if (squared > 0) addOuter(resistance, strain, strain, 1 / squared);
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(Matrix.from1DArray(3, 3, resistance), {
    assumeSymmetric: true,
  });
  return realEigenvalues.filter((value, mode) => {
    if (value > 1e-9 * Math.max(1, springs.length)) return false;
    const [heave, x, y] = eigenvectorMatrix.getColumn(mode);
    return part.nodes.map(motionsAt).some(([, u, v]) => Math.abs(heave + x * u + y * v) > 1e-3);
  }).length;
}

export function checkStability(cells: Cells, parts: readonly Part[], springs: readonly Spring[], log: Log): void {
  const { nodes, structure } = cells.mesh;
  // An offset gives a lateral spring some slope, but a floor that can slide gets no support from that.
  const bearing = springs.filter(
    ({ blocks, owner }) => owner?.kind !== 'support' || blocks.every((block) => block < nodes.length),
  );
  for (const part of parts) {
    const isOwn = new Uint8Array(cells.blockCount);
    part.nodes.forEach((node) => (isOwn[node] = 1));
    const holding = bearing.filter(({ blocks }) => isOwn[blocks[0]]);
    if (freeMotions(part, holding, nodes) === 0) continue;
    const which =
      parts.length > 1
        ? `The part of ${part.name} at ${describePoint(nodes[part.nodes[0]], structure.system)}`
        : part.name;
    const isHeldUp = holding.some(
      ({ blocks, row }) => sum(blocks.keys(), (k) => (blocks[k] < nodes.length ? row[3 * k] : 0)) > 0.5,
    );
    const cause = isHeldUp
      ? 'its supports lie in one line, so it can tip. Add a support off that line, or restrain its rotation'
      : 'nothing holds it up. Give it a column or wall below, a support, or a subgrade';
    log.error(part.where, `${which} is unstable: ${cause}.`);
  }
  log.stopOnErrors();
}

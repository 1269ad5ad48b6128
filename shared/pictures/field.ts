import type { Floor } from '../analysis/floor';
import { Probe } from '../analysis/probe';
import type { Field, Shape } from '../drawing/picture';
import { maxBy, minBy } from '../geometry/numbers';
import type { TableData } from '../results/wire';
import { formatNumber } from '../units/convert';

/** A probe for each vertex of the field, and each plate's vertices. */
export interface Vertices {
  probes: Probe[];
  plates: number[][];
}

export function verticesOf(floor: Floor): Vertices {
  const probes: Probe[] = [];
  const plates = floor.cells.plates.map((cell) =>
    cell.corners.map((at, k) => {
      const fan = floor.recovery.fanOf[4 * cell.id + k];
      probes[fan] ??= new Probe(floor, cell, at);
      return fan;
    }),
  );
  return { probes, plates };
}

/** Plates that lack a value at any corner are left out. */
export function fieldOf({ columns: [{ name, unit = '' }], rows }: TableData, { probes, plates }: Vertices): Field {
  const field: Field = { name, unit, xs: [], ys: [], values: [], triangles: [] };
  const places = new Map<number, number>();
  const placeOf = (vertex: number): number => {
    if (!places.has(vertex)) {
      const { x, y } = probes[vertex].at;
      places.set(vertex, field.values.push(Number((rows[vertex][0] as number).toPrecision(5))) - 1);
      field.xs.push(Math.round(x * 1e4) / 1e4);
      field.ys.push(Math.round(y * 1e4) / 1e4);
    }
    return places.get(vertex) as number;
  };
  for (const corners of plates.filter((own) => own.every((vertex) => rows[vertex][0] !== null))) {
    const [a, b, c, d] = corners.map(placeOf);
    field.triangles.push(a, b, c, ...(d === undefined ? [] : [a, c, d]));
  }
  return field;
}

export function peakShapes({ xs, ys, values }: Field): Shape[] {
  const largest = Math.max(...[maxBy, minBy].map((pick) => Math.abs(pick(values, (value) => value) ?? 0)));
  return [maxBy, minBy]
    .flatMap((pick) => pick(values.keys(), (vertex) => values[vertex]) ?? [])
    .filter((vertex) => Math.abs(values[vertex]) > 0.1 * largest)
    .map((vertex) => {
      const at = { x: xs[vertex], y: ys[vertex] };
      return { role: 'peak', lines: [[at]], label: { text: formatNumber(values[vertex], 3), at } };
    });
}

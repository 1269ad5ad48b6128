import type { Curve, Diagram, PictureRequest } from '../drawing/picture';
import { distinct, maxBy } from '../geometry/numbers';
import { concreteAt } from '../model/concrete-at';
import { TOLERANCE, type Model } from '../model/model';
import type { Run } from '../results/run';
import { fromEngine } from '../units/convert';
import { unitOf, type Quantity, type UnitSystem } from '../units/quantities';
import { severityOf } from '../working/check';
import { choose } from './choice';

type Trace = readonly [Curve['role'], label: string, values: readonly number[]];

function chartOf(
  name: string,
  quantity: Quantity,
  system: UnitSystem,
  stations: readonly number[],
  traces: readonly Trace[],
): Diagram['charts'][number] {
  const curves = traces.map(([role, label, values]) => ({
    role,
    label,
    points: values.map((value, k) => ({
      x: fromEngine(stations[k], 'length', system),
      y: fromEngine(value, quantity, system),
    })),
  }));
  return { name, unit: unitOf(quantity, system), isDownward: false, curves };
}

export function tendonElevation({ tendons, system, structure }: Model, request: PictureRequest): Diagram {
  const members = choose(
    'tendon',
    tendons.map(({ name }) => name),
    request.member,
  );
  const { course, soffits, area, transfer, final } = tendons[members.all.indexOf(members.chosen)];
  const stations = course.map(({ station }) => station);
  const datum = Math.min(...soffits);
  const tops = course.map(({ at, along }) => concreteAt(structure, at, along)?.to ?? datum);
  const above = (levels: readonly number[]): number[] => levels.map((level) => level - datum);
  return {
    kind: 'diagram',
    title: `Tendon ${members.chosen}`,
    note: 'Heights are above the lowest soffit.',
    stationUnit: unitOf('length', system),
    supports: [],
    members,
    charts: [
      chartOf('Height', 'size', system, stations, [
        ['elements', 'Tendon, and its final force', above(course.map(({ level }) => level))],
        ['envelope', 'Faces of the concrete', above(tops)],
        ['envelope', 'Faces of the concrete', above(soffits)],
      ]),
      chartOf('Force', 'force', system, stations, [
        ['elements', 'Tendon, and its final force', final.map((stress) => stress * area)],
        ['hand', 'Force at transfer', transfer.map((stress) => stress * area)],
      ]),
    ],
  };
}

export function stressDiagram(run: Run, request: PictureRequest): Diagram {
  const { system } = run.model;
  const all = run.stresses();
  const worst = maxBy(all, severityOf);
  const members = choose('strip', [...new Set(all.map(({ name }) => name))], request.member, worst?.name);
  const cases = choose(
    'case',
    [...new Set(all.map(({ combination = '' }) => combination))],
    request.case,
    worst?.combination,
  );
  const rows = all.filter(({ name, combination }) => name === members.chosen && combination === cases.chosen);
  const stations = rows.map(({ section }) => section?.station.at ?? 0);
  const valuesOf = (name: 'top' | 'bottom' | 'tension' | 'compression', sign = 1): number[] =>
    rows.map(({ outcome }) => sign * (outcome?.get(name) ?? 0));
  const spans = rows.flatMap(({ section }) => section?.station.span ?? []);
  const supports = spans.flatMap(({ from, to, isSupported }) => [from, to].filter((_, end) => isSupported[end]));
  return {
    kind: 'diagram',
    title: `${members.chosen}, ${cases.chosen}`,
    note: 'Tension is positive. Stresses are averaged across the strip.',
    stationUnit: unitOf('length', system),
    supports: distinct(supports, TOLERANCE).map((at) => fromEngine(at, 'length', system)),
    members,
    cases,
    charts: (['top', 'bottom'] as const).map((face) =>
      chartOf(`Stress at the ${face}`, 'stress', system, stations, [
        ['elements', 'Stress', valuesOf(face)],
        ['hand', 'Limits', valuesOf('tension')],
        ['hand', 'Limits', valuesOf('compression', -1)],
      ]),
    ),
  };
}

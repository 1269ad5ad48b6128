// What the model holds, in plan. It needs no analysis, so the task pane draws it without the service.

import type { Plan, Role, Shape } from '../drawing/picture';
import { boxAround } from '../geometry/box-index';
import { pairs } from '../geometry/numbers';
import { angleOf, between, distance, subtract, type Point } from '../geometry/point';
import { rectangleAbout, type Polygon } from '../geometry/polygon';
import { outlineOf } from '../model/footprint';
import type { Model, Named } from '../model/model';
import { describe } from '../units/convert';

export function planOf(model: Model, title: string, shapes: Shape[], rest: Partial<Plan> = {}): Plan {
  return { kind: 'plan', system: model.system, title, shapes, key: [], ...rest };
}

/** The entries of a key that the shapes use. */
export function keyOf(shapes: readonly Shape[], texts: Partial<Record<Role, string>>): Plan['key'] {
  return (Object.entries(texts) as [Role, string][])
    .filter(([role]) => shapes.some((shape) => shape.role === role))
    .map(([role, text]) => ({ role, text }));
}

/** Along the middle piece of a path. */
export function labelAlong(path: readonly Point[], text: string, fraction = 0.5): Shape['label'] {
  const [start, end] = pairs(path)[Math.floor((path.length - 2) / 2)];
  return { text, at: between(start, end, fraction), angle: angleOf(subtract(end, start)) };
}

const widened = (path: readonly Point[], width: number): Polygon[] =>
  pairs(path).map(([a, b]) => rectangleAbout(between(a, b, 0.5), distance(a, b), width, angleOf(subtract(b, a))));

function gridShapes({ grids, structure }: Model): Shape[] {
  const { minX, minY, maxX, maxY } = boxAround([
    ...structure.area.flat(),
    ...structure.beams.flatMap(({ path }) => path),
  ]);
  const reach = 0.06 * Math.max(maxX - minX, maxY - minY);
  return grids.map(({ name, where, axis, position }) => {
    const ends =
      axis === 'X'
        ? [minY - reach, maxY + reach / 3].map((y) => ({ x: position, y }))
        : [minX - reach, maxX + reach / 3].map((x) => ({ x, y: position }));
    return { role: 'grid', lines: [ends], label: { text: name, at: ends[0] }, where };
  });
}

/** The slabs, which go under everything else, and the members, which go over. */
function structureShapes(model: Model): { under: Shape[]; over: Shape[] } {
  const { structure, system } = model;
  const size = (...sizes: number[]): string => sizes.map((own) => describe(own, 'size', system)).join(' × ');
  const shape = (role: Role, { name, where }: Named, lines: Shape['lines'], about: string, isClosed = true): Shape => ({
    role,
    lines,
    isClosed,
    where,
    tip: `${name}: ${about}`,
  });
  const zones = structure.zones.map((zone) =>
    shape(zone.kind === 'slab' ? 'slab' : 'drop', zone, zone.region, `${size(zone.thickness)} thick`),
  );
  const over = [
    ...zones.filter(({ role }) => role === 'drop'),
    ...gridShapes(model),
    ...structure.openings.map((opening) => shape('opening', opening, [opening.outline], 'opening')),
    { role: 'edge' as const, lines: structure.area, isClosed: true },
    ...structure.beams.map((beam) =>
      shape(
        'beam',
        beam,
        widened(beam.path, beam.web?.width ?? 0.1),
        beam.web ? `beam ${size(beam.web.width, beam.web.depth)}` : 'beam',
      ),
    ),
    ...structure.walls.map((wall) =>
      shape('wall', wall, widened(wall.path, wall.thickness), `wall ${size(wall.thickness)} thick`),
    ),
    ...structure.supports.map((support) => {
      const about = `${support.type} support`;
      return support.footprint
        ? shape('support', support, [outlineOf(support.footprint)], about)
        : shape('support', support, [support.path], about, false);
    }),
    ...structure.columns.map((column) => {
      const { round, width, depth } = column.footprint;
      return shape(
        'column',
        column,
        [outlineOf(column.footprint)],
        `column ${round ? `Ø${size(width)}` : size(width, depth)}`,
      );
    }),
    ...model.cases
      .flatMap(({ pointLoads }) => pointLoads)
      .flatMap((load) => (load.footprint ? [shape('wall', load, [outlineOf(load.footprint)], 'loaded area')] : [])),
  ];
  return { under: zones.filter(({ role }) => role === 'slab'), over };
}

/** The structure, with other shapes drawn in it or on top of it. */
export function withStructure(model: Model, inside: readonly Shape[], onTop: readonly Shape[] = []): Shape[] {
  const { under, over } = structureShapes(model);
  return [...under, ...inside, ...over, ...onTop];
}

export function geometryPlan(model: Model): Plan {
  const requests = [
    ...model.probes.map(({ name, where, at }): Shape => ({
      role: 'peak',
      lines: [[at]],
      where,
      tip: `${name}: probe`,
      label: { text: name, at },
    })),
    ...model.cuts.map(({ name, where, path }): Shape => ({
      role: 'spread',
      lines: [path],
      where,
      tip: `${name}: cut`,
      label: labelAlong(path, name),
    })),
  ];
  const tendons = model.tendons.map(({ name, where, course, strands }): Shape => ({
    role: 'bar',
    lines: [
      course
        .filter(({ along }, k) => k === 0 || k === course.length - 1 || along !== course[k + 1].along)
        .map(({ at }) => at),
    ],
    where,
    tip: `${name}: tendon of ${strands} strand${strands > 1 ? 's' : ''}`,
  }));
  const shapes = withStructure(model, tendons, requests);
  const key = keyOf(shapes, {
    slab: 'Slab',
    drop: 'Drop or capital',
    opening: 'Opening',
    beam: 'Beam',
    wall: model.structure.walls.length > 0 ? 'Wall' : 'Loaded area',
    column: 'Column',
    support: 'Support',
    bar: 'Tendon',
  });
  return planOf(model, 'Geometry', shapes, { key });
}

import { pairs, sum } from '../../geometry/numbers';
import { add, angleOf, between, direction, leftOf, ORIGIN, scale, subtract, type Point } from '../../geometry/point';
import { perimeterOf, rectangleAbout, signedArea, type Polygon } from '../../geometry/polygon';
import { regionTouches } from '../../geometry/region';
import { pathLength, segmentLength, type Segment } from '../../geometry/segment';
import { coarseOutlineOf } from '../../model/footprint';
import {
  TOLERANCE,
  type AreaLoad,
  type LineLoad,
  type LoadCase,
  type PointLoad,
  type Temperature,
} from '../../model/model';
import { meanThickness, slabProperties } from '../../model/section-properties';
import type { PlateCell } from '../cells';
import type { Floor } from '../floor';
import { Loads } from './loads';
import { measureOf } from './piece';
import { placePoint, placePolygon, placeSegment, type Placed } from './placement';

/** Load that lands on nothing. */
export interface LostLoad {
  where: string;
  what: string;
  force: number;
  /** A pressure that reaches over an opening or an edge loses nothing that could have been there. */
  isHarmless: boolean;
}

const sizeOf = (placed: readonly Placed[]): number => sum(placed, ({ shape }) => measureOf(shape).size);

class CaseLoader {
  readonly loads: Loads;
  readonly lost: LostLoad[] = [];

  constructor(private readonly floor: Floor) {
    this.loads = new Loads(floor.cells);
  }

  selfWeight(): void {
    const { plates, beams } = this.floor.cells;
    for (const { id, zone } of plates) this.loads.pressure[id] += zone.material.unitWeight * meanThickness(zone);
    for (const cell of beams)
      this.put([{ cell, shape: cell.corners }], cell.beam.material.unitWeight * cell.section.area, ORIGIN);
  }

  area({ where, outline, pressure }: AreaLoad): void {
    const placed = this.platesUnder(outline);
    this.put(placed, pressure, ORIGIN);
    const missed = outline ? signedArea(outline) - sizeOf(placed) : 0;
    if (placed.length === 0 || (outline && missed > (TOLERANCE * perimeterOf(outline)) / 2)) {
      this.lost.push({ where, what: 'this area load', force: pressure * missed, isHarmless: placed.length > 0 });
    }
  }

  line({ where, path, load, moment, width }: LineLoad): void {
    let missed = pathLength(path);
    for (const segment of pairs(path)) {
      const placed = placeSegment(this.floor, segment);
      // A right-handed moment about the path presses its right side down.
      const pressing = scale(leftOf(direction(...segment)), -moment);
      missed -= sizeOf(placed);
      for (const piece of placed) {
        if (!width || !this.spreadLine(piece, width, load, pressing)) this.put([piece], load, pressing);
      }
    }
    if (missed > 2 * TOLERANCE)
      this.lost.push({ where, what: 'this line load', force: load * missed, isHarmless: false });
  }

  point({ name, where, at, load, mx, my, footprint }: PointLoad): void {
    const pressing = { x: my, y: -mx };
    const placed = placePoint(this.floor, at);
    const outline = footprint && placed?.cell.kind !== 'beam' && coarseOutlineOf(footprint, this.floor.structure.angle);
    if (outline && this.spread(outline, at, load, pressing)) return;
    if (placed) this.put([placed], load, pressing);
    else this.lost.push({ where, what: `the point load ${name}`, force: load, isHarmless: false });
  }

  temperature({ where, outline, top, bottom }: Temperature): void {
    const heat = (cell: number, expansion: number, depth: number, centroidDepth: number): void =>
      this.loads.addStrain(
        cell,
        (expansion * (bottom - top)) / depth,
        expansion * (top + ((bottom - top) * centroidDepth) / depth),
      );
    const plates = this.platesUnder(outline);
    for (const { cell, shape } of plates) {
      const { zone } = cell;
      const share = signedArea(shape) / cell.matrices.area;
      heat(cell.id, share * zone.material.expansion, zone.thickness, zone.top - slabProperties(zone).centroid);
    }
    const beams = this.floor.cells.beams.filter(
      ({ corners }) => !outline || covers(outline, between(corners[0], corners[1], 0.5)),
    );
    for (const { id, beam, profile, section } of beams) {
      const depth = beam.web?.depth ?? profile.slab?.thickness;
      if (depth) heat(id, beam.material.expansion, depth, profile.top - section.centroid);
      else
        this.lost.push({
          where,
          what: `this temperature on ${beam.name}, which has no Depth,`,
          force: 0,
          isHarmless: false,
        });
    }
    if (plates.length + beams.length === 0)
      this.lost.push({ where, what: 'this temperature', force: 0, isHarmless: false });
  }

  private platesUnder(outline: Polygon | undefined): Placed<PlateCell>[] {
    return outline
      ? placePolygon(this.floor, outline)
      : this.floor.cells.plates.map((cell) => ({ cell, shape: cell.corners }));
  }

  private spreadLine({ cell, shape }: Placed, width: number, load: number, pressing: Point): boolean {
    const segment: Segment = [shape[0], shape[1]];
    const length = segmentLength(segment);
    const centre = between(...segment, 0.5);
    const outline = rectangleAbout(centre, length, width, angleOf(subtract(shape[1], shape[0])));
    return cell.kind === 'plate' && this.spread(outline, centre, load * length, scale(pressing, length));
  }

  /** Spreads a force and a moment over the part of an outline that is on the slab, keeping the line of action. */
  private spread(outline: Polygon, at: Point, load: number, pressing: Point): boolean {
    const placed = placePolygon(this.floor, outline);
    const area = sizeOf(placed);
    if (area <= 0) return false;
    const arm = placed
      .map(({ shape }) => measureOf(shape))
      .reduce((total, { size, centroid }) => add(total, scale(subtract(at, centroid), size / area)), ORIGIN);
    this.put(placed, load / area, scale(add(pressing, scale(arm, load)), 1 / area));
    return true;
  }

  private put(placed: readonly Placed[], load: number, moment: Point): void {
    for (const { cell, shape } of placed) {
      if (cell.kind === 'plate' && shape === cell.corners && moment === ORIGIN) this.loads.pressure[cell.id] += load;
      else this.loads.pieces.push({ cell, shape, load, moment });
    }
  }
}

const covers = (outline: Polygon, point: Point): boolean => regionTouches([outline], point, TOLERANCE);

export function applyCase(floor: Floor, loadCase: LoadCase): { loads: Loads; lost: LostLoad[] } {
  const loader = new CaseLoader(floor);
  if (loadCase.selfWeight) loader.selfWeight();
  for (const load of loadCase.areaLoads) loader.area(load);
  for (const load of loadCase.lineLoads) loader.line(load);
  for (const load of loadCase.pointLoads) loader.point(load);
  for (const load of loadCase.temperatures) loader.temperature(load);
  return loader;
}

export function selfWeightOf(floor: Floor): Loads {
  const loader = new CaseLoader(floor);
  loader.selfWeight();
  return loader.loads;
}

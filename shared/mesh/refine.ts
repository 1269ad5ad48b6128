// Delaunay refinement: grades the mesh down to features that are much smaller than an element.

import { circumcentre } from '../geometry/arc';
import { BoxIndex, boxAround } from '../geometry/box-index';
import { between, distance, dot, meanPoint, subtract, type Point } from '../geometry/point';
import { crossingFraction, distanceToSegment, segmentLength } from '../geometry/segment';
import type { PlanarGraph } from './planar-graph';
import { nextSide, trianglePoints, twiceAreaOf, type Triangulation } from './triangulation';

/** Circumradius over shortest side, for an angle of 13°. The grid's most oblong rectangles stay within it. */
const WORST_RATIO = 2.2;

interface Sliver {
  centre: Point;
  radius: number;
  centroid: Point;
}

/** The circumradius is the product of the sides over four times the area. */
function isSlender(triangulation: Triangulation, triangle: number): boolean {
  const { xy, corners } = triangulation;
  let product = 1;
  let shortest = Infinity;
  for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
    const dx = xy[2 * corners[side]] - xy[2 * corners[nextSide(side)]];
    const dy = xy[2 * corners[side] + 1] - xy[2 * corners[nextSide(side)] + 1];
    product *= dx * dx + dy * dy;
    shortest = Math.min(shortest, dx * dx + dy * dy);
  }
  const limit = 2 * WORST_RATIO * twiceAreaOf(triangulation, triangle);
  return product > limit * limit * shortest;
}

function findSlivers(triangulation: Triangulation): Sliver[] {
  const slivers: Sliver[] = [];
  triangulation.labels.forEach((label, triangle) => {
    if (label < 0 || !isSlender(triangulation, triangle)) return;
    const [a, b, c] = trianglePoints(triangulation, triangle);
    const sides = [distance(a, b), distance(b, c), distance(c, a)];
    const shortest = Math.min(...sides);
    const centre = circumcentre(a, b, c);
    if (!centre) return;
    const second = nextSide(3 * triangle + sides.indexOf(shortest));
    const angleIsGiven = triangulation.isFixed(second) && triangulation.isFixed(nextSide(second));
    if (!angleIsGiven) slivers.push({ centre, radius: distance(centre, a), centroid: meanPoint([a, b, c]) });
  });
  return slivers.sort((p, q) => q.radius - p.radius);
}

/** Splits edges of the graph and adds free points to break up slivers. Says whether it changed anything. */
export function refine(triangulation: Triangulation, graph: PlanarGraph, freePoints: Point[], size: number): boolean {
  const slivers = findSlivers(triangulation);
  if (slivers.length === 0) return false;
  const edgeIndex = graph.indexEdges();
  const addedIndex = new BoxIndex(boxAround(graph.vertices), size);
  const stops = graph.edges.map((): number[] => []);
  let changed = false;
  for (const { centre, radius, centroid } of slivers) {
    const obstacles = edgeIndex.search(boxAround([centre, centroid], size)).filter((found) => {
      const segment = graph.segmentOf(graph.edges[found]);
      return (
        dot(subtract(segment[0], centre), subtract(segment[1], centre)) < 0 ||
        distanceToSegment(segment, centre) < graph.tolerance ||
        crossingFraction([centroid, centre], segment) !== undefined
      );
    });
    for (const found of obstacles) {
      const segment = graph.segmentOf(graph.edges[found]);
      if (stops[found].length > 0 || segmentLength(segment) < 4 * graph.tolerance) continue;
      stops[found].push(graph.vertexAt(between(segment[0], segment[1], 0.5)));
      changed = true;
    }
    if (obstacles.length > 0 || addedIndex.search(boxAround([centre], 0.7 * radius)).length > 0) continue;
    addedIndex.add(boxAround([centre]));
    freePoints.push(centre);
    changed = true;
  }
  graph.routeThrough(stops);
  graph.resolve();
  return changed;
}

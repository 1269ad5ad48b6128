import { boxAround } from '../geometry/box-index';
import { rotate, subtract, type Point } from '../geometry/point';
import { regionEdges } from '../geometry/region';
import { nearestFraction, type Segment } from '../geometry/segment';
import { chooseGridLines, divideEdges, freeGridPoints } from './background-grid';
import { MeshError, type Mesh, type MeshRequest, type NodePair } from './mesh';
import { numberMesh } from './numbering';
import { PlanarGraph } from './planar-graph';
import { refine } from './refine';
import { triangulate, type Triangulation } from './triangulation';

const MAX_REFINEMENTS = 8;

function piecesOfLines(graph: PlanarGraph, segments: readonly Segment[]): NodePair[][] {
  const pieces = segments.map((): NodePair[] => []);
  const along = (line: number, vertex: number): number => nearestFraction(segments[line], graph.vertices[vertex]);
  for (const { a, b, lines } of graph.edges) {
    for (const line of lines) pieces[line].push(along(line, a) < along(line, b) ? [a, b] : [b, a]);
  }
  return pieces.map((own, line) => own.sort((p, q) => along(line, p[0]) - along(line, q[0])));
}

function meshAlongAxes(request: MeshRequest): Mesh {
  const { size, labelAt } = request;
  const boundary = regionEdges(request.area);
  const lineSegments = request.lines.map(({ segment }) => segment);
  const bounds = boxAround([...boundary, ...lineSegments].flat());
  const extent = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
  const graph = new PlanarGraph(bounds, Math.max(2 * size, extent / 200), request.tolerance);
  for (const segment of [...boundary, ...request.edges]) graph.addSegment(segment, []);
  lineSegments.forEach((segment, line) => graph.addSegment(segment, [line]));
  const pointVertices = request.points.map((point) => graph.addPoint(point));
  graph.resolve();

  const points = pointVertices.map((vertex) => graph.vertices[vertex]);
  const grid = chooseGridLines(graph, points, size);
  divideEdges(graph, grid, size);
  graph.resolve();
  const free = freeGridPoints(graph, grid, boundary, points, size);

  const triangulateAll = (): Triangulation => triangulate([...graph.vertices, ...free], graph.edges, labelAt);
  let triangulation = triangulateAll();
  for (let round = 0; round < MAX_REFINEMENTS && refine(triangulation, graph, free, size); round++) {
    triangulation = triangulateAll();
  }
  return numberMesh(triangulation, piecesOfLines(graph, lineSegments), pointVertices, request);
}

/** Quadrilaterals in rows, with triangles where the edges call for them. */
export function buildMesh(request: MeshRequest): Mesh {
  const origin = request.area[0]?.[0] ?? request.lines[0].segment[0];
  const toLocal = (point: Point): Point => rotate(subtract(point, origin), -request.angle);
  const [cos, sin] = [Math.cos(request.angle), Math.sin(request.angle)];
  const toPlan = ({ x, y }: Point): Point => ({ x: x * cos - y * sin + origin.x, y: x * sin + y * cos + origin.y });
  const localSegment = ([a, b]: Segment): Segment => [toLocal(a), toLocal(b)];
  try {
    const mesh = meshAlongAxes({
      ...request,
      area: request.area.map((ring) => ring.map(toLocal)),
      edges: request.edges.map(localSegment),
      lines: request.lines.map((line) => ({ ...line, segment: localSegment(line.segment) })),
      points: request.points.map(toLocal),
      labelAt: (point) => request.labelAt(toPlan(point)),
    });
    return { ...mesh, nodes: mesh.nodes.map(toPlan) };
  } catch (error) {
    throw error instanceof MeshError && error.near ? new MeshError(toPlan(error.near)) : error;
  }
}

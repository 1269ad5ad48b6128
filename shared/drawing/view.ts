import { boxAround } from '../geometry/box-index';
import type { Point } from '../geometry/point';
import type { Plan } from './picture';

export interface Size {
  width: number;
  height: number;
}

/** The point of the plan in the middle of the picture, and pixels to a metre. */
export interface View {
  centre: Point;
  zoom: number;
}

/** Room for the names of grid lines. */
const MARGIN = 18;

function extentOf({ shapes }: Plan): Size & { centre: Point } {
  const { minX, minY, maxX, maxY } = boxAround(shapes.flatMap(({ lines }) => lines.flat()));
  if (minX > maxX) return { centre: { x: 0, y: 0 }, width: 1, height: 1 };
  const least = Math.max(maxX - minX, maxY - minY, 1) / 5;
  return {
    centre: { x: (minX + maxX) / 2, y: (minY + maxY) / 2 },
    width: Math.max(maxX - minX, least),
    height: Math.max(maxY - minY, least),
  };
}

/** The size that suits the floor's shape at a width. */
export function sizeFor(plan: Plan, width: number, tallest = 1.15 * width): Size {
  const extent = extentOf(plan);
  return {
    width,
    height: Math.round(Math.min(tallest, ((width - 2 * MARGIN) * extent.height) / extent.width + 2 * MARGIN)),
  };
}

export function wholeView(plan: Plan, { width, height }: Size): View {
  const { centre, ...extent } = extentOf(plan);
  return { centre, zoom: Math.min((width - 2 * MARGIN) / extent.width, (height - 2 * MARGIN) / extent.height) };
}

export function toScreen({ x, y }: Point, { centre, zoom }: View, { width, height }: Size): Point {
  return { x: width / 2 + zoom * (x - centre.x), y: height / 2 - zoom * (y - centre.y) };
}

export function toPlan({ x, y }: Point, { centre, zoom }: View, { width, height }: Size): Point {
  return { x: centre.x + (x - width / 2) / zoom, y: centre.y - (y - height / 2) / zoom };
}

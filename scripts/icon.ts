import { PNG } from 'pngjs';

const BLUE = [15, 84, 140, 255];
const WHITE = [255, 255, 255, 255];

/** Rectangles on a grid of sixteenths: left, top, width and height. */
type Marks = readonly (readonly number[])[];

// prettier-ignore
export const ICONS: Record<string, Marks> = {
  icon: [[2, 4, 12, 3], [4, 7, 2, 6], [10, 7, 2, 6]],
  new: [[3, 7, 10, 2], [7, 3, 2, 10]],
  checks: [3, 7, 11].flatMap((top) => [[3, top, 2, 2], [6, top, 7, 2]]),
  export: [[7, 2, 2, 8], [5, 7, 6, 1], [6, 8, 4, 1], [3, 12, 10, 2]],
};

export function iconPng(marks: Marks, size: number): Buffer {
  const png = new PNG({ width: size, height: size });
  for (let pixel = 0; pixel < size * size; pixel++) {
    const [x, y] = [pixel % size, Math.floor(pixel / size)].map((at) => Math.floor((16 * at) / size));
    const isMarked = marks.some(
      ([left, top, width, height]) => x >= left && x < left + width && y >= top && y < top + height,
    );
    png.data.set(isMarked ? WHITE : BLUE, 4 * pixel);
  }
  return PNG.sync.write(png);
}

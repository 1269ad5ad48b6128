import type { ReactElement } from 'react';
import type { Palette, Pen } from '../palette';
import type { Field, Picture } from '../picture';
import { colourScale } from '../scale';
import { penAttributes } from './plan';
import { FONT, LINE_HEIGHT, pixels, plainText, shortNumber, textWidth } from './text';

/** A part of a picture, with the height that it needs. */
export interface Block {
  height: number;
  element: ReactElement;
}

const INSET = 8;

function colourBar({ name, unit, values }: Field, width: number, palette: Palette): Block {
  const { levels, colours, range } = colourScale(values);
  const band = (Math.min(width, 480) - 2 * INSET) / colours.length;
  const widest = Math.max(0, ...levels.map((level) => textWidth(String(level)))) + 5;
  const every = Math.ceil(widest / band);
  const zero = Math.max(0, levels.indexOf(0));
  const element = (
    <g fill={palette.ink}>
      <text x={INSET} y={11}>
        {plainText(`${name} [${unit}], from ${shortNumber(range.from)} to ${shortNumber(range.to)}`)}
      </text>
      {colours.map((fill, k) => (
        <rect key={k} x={pixels(INSET + k * band)} y={17} width={pixels(band + 0.5)} height={11} fill={fill} />
      ))}
      {levels.map(
        (level, k) =>
          (k - zero) % every === 0 && (
            <text key={k} x={pixels(INSET + (k + 1) * band)} y={41} textAnchor="middle">
              {level}
            </text>
          ),
      )}
    </g>
  );
  return { height: 48, element };
}

function keyOf(entries: readonly { pen: Pen; text: string }[], width: number, palette: Palette): Block {
  let [x, y] = [INSET, 0];
  const items = entries.map(({ pen, text }) => {
    const length = 32 + textWidth(text);
    if (x > INSET && x + length > width) [x, y] = [INSET, y + LINE_HEIGHT + 2];
    x += length;
    return (
      <g key={text} transform={`translate(${pixels(x - length)} ${y})`}>
        <path d={pen.fill ? 'M0 3h16v9h-16Z' : 'M0 8h16'} {...penAttributes(pen)} />
        <text x={21} y={12} fill={palette.ink}>
          {plainText(text)}
        </text>
      </g>
    );
  });
  return { height: entries.length > 0 ? y + LINE_HEIGHT + 4 : 0, element: <g>{items}</g> };
}

export function curvePen(role: string, { elements, hand }: Palette): Pen {
  if (role === 'hand') return { stroke: hand, width: 1.6, dash: '5 3' };
  return role === 'envelope' ? { stroke: elements, width: 0.7 } : { stroke: elements, width: 2 };
}

export function stack(blocks: readonly Block[], width: number): Block {
  let height = 0;
  const placed = blocks.map((block, k) => (
    <g key={k} transform={`translate(0 ${(height += block.height) - block.height})`}>
      {block.element}
    </g>
  ));
  const element = (
    <svg width={width} height={height} {...FONT} display="block">
      {placed}
    </svg>
  );
  return { height, element };
}

export function legendOf(picture: Picture, width: number, palette: Palette): Block {
  if (picture.kind === 'diagram') {
    const curves = new Map(picture.charts.flatMap((chart) => chart.curves).map(({ label, role }) => [label, role]));
    return stack(
      [
        keyOf(
          [...curves].map(([text, role]) => ({ text, pen: curvePen(role, palette) })),
          width,
          palette,
        ),
      ],
      width,
    );
  }
  const { field, key } = picture;
  const entries = key.map(({ role, text }) => ({ pen: palette.pens[role], text }));
  return stack(
    [...(field?.values.length ? [colourBar(field, width, palette)] : []), keyOf(entries, width, palette)],
    width,
  );
}

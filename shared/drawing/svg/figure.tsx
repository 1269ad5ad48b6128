import type { ReactElement } from 'react';
import { LIGHT } from '../palette';
import type { Picture } from '../picture';
import { sizeFor } from '../view';
import { diagramOf } from './diagram';
import { legendOf, stack, type Block } from './legend';
import { PlanDrawing } from './plan';
import { LINE_HEIGHT, plainText, wrap } from './text';

function paragraph(text: string | undefined, width: number, isTitle: boolean): Block {
  const lines = text ? wrap(plainText(text), width * (isTitle ? 0.78 : 0.97)) : [];
  const element = (
    <g {...(isTitle ? { fill: LIGHT.ink, fontSize: 13, fontWeight: 600 } : { fill: LIGHT.faint })}>
      {lines.map((line, k) => (
        <text key={k} x={8} y={LINE_HEIGHT * (k + 1)}>
          {line}
        </text>
      ))}
    </g>
  );
  return { height: lines.length > 0 ? LINE_HEIGHT * lines.length + 6 : 0, element };
}

function drawingOf(picture: Picture, width: number, tallest?: number): Block {
  if (picture.kind === 'diagram') return diagramOf(picture, width, LIGHT);
  const size = sizeFor(picture, width, tallest);
  return { height: size.height, element: <PlanDrawing plan={picture} size={size} palette={LIGHT} /> };
}

/** A picture that stands alone, with its title, legend and note, on white. */
export function Figure({
  picture,
  width,
  tallest,
}: {
  picture: Picture;
  width: number;
  tallest?: number;
}): ReactElement {
  const { height, element } = stack(
    [
      paragraph(picture.title, width, true),
      drawingOf(picture, width, tallest),
      legendOf(picture, width, LIGHT),
      paragraph(picture.note, width, false),
    ],
    width,
  );
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={plainText(picture.title)}
    >
      <rect width={width} height={height} fill={LIGHT.paper} />
      {element}
    </svg>
  );
}

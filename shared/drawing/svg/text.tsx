import type { ReactElement } from 'react';
import type { Point } from '../../geometry/point';
import { formatNumber } from '../../units/convert';
import type { Palette } from '../palette';

export const FONT = { fontFamily: "'Segoe UI', Helvetica, Arial, sans-serif", fontSize: 11 };
export const LINE_HEIGHT = 15;

/** An estimate, as there is no browser to measure it in. */
export const textWidth = (text: string): number => 5.9 * text.length;
export const pixels = (value: number): number => Math.round(value * 10) / 10;
export const shortNumber = (value: number): string => formatNumber(Math.abs(value) < 1e-6 ? 0 : value, 3);

/** XML has no way to hold control characters. */
export const plainText = (text: string): string => text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');

export function wrap(text: string, width: number): string[] {
  return text.split(' ').reduce<string[]>((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`;
    return lines.length > 0 && textWidth(longer) <= width ? lines.with(-1, longer) : [...lines, word];
  }, []);
}

interface LabelProps {
  text: string;
  at: Point;
  palette: Palette;
  colour?: string;
  /** Degrees, anticlockwise. */
  turn?: number;
  isBold?: boolean;
}

/** Centred, with a halo that keeps it legible over lines and contours. */
export function Label({ text, at, palette, colour = palette.ink, turn = 0, isBold }: LabelProps): ReactElement {
  return (
    <text
      transform={`translate(${pixels(at.x)} ${pixels(at.y)})${turn ? ` rotate(${pixels(-turn)})` : ''}`}
      y={4}
      textAnchor="middle"
      fill={colour}
      fontWeight={isBold ? 600 : undefined}
      stroke={palette.paper}
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
      pointerEvents="none"
    >
      {plainText(text)}
    </text>
  );
}

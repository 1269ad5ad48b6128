import { tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { groupBy, rangeOf, type Interval } from '../../../shared/geometry/numbers';
import { valueText } from '../../../shared/results/wire';
import { STATUS_COLOURS, useStyles } from '../styles';
import { useWidth } from '../view/use-width';

interface Variant {
  values: string[];
  verdict: string;
  result: string | number | null;
}

const [HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [200, 52, 16, 24, 36];
const MOST_LABELS = 5;
/** Shape as well as colour tells the verdicts apart. */
const MARKS: Record<string, string> = { OK: '●', FAIL: '✕', 'NOT CHECKED': '△' };

const placeIn = ({ from, to }: Interval, value: number): number => (to > from ? (value - from) / (to - from) : 0.5);

/** One result against the first varied value, with a line for each setting of the others. */
export function SweepChart({
  variants,
  across,
  up,
}: {
  variants: readonly Variant[];
  across: string;
  up: string;
}): ReactElement {
  const [width, measure] = useWidth();
  const labels = [...new Set(variants.map(({ values }) => values[0]))];
  const stations = labels.every((label) => Number.isFinite(parseFloat(label)))
    ? labels.map(parseFloat)
    : labels.map((_, k) => k);
  const drawn = variants.filter(({ result }) => typeof result === 'number');
  const [span, rise] = [rangeOf(stations), rangeOf(drawn.map(({ result }) => Number(result)))];
  const xOf = (label: string): number =>
    LEFT + 8 + (width - LEFT - RIGHT - 8) * placeIn(span, stations[labels.indexOf(label)]);
  const yOf = (result: Variant['result']): number =>
    HEIGHT - BOTTOM - 8 - (HEIGHT - TOP - BOTTOM - 8) * placeIn(rise, Number(result));
  const every = Math.ceil(labels.length / MOST_LABELS);
  return (
    <figure ref={measure} style={{ margin: 0 }}>
      <svg
        role="img"
        aria-label={`${up} against ${across}`}
        width={width}
        height={HEIGHT}
        fontSize={11}
        fill={tokens.colorNeutralForeground2}
        textAnchor="middle"
      >
        <text y={11} textAnchor="start">
          {up}
        </text>
        <text x={(LEFT + width) / 2} y={HEIGHT - 4}>
          {across}
        </text>
        {labels.map(
          (label, k) =>
            k % every === 0 && (
              <text key={label} x={xOf(label)} y={HEIGHT - BOTTOM + 12}>
                {label}
              </text>
            ),
        )}
        {drawn.length > 0 &&
          [...new Set([rise.from, (rise.from + rise.to) / 2, rise.to])].map((level) => (
            <g key={level}>
              <line x1={LEFT} x2={width} y1={yOf(level)} y2={yOf(level)} stroke={tokens.colorNeutralStroke2} />
              <text x={LEFT - 4} y={yOf(level) + 4} textAnchor="end">
                {valueText(Number(level.toPrecision(3)))}
              </text>
            </g>
          ))}
        {[...groupBy(drawn, ({ values }) => values.slice(1).join())].map(([others, line]) => (
          <polyline
            key={others}
            points={line.map(({ values, result }) => `${xOf(values[0])},${yOf(result)}`).join(' ')}
            fill="none"
            stroke={tokens.colorNeutralStrokeAccessible}
          />
        ))}
        {drawn.map(({ values, verdict, result }, k) => (
          <text
            key={k}
            x={xOf(values[0])}
            y={yOf(result)}
            dominantBaseline="central"
            fontSize={14}
            fill={STATUS_COLOURS[verdict]}
          >
            <title>{`${values.join('; ')}: ${valueText(result)}, ${verdict}`}</title>
            {MARKS[verdict]}
          </text>
        ))}
      </svg>
      <figcaption className={useStyles().note}>
        {Object.entries(MARKS)
          .map(([verdict, mark]) => `${mark} ${verdict}`)
          .join(' \u2003')}
        {drawn.length < variants.length && `. ${variants.length - drawn.length} have no such value, and are not drawn.`}
      </figcaption>
    </figure>
  );
}

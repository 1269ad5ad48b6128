import { lengthOf, maxBy, minBy, rangeOf, type Interval } from '../../geometry/numbers';
import type { Point } from '../../geometry/point';
import type { Palette } from '../palette';
import type { Diagram } from '../picture';
import { roundLevels } from '../scale';
import { curvePen, stack, type Block } from './legend';
import { penAttributes } from './plan';
import { Label, pixels, shortNumber } from './text';

const [LEFT, RIGHT, TOP, BOTTOM] = [44, 10, 22, 20];

function chartOf(
  chart: Diagram['charts'][number],
  stations: Interval,
  diagram: Diagram,
  width: number,
  palette: Palette,
): Block {
  const { name, unit, isDownward, curves } = chart;
  const height = Math.round(Math.min(210, 0.55 * width));
  const found = rangeOf([0, ...curves.flatMap(({ points }) => points.map(({ y }) => y))]);
  const room = 0.16 * (lengthOf(found) || 1);
  const values = { from: found.from - room, to: found.to + room };
  const across = (station: number): number =>
    pixels(LEFT + ((width - LEFT - RIGHT) * (station - stations.from)) / (lengthOf(stations) || 1));
  const down = (value: number): number =>
    pixels(TOP + ((height - TOP - BOTTOM) * (isDownward ? value - values.from : values.to - value)) / lengthOf(values));
  const pathOf = (points: readonly Point[]): string =>
    `M${points.map(({ x, y }) => `${across(x)} ${down(y)}`).join(' ')}`;
  const main = curves.find(({ role }) => role === 'elements')?.points ?? [];
  const byElements = curves.filter(({ role }) => role !== 'hand').flatMap(({ points }) => points);
  const peaks = [maxBy, minBy].flatMap((pick) => pick(byElements, ({ y }) => y) ?? []);

  const element = (
    <g fill={palette.faint}>
      <text x={8} y={14} fill={palette.ink} fontWeight={600}>{`${name} [${unit}]`}</text>
      <text x={width - RIGHT} y={14} textAnchor="end">{`Station [${diagram.stationUnit}]`}</text>
      {roundLevels(values, 5).map((level) => (
        <g key={level}>
          <path d={`M${LEFT} ${down(level)}H${width - RIGHT}`} stroke={level === 0 ? palette.faint : palette.rule} />
          <text x={LEFT - 4} y={down(level) + 4} textAnchor="end">
            {level}
          </text>
        </g>
      ))}
      {diagram.supports.map((station) => (
        <g key={station}>
          <path d={`M${across(station)} ${TOP}V${height - BOTTOM}`} stroke={palette.rule} />
          <path d={`M${across(station)} ${down(0)}l4 7h-8Z`} />
        </g>
      ))}
      {roundLevels({ from: stations.from - 1e-3, to: stations.to }, width / 60).map((station) => (
        <text key={station} x={across(station)} y={height - 6} textAnchor="middle">
          {station}
        </text>
      ))}
      {main.length > 0 && (
        <path d={`${pathOf([{ x: main[0].x, y: 0 }, ...main])}V${down(0)}`} fill={palette.elements} fillOpacity={0.1} />
      )}
      {curves.map(({ role, points }, k) => (
        <path key={k} d={pathOf(points)} {...penAttributes(curvePen(role, palette))} strokeLinejoin="round" />
      ))}
      {peaks.map(({ x, y }, k) => (
        <Label
          key={k}
          text={shortNumber(y)}
          at={{
            x: Math.min(width - 18, Math.max(LEFT + 14, across(x))),
            y: down(y) + ((k === 0) === isDownward ? 9 : -9),
          }}
          palette={palette}
          colour={palette.elements}
          isBold
        />
      ))}
    </g>
  );
  return { height, element };
}

export function diagramOf(diagram: Diagram, width: number, palette: Palette): Block {
  const stations = rangeOf([
    ...diagram.supports,
    ...diagram.charts.flatMap(({ curves }) => curves.flatMap(({ points }) => points.map(({ x }) => x))),
  ]);
  return stack(
    diagram.charts.map((chart) => chartOf(chart, stations, diagram, width, palette)),
    width,
  );
}

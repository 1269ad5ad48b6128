import { useMemo, type ReactElement } from 'react';
import { boxesOverlap, type Box } from '../../geometry/box-index';
import type { Point } from '../../geometry/point';
import { contourAreas } from '../contours';
import type { Palette, Pen } from '../palette';
import type { Plan, Role, Shape } from '../picture';
import { colourScale } from '../scale';
import { toScreen, wholeView, type Size, type View } from '../view';
import { FONT, Label, pixels, plainText, textWidth } from './text';

interface PlanProps {
  plan: Plan;
  size: Size;
  palette: Palette;
  view?: View;
}

/** Labels of these roles are always shown. Others give way where there is no room. */
const VERDICTS: readonly Role[] = ['pass', 'near', 'reinforced', 'fail', 'unchecked'];

export function penAttributes({
  fill = 'none',
  stroke,
  width = 1,
  dash,
}: Pen): Record<string, string | number | undefined> {
  return { fill, stroke, strokeWidth: width, strokeDasharray: dash };
}

/** In millimetres from an origin, as a browser's single precision would blur survey coordinates. */
function pathOf(lines: Shape['lines'], isClosed: boolean | undefined, origin: Point): string {
  const place = ({ x, y }: Point): string =>
    `${Math.round(1000 * (x - origin.x))} ${Math.round(1000 * (origin.y - y))}`;
  return lines
    .filter((line) => line.length > 1)
    .map((line) => `M${line.map(place).join(' ')}${isClosed ? 'Z' : ''}`)
    .join('');
}

/** All that is drawn to scale. It does not depend on the view, so panning only moves it. */
function scaledParts({ shapes, field }: Plan, origin: Point, palette: Palette): ReactElement[] {
  const scale = field && colourScale(field.values);
  const bands = (field && scale ? contourAreas(field, scale.levels) : []).map((rings, band) => (
    <path key={`band ${band}`} d={pathOf(rings, true, origin)} fill={scale?.colours[band]} pointerEvents="none" />
  ));
  const paths = shapes.map(({ role, lines, isClosed, tip }, index) => (
    <path
      key={index}
      data-shape={index}
      d={pathOf(lines, isClosed, origin)}
      {...penAttributes({ ...palette.pens[role], ...(isClosed ? {} : { fill: undefined }) })}
      fillRule="evenodd"
      vectorEffect="non-scaling-stroke"
      pointerEvents={tip ? undefined : 'none'}
    >
      {tip && <title>{plainText(tip)}</title>}
    </path>
  ));
  const under = shapes.findLastIndex(({ role }) => role === 'slab') + 1;
  return [...paths.slice(0, under), ...bands, ...paths.slice(under)];
}

function labelsOf({ plan, size, palette, view }: Required<PlanProps>): ReactElement[] {
  const taken: Box[] = [];
  const urgency = ({ role }: Shape): number => Number(VERDICTS.includes(role) || role === 'peak' || role === 'grid');
  return plan.shapes
    .toSorted((a, b) => urgency(b) - urgency(a))
    .flatMap(({ role, label }, index) => {
      if (!label) return [];
      const point = toScreen(label.at, view, size);
      if (point.x < 0 || point.y < 0 || point.x > size.width || point.y > size.height) return [];
      const turn = ((((label.angle ?? 0) * 180) / Math.PI + 269) % 180) - 89;
      const [cosine, sine] = [Math.cos, Math.sin].map((part) => part((turn * Math.PI) / 180));
      const [halfX, halfY] = [cosine, sine].map((part) => Math.max(6, (Math.abs(part) * textWidth(label.text)) / 2));
      const lift = role === 'grid' ? 0 : 8;
      const at = {
        x: Math.min(size.width - halfX, Math.max(halfX, point.x - lift * sine)),
        y: Math.min(size.height - halfY, Math.max(halfY, point.y - lift * cosine)),
      };
      const box = { minX: at.x - halfX, maxX: at.x + halfX, minY: at.y - halfY, maxY: at.y + halfY };
      const isVerdict = VERDICTS.includes(role);
      if (!isVerdict && taken.some((other) => boxesOverlap(other, box))) return [];
      taken.push(box);
      const colour = isVerdict || role === 'grid' ? palette.pens[role].stroke : undefined;
      return [
        <Label
          key={index}
          {...{ text: label.text, at, turn, palette, colour }}
          isBold={isVerdict || role === 'grid'}
        />,
      ];
    });
}

export function PlanDrawing({ plan, size, palette, view: given }: PlanProps): ReactElement {
  const whole = useMemo(() => wholeView(plan, size), [plan, size]);
  const { x: originX, y: originY } = whole.centre;
  const scaled = useMemo(
    () => scaledParts(plan, { x: originX, y: originY }, palette),
    [plan, originX, originY, palette],
  );
  const view = given ?? whole;
  const origin = toScreen(whole.centre, view, size);
  const markers = plan.shapes.flatMap(({ role, lines, tip }, index) =>
    lines
      .filter((line) => line.length === 1)
      .map(([point], k) => {
        const { x, y } = toScreen(point, view, size);
        return (
          <circle
            key={`${index} ${k}`}
            data-shape={index}
            cx={pixels(x)}
            cy={pixels(y)}
            r={3}
            fill={palette.pens[role].stroke}
            stroke={palette.paper}
          >
            {tip && <title>{plainText(tip)}</title>}
          </circle>
        );
      }),
  );
  return (
    <svg {...size} {...FONT} display="block">
      <g transform={`translate(${pixels(origin.x)} ${pixels(origin.y)}) scale(${(view.zoom / 1000).toPrecision(6)})`}>
        {scaled}
      </g>
      {markers}
      {labelsOf({ plan, size, palette, view })}
    </svg>
  );
}

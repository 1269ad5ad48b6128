import { Button, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { fieldReader } from '../../../shared/drawing/contours';
import type { Plan, Shape } from '../../../shared/drawing/picture';
import { PlanDrawing } from '../../../shared/drawing/svg/plan';
import { shortNumber } from '../../../shared/drawing/svg/text';
import { sizeFor, toPlan, wholeView, type View } from '../../../shared/drawing/view';
import { clamp } from '../../../shared/geometry/numbers';
import { add, between, distance, type Point } from '../../../shared/geometry/point';
import { describePoint } from '../../../shared/units/convert';
import { usePane } from '../pane';
import { useStyles } from '../styles';

const ZOOM_STEP = 1.4;
const KEY_STEP = 30;
/** A press that moves fewer pixels than this is a click. */
const CLICK = 4;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** The shape under a point, or one within a few pixels that is drawn later, since a column may be only a dot. */
function shapeNear(plan: Plan, { clientX, clientY }: PointerEvent): Shape | undefined {
  const indices = [-CLICK, 0, CLICK].flatMap((dx) =>
    [-CLICK, 0, CLICK].map((dy) =>
      Number(document.elementFromPoint(clientX + dx, clientY + dy)?.getAttribute('data-shape') ?? -1),
    ),
  );
  return plan.shapes[Math.max(...indices)];
}

export function PlanViewer({
  plan,
  width,
  onPick,
}: {
  plan: Plan;
  width: number;
  onPick: (shape: Shape | undefined) => void;
}): ReactElement {
  const styles = useStyles();
  const { palette } = usePane();
  const size = useMemo(() => sizeFor(plan, width, Math.min(1.15 * width, 0.6 * window.innerHeight)), [plan, width]);
  const whole = useMemo(() => wholeView(plan, size), [plan, size]);
  const valueAt = useMemo(() => plan.field && fieldReader(plan.field), [plan]);
  const [moved, setMoved] = useState<View>();
  const [pointer, setPointer] = useState<Point>();
  const frame = useRef<HTMLDivElement>(null);
  const press = useRef<{ at: Point; view: View; isDrag: boolean }>(undefined);
  const view = moved ?? whole;

  const placeOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const { left, top } = (frame.current as HTMLElement).getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  function zoom(factor: number, about = view.centre): void {
    const next = clamp(view.zoom * factor, whole.zoom / 2, whole.zoom * 200);
    setMoved({ zoom: next, centre: between(about, view.centre, view.zoom / next) });
  }
  // React's own wheel listener is passive, so it could not stop the pane from scrolling.
  useEffect(() => {
    const stop = new AbortController();
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      zoom(ZOOM_STEP ** clamp(-event.deltaY / 100, -1, 1), toPlan(placeOf(event), view, size));
    };
    frame.current?.addEventListener('wheel', onWheel, { passive: false, signal: stop.signal });
    return () => stop.abort();
  });

  function onPointerMove(event: PointerEvent): void {
    const [at, start] = [placeOf(event), press.current];
    if (!start || !(start.isDrag ||= distance(at, start.at) > CLICK)) return setPointer(toPlan(at, view, size));
    frame.current?.setPointerCapture(event.pointerId);
    const { centre, zoom: own } = start.view;
    setMoved({ zoom: own, centre: add(centre, { x: (start.at.x - at.x) / own, y: (at.y - start.at.y) / own }) });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const way = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey) return;
    if (way) {
      const centre = add(view.centre, { x: (KEY_STEP * way.x) / view.zoom, y: (KEY_STEP * way.y) / view.zoom });
      setMoved({ ...view, centre });
      setPointer(centre);
    } else if ('+=-'.includes(event.key)) zoom(event.key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (event.key === '0') setMoved(undefined);
    else return;
    event.preventDefault();
  }

  const value = pointer && valueAt?.(pointer);
  const rounded = pointer && { x: Math.round(pointer.x * 100) / 100, y: Math.round(pointer.y * 100) / 100 };
  const tool = (label: string, text: string, onClick: () => void): ReactElement => (
    <Button
      size="small"
      appearance="subtle"
      aria-label={label}
      title={label}
      style={{ minWidth: 28 }}
      onClick={onClick}
    >
      {text}
    </Button>
  );
  return (
    <div>
      <div
        ref={frame}
        role="application"
        aria-label={`${plan.title}. Arrow keys pan and read the middle, plus and minus zoom, and 0 fits.`}
        tabIndex={0}
        style={{
          touchAction: 'none',
          userSelect: 'none',
          cursor: 'crosshair',
          boxShadow: `0 0 0 1px ${tokens.colorNeutralStroke2}`,
        }}
        onPointerDown={(event) => (press.current = { at: placeOf(event), view, isDrag: false })}
        onPointerMove={onPointerMove}
        onPointerUp={(event) => {
          if (press.current?.isDrag === false) onPick(shapeNear(plan, event));
          press.current = undefined;
        }}
        onPointerLeave={() => {
          press.current = undefined;
          setPointer(undefined);
        }}
        onKeyDown={onKeyDown}
      >
        <PlanDrawing plan={plan} size={size} view={view} palette={palette} />
      </div>
      <div className={styles.spread}>
        <output className={styles.note} aria-label="Under the pointer">
          {value !== undefined && <b>{`${shortNumber(value)} ${plan.field?.unit} `}</b>}
          {rounded && `at ${describePoint(rounded, plan.system)}`}
        </output>
        <div style={{ whiteSpace: 'nowrap' }}>
          {tool('Zoom out', '−', () => zoom(1 / ZOOM_STEP))}
          {tool('Zoom in', '+', () => zoom(ZOOM_STEP))}
          {tool('Fit', 'Fit', () => setMoved(undefined))}
        </div>
      </div>
    </div>
  );
}

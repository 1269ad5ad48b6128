import { useMemo, type ReactElement } from 'react';
import type { Picture, Plan, Shape } from '../../../shared/drawing/picture';
import { diagramOf } from '../../../shared/drawing/svg/diagram';
import { legendOf } from '../../../shared/drawing/svg/legend';
import { PlanDrawing } from '../../../shared/drawing/svg/plan';
import { sizeFor } from '../../../shared/drawing/view';
import { usePane } from '../pane';
import { useStyles } from '../styles';
import { PlanViewer } from './plan-viewer';
import { useWidth } from './use-width';

const PREVIEW_HEIGHT = 190;

export function Preview({ plan }: { plan: Plan }): ReactElement {
  const { palette } = usePane();
  const [width, measure] = useWidth();
  return (
    <div
      ref={measure}
      role="img"
      aria-label="The new floor in plan"
      style={{ position: 'sticky', top: -12, zIndex: 1, background: palette.paper }}
    >
      <PlanDrawing
        plan={plan}
        size={sizeFor(plan, width, Math.min(PREVIEW_HEIGHT, window.innerHeight / 4))}
        palette={palette}
      />
    </div>
  );
}

export function PictureView({
  picture,
  onPick,
}: {
  picture: Picture;
  onPick: (shape: Shape | undefined) => void;
}): ReactElement {
  const styles = useStyles();
  const { palette } = usePane();
  const [width, measure] = useWidth();
  const legend = useMemo(() => legendOf(picture, width, palette).element, [picture, width, palette]);
  return (
    <figure ref={measure} aria-label={picture.title} style={{ margin: 0 }}>
      {picture.kind === 'plan' ? (
        <PlanViewer plan={picture} width={width} onPick={onPick} />
      ) : (
        diagramOf(picture, width, palette).element
      )}
      {legend}
      <figcaption className={styles.note}>{picture.note}</figcaption>
    </figure>
  );
}

import { Button, Field, Select, Spinner } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import type { Picture, PictureRequest, Shape } from '../../../shared/drawing/picture';
import { groupBy } from '../../../shared/geometry/numbers';
import { Refusal } from '../../../shared/model/messages';
import type { Model } from '../../../shared/model/model';
import { geometryPlan } from '../../../shared/pictures/geometry';
import { usualView, VIEWS, type ViewOfModel } from '../../../shared/pictures/views';
import { Run } from '../../../shared/results/run';
import { Chooser } from '../controls';
import { pictureSheet, saveDocument } from '../export/files';
import { rowOfWhere } from '../model/layout';
import { usePane } from '../pane';
import { showNewSheet } from '../sheets';
import type { Floor } from '../state/floor';
import { askRoute } from '../state/results';
import { errorText, useTask, type Work } from '../state/task';
import { useStyles } from '../styles';
import { PictureView } from './picture-view';

const VIEW_TEXTS: Record<string, string> = { Pressure: 'Soil pressure' };

function drawing(view: ViewOfModel, request: PictureRequest, model: Model, json: string): Work<Picture> {
  return async (signal) => {
    const draw = async (wanted: PictureRequest): Promise<Picture> =>
      view.isInstant
        ? view.draw(new Run(model), wanted)
        : askRoute('picture', json, { ...wanted, view: view.name }, signal);
    // A case or a member that was chosen for another view, or before an edit, may not be there.
    return draw(request).catch((error: unknown) => (error instanceof Refusal ? draw({}) : Promise.reject(error)));
  };
}

interface Props {
  floor: Floor;
  request: PictureRequest;
  onRequest: (request: PictureRequest) => void;
  /** Whether the results are on their way. */
  isWorking: boolean;
}

export function ViewTab({ floor: { model, json }, request, onRequest, isWorking }: Props): ReactElement {
  const styles = useStyles();
  const { workbook, results, act, goTo, edit } = usePane();
  const [picked, setPicked] = useState<Shape>();
  const views = VIEWS.filter(({ suits }) => model && suits(model));
  const view =
    views.find(({ name }) => name === request.view) ?? views.find(({ name }) => model && name === usualView(model));
  const canDraw = view?.isInstant || results !== undefined;
  const task = useTask(
    useMemo(
      () => (model && view && canDraw ? drawing(view, request, model, json) : undefined),
      [model, json, view, request, canDraw],
    ),
  );
  const geometry = useMemo(() => model && geometryPlan(model), [model]);
  if (!view || !geometry)
    return <p className={styles.note}>There is no picture until the model&apos;s errors are mended.</p>;

  const isWaiting = isWorking || task.progress !== undefined;
  // An old result is shown, faded, only while the new one is on its way.
  const picture = task.value ?? (isWaiting ? task.latest : undefined) ?? geometry;
  const wanted = { view: view.name, case: picture.cases?.chosen, member: picture.members?.chosen };
  const row = picked?.where ? rowOfWhere(picked.where) : undefined;
  return (
    <div className={styles.column}>
      <div className={styles.pairs}>
        <Field label="Show" size="small" className={picture.cases && !picture.members ? undefined : styles.whole}>
          <Select
            value={view.name}
            onChange={(_, { value }) => onRequest({ ...request, view: value })}
            className={styles.select}
          >
            {[...groupBy(views, ({ group }) => group)].map(([group, own]) => (
              <optgroup key={group} label={group}>
                {own.map(({ name }) => (
                  <option key={name} value={name}>
                    {VIEW_TEXTS[name] ?? name}
                  </option>
                ))}
              </optgroup>
            ))}
          </Select>
        </Field>
        {picture.members && (
          <Chooser
            label="Member"
            value={picture.members.chosen}
            options={picture.members.all}
            onChange={(member) => onRequest({ ...request, member })}
          />
        )}
        {picture.cases && (
          <Chooser
            label="Case"
            value={picture.cases.chosen}
            options={picture.cases.all}
            onChange={(name) => onRequest({ ...request, case: name })}
          />
        )}
      </div>
      <div
        aria-busy={!task.value && isWaiting}
        style={{ filter: !task.value && picture !== geometry ? 'grayscale(1)' : undefined }}
      >
        <PictureView
          picture={picture}
          onPick={(shape) => {
            setPicked(shape);
            if (shape?.where) goTo(shape.where, true);
          }}
        />
      </div>
      {task.progress && (
        <div className={styles.spread}>
          <Spinner size="extra-tiny" label="Drawing…" />
          <Button size="small" onClick={task.cancel}>
            Cancel
          </Button>
        </div>
      )}
      {!task.value && !isWaiting && (
        <p className={styles.note}>
          Only the geometry is shown. {task.error ? errorText(task.error) : 'There are no results.'}
        </p>
      )}
      {picked?.tip && (
        <div className={styles.spread} role="status" aria-label="Selected">
          <span style={{ overflowWrap: 'anywhere' }}>{picked.tip}</span>
          {row && (
            <Button size="small" onClick={() => edit(row)}>
              Edit
            </Button>
          )}
        </div>
      )}
      <div className={styles.row}>
        <Button
          size="small"
          disabled={!task.value}
          onClick={() =>
            act('Drawing', async (signal) =>
              showNewSheet(workbook, await pictureSheet(json, wanted, picture.title, signal)),
            )
          }
        >
          Put on a sheet
        </Button>
        <Button
          size="small"
          disabled={!task.value}
          onClick={() => act('Drawing', (signal) => saveDocument(json, 'svg', picture.title, signal, wanted))}
        >
          Save as SVG
        </Button>
      </div>
    </div>
  );
}

import { Button, makeStyles, ProgressBar, tokens } from '@fluentui/react-components';
import { useSyncExternalStore, type ReactElement } from 'react';
import { messageText, Refusal } from '../../shared/model/messages';
import { serviceWatch } from '../formulas/service-watch';
import { signInNeeded } from '../sign-in/connect';
import type { Reading } from './state/floor';
import type { Results } from './state/results';
import { errorText, useJob, type Task } from './state/task';
import { STATUS_COLOURS, useStyles } from './styles';
import { openTab } from './tabs';

const useOwnStyles = makeStyles({
  bar: {
    padding: '8px 12px 6px 8px',
    minHeight: '58px',
    borderLeft: '6px solid',
    backgroundColor: tokens.colorNeutralBackground2,
  },
  headline: { margin: 0, fontSize: tokens.fontSizeBase500, lineHeight: '26px', fontWeight: tokens.fontWeightSemibold },
  detail: { display: '-webkit-box', WebkitLineClamp: 2, WebkitBoxOrient: 'vertical', overflow: 'hidden' },
});

interface Shown {
  headline: string;
  detail: string;
  colour?: string;
  button?: [string, () => void];
}

/** A verdict is shown only for the model as it now stands. */
function shownFor({ floor, fault }: Reading, task: Task<Results>, isDown: boolean): Shown {
  const toChecks: Shown['button'] = ['Show', () => openTab('Checks')];
  const colour = STATUS_COLOURS.FAIL;
  const refusal =
    floor && !floor.model ? floor.messages : task.error instanceof Refusal ? task.error.messages : undefined;
  if (fault) return { headline: 'No verdict', detail: fault, colour };
  if (refusal) return { headline: 'The model has errors', detail: messageText(refusal[0]), colour, button: toChecks };
  if (isDown)
    return {
      headline: 'No service',
      detail: 'The service cannot be reached. Start it, and all will recalculate.',
      colour,
    };
  if (!floor) return { headline: 'SlabSheet', detail: 'There is no floor yet. Start from a template or a DXF plan.' };
  if (task.error) return { headline: 'No verdict', detail: errorText(task.error), button: ['Run again', task.retry] };
  if (!task.value) return { headline: `${task.progress?.doing}…`, detail: '', button: ['Cancel', task.cancel] };
  const { verdict, governs } = task.value;
  return {
    headline: verdict,
    detail: governs,
    colour: STATUS_COLOURS[verdict],
    button: verdict === 'OK' ? undefined : toChecks,
  };
}

export function VerdictBar({ reading, task }: { reading: Reading; task: Task<Results> }): ReactElement {
  const [styles, own] = [useStyles(), useOwnStyles()];
  const isDown = useSyncExternalStore(serviceWatch.subscribe, () => serviceWatch.isDown);
  const signIn = useSyncExternalStore(signInNeeded.subscribe, signInNeeded.get);
  const progress = useJob() ?? task.progress;
  const { headline, detail, colour, button }: Shown = signIn
    ? { headline: 'Not signed in', detail: signIn.reason, button: ['Sign in', signIn.start] }
    : shownFor(reading, { ...task, progress }, isDown);
  return (
    <div
      className={own.bar}
      style={{ borderLeftColor: colour ?? tokens.colorNeutralStroke1 }}
      role="status"
      aria-label="Verdict"
    >
      <div className={styles.spread}>
        <h1 className={own.headline} style={{ color: colour }}>
          {headline}
        </h1>
        {button && (
          <Button size="small" onClick={button[1]}>
            {button[0]}
          </Button>
        )}
      </div>
      {detail ? (
        <p className={`${styles.note} ${own.detail}`} title={detail}>
          {detail}
        </p>
      ) : (
        <ProgressBar aria-label="Progress" value={progress?.done} thickness="large" style={{ marginTop: 10 }} />
      )}
    </div>
  );
}

import { Button, MessageBar, MessageBarActions, MessageBarBody, Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Actions } from './state/actions';
import { useJob } from './state/task';
import { useStyles } from './styles';

export function ActionBar({ busy, notice, dismiss }: Actions): ReactElement {
  const styles = useStyles();
  const job = useJob();
  return (
    <div aria-live="polite">
      {busy && (
        <div className={styles.spread} style={{ padding: '6px 12px' }}>
          <Spinner size="extra-tiny" label={job?.doing ? `${busy.doing}: ${job.doing}…` : `${busy.doing}…`} />
          <Button size="small" onClick={busy.cancel}>
            Stop
          </Button>
        </div>
      )}
      {notice && (
        <MessageBar intent={notice.intent} shape="square" layout="multiline">
          <MessageBarBody style={{ overflowWrap: 'anywhere' }}>{notice.text}</MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                size="small"
                appearance="transparent"
                aria-label="Dismiss"
                icon={<span aria-hidden>×</span>}
                onClick={dismiss}
              />
            }
          />
        </MessageBar>
      )}
    </div>
  );
}

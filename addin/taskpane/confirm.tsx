import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';

export interface Question {
  title: string;
  text: string;
  /** The label of the button that agrees. */
  yes: string;
}

/** A way to ask, and the dialog that does. */
export function useConfirm(): [(question: Question) => Promise<boolean>, ReactElement | undefined] {
  const [open, setOpen] = useState<Question & { resolve: (isAgreed: boolean) => void }>();
  const answer = (isAgreed: boolean): void => {
    open?.resolve(isAgreed);
    setOpen(undefined);
  };
  const dialog = open && (
    <Dialog open onOpenChange={() => answer(false)}>
      <DialogSurface style={{ maxWidth: 'min(420px, 94vw)' }}>
        <DialogBody>
          <DialogTitle>{open.title}</DialogTitle>
          <DialogContent style={{ overflowWrap: 'anywhere' }}>{open.text}</DialogContent>
          <DialogActions>
            <Button onClick={() => answer(false)}>Cancel</Button>
            <Button appearance="primary" onClick={() => answer(true)}>
              {open.yes}
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
  return [(question) => new Promise((resolve) => setOpen({ ...question, resolve })), dialog];
}

import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { refuse } from '../../../shared/model/messages';
import { blockAddress, parseBlock } from '../../../shared/model/source/address';
import { usePane } from '../pane';
import { useStyles } from '../styles';
import { openTab } from '../tabs';

export function NoFloor(): ReactElement {
  const styles = useStyles();
  const { workbook, act } = usePane();
  async function nameSelection(): Promise<undefined> {
    const { origin, rows, columns } = parseBlock(await workbook.selection());
    if (!(rows > 1 && columns > 1)) refuse('', "Select the model's cells first, from its first table to End.");
    await workbook.nameModel(blockAddress(origin, rows, columns));
  }
  return (
    <div className={styles.column}>
      <p className={styles.note}>
        This workbook has no range named Floor. If you have typed a model already, select its cells.
      </p>
      <Button appearance="primary" onClick={() => openTab('New')}>
        Start a new floor
      </Button>
      <Button onClick={() => act('Naming the model', nameSelection)}>Use the selected cells</Button>
    </div>
  );
}

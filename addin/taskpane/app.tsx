import { makeStyles, Spinner, Tab, TabList, tokens } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import type { Palette } from '../../shared/drawing/palette';
import type { PictureRequest } from '../../shared/drawing/picture';
import { Refusal } from '../../shared/model/messages';
import { isLarge } from '../../shared/remote/limits';
import type { Workbook } from '../workbook/workbook';
import { ActionBar } from './action-bar';
import { ChecksTab } from './checks/checks-tab';
import { useConfirm } from './confirm';
import { ExportTab } from './export/export-tab';
import { addressOfWhere } from './model/layout';
import { ModelTab } from './model/model-tab';
import { NewTab } from './new/new-tab';
import { NoFloor } from './new/no-floor';
import { PaneContext, type Pane, type RowChoice } from './pane';
import { useActions } from './state/actions';
import { useFloor } from './state/floor';
import { resultsOf } from './state/results';
import { useTask } from './state/task';
import { NO_SWEEP, SweepTab } from './sweep/sweep-tab';
import { openTab, TABS, useChosenTab, type TabName } from './tabs';
import { VerdictBar } from './verdict-bar';
import { ViewTab } from './view/view-tab';

const useOwnStyles = makeStyles({
  pane: { display: 'flex', flexDirection: 'column', height: '100%' },
  tabs: {
    '& button': { paddingInline: '2px' },
    justifyContent: 'space-around',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  panel: { flex: 1, overflowY: 'auto', overflowX: 'hidden', padding: '12px', scrollPaddingBottom: '56px' },
});

export function App({ workbook, palette }: { workbook: Workbook; palette: Palette }): ReactElement {
  const own = useOwnStyles();
  const [reading, refresh] = useFloor(workbook);
  const floor = reading?.floor;
  const json = floor?.model && floor.json;
  const isJob = floor?.model !== undefined && isLarge(floor.model);
  const task = useTask(useMemo(() => (json ? resultsOf(json, isJob) : undefined), [json, isJob]));
  const actions = useActions(refresh);
  const [confirm, dialog] = useConfirm();
  const [editing, setEditing] = useState<RowChoice>();
  const [picture, setPicture] = useState<PictureRequest>({});
  const [sweep, setSweep] = useState(NO_SWEEP);
  const tab = useChosenTab() ?? (floor ? 'View' : 'New');
  if (!reading) return <Spinner label="Reading the workbook…" style={{ padding: 24 }} />;

  const pane: Pane = {
    workbook,
    palette,
    floor,
    results: task.value,
    act: actions.act,
    confirm,
    goTo: (where, wholeRow) => void (floor && workbook.select(addressOfWhere(floor.range, where, wholeRow))),
    edit(row) {
      setEditing(row);
      openTab('Model');
    },
  };
  const messages =
    task.error instanceof Refusal ? task.error.messages : (task.value?.messages ?? floor?.messages ?? []);
  const panels: Record<TabName, ReactElement | undefined> = {
    New: undefined,
    Model: floor && <ModelTab floor={floor} editing={editing} />,
    View: floor && (
      <ViewTab floor={floor} request={picture} onRequest={setPicture} isWorking={task.progress !== undefined} />
    ),
    Checks: floor && <ChecksTab floor={floor} messages={messages} />,
    Sweep: floor && <SweepTab floor={floor} state={sweep} onState={setSweep} />,
    Export: floor && <ExportTab floor={floor} />,
  };
  return (
    <PaneContext value={pane}>
      <div className={own.pane}>
        <VerdictBar reading={reading} task={task} />
        <TabList
          size="small"
          className={own.tabs}
          selectedValue={tab}
          onTabSelect={(_, { value }) => {
            actions.dismiss();
            openTab(value as TabName);
          }}
        >
          {TABS.map((name) => (
            <Tab key={name} value={name}>
              {name}
            </Tab>
          ))}
        </TabList>
        {/* The answers for a new floor are kept while another tab is open. */}
        <div className={own.panel} role="tabpanel" aria-label="New" hidden={tab !== 'New'}>
          <NewTab />
        </div>
        {tab !== 'New' && (
          <div key={tab} className={own.panel} role="tabpanel" aria-label={tab} tabIndex={0}>
            {panels[tab] ?? <NoFloor />}
          </div>
        )}
        <ActionBar {...actions} />
      </div>
      {dialog}
    </PaneContext>
  );
}

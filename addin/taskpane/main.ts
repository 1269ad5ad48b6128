// The add-in's one page: the formulas, the ribbon's buttons and the task pane share it.

import { registerFormulas } from '../formulas/excel';
import { connect } from '../sign-in/connect';
import { excelWorkbook } from '../workbook/excel-workbook';
import { mountPane } from './mount';
import { openTab, RIBBON_ACTIONS } from './tabs';

function isOfficeDark(): boolean | undefined {
  try {
    return parseInt(Office.context.officeTheme.bodyBackgroundColor.slice(3, 5), 16) < 128;
  } catch {
    // Not every host has a theme to give.
    return undefined;
  }
}

async function start(): Promise<void> {
  connect(Office.onReady());
  registerFormulas();
  for (const [action, tab] of Object.entries(RIBBON_ACTIONS)) {
    Office.actions.associate(action, (event?: Office.AddinCommands.Event) => {
      openTab(tab);
      void Office.addin.showAsTaskpane().finally(() => event?.completed());
    });
  }
  const { host } = await Office.onReady();
  if (host) mountPane(document.getElementById('pane') as HTMLElement, excelWorkbook, isOfficeDark);
  else location.replace('./');
}

// Outside Excel, the page with a grid of its own is the one to use.
if (typeof Office === 'undefined' || typeof CustomFunctions === 'undefined') location.replace('./');
else void start();

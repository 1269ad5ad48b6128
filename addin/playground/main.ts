// The page for people without Excel: a Univer grid beside the same task pane.

import type { FWorkbook } from '@univerjs/sheets/facade';
import example from '../../examples/flat-plate.json';
import { readModel } from '../../shared/model/read-model';
import { host } from '../formulas/host';
import { connect } from '../sign-in/connect';
import { download } from '../taskpane/export/files';
import { darkScheme, mountPane } from '../taskpane/mount';
import { createFloor } from '../taskpane/new/create';
import { errorText } from '../taskpane/state/task';
import { describeFormulas, registerFormulas } from './formulas';
import { createGrid } from './grid';
import { shortenLongNumbers } from './number-display';
import './page.css';
import { savedSheets } from './saved-sheets';
import { storedWorkbook, storeWorkbook } from './storage';
import { UniverWorkbook } from './univer-workbook';

const STORE_AFTER_MS = 500;

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const tell = (text: string): void => void (element('notice').textContent = text);

host.serviceUrl = new URL('api/v1/', location.href).href;
connect();
const { univer, api } = createGrid('grid', darkScheme.matches);
const workbook = new UniverWorkbook(api);
host.readMerges = async (address) => workbook.mergesOn(address);
const book = (): FWorkbook => api.getActiveWorkbook() as FWorkbook;
darkScheme.addEventListener('change', () => api.toggleDarkMode(darkScheme.matches));

/** Puts other sheets in place of the present ones. A workbook must keep one sheet all the while. */
async function replaceSheets(fill: () => Promise<void>): Promise<void> {
  const old = book().getSheets();
  const spare = book().create(crypto.randomUUID().slice(0, 8), 1, 1);
  for (const name of book().getDefinedNames()) name.delete();
  for (const sheet of old) book().deleteSheet(sheet);
  await fill();
  book().deleteSheet(spare);
  book().getSheets()[0].activate();
}

const showExample = (): Promise<void> => replaceSheets(() => createFloor(workbook, example, readModel(example)));
const mayReplace = (): boolean =>
  confirm('This replaces the sheets on this page. Save them first if you want to keep them.');

async function open(file: File): Promise<void> {
  const { sheets, names } = await (await import('./opened-sheets')).openedSheets(await file.arrayBuffer(), file.name);
  if (!mayReplace()) return;
  await replaceSheets(async () => {
    for (const sheet of sheets) await workbook.addSheet(sheet);
    for (const [name, address] of Object.entries(names)) workbook.defineName(name, address);
  });
  await workbook.recalculate();
}

async function save(): Promise<void> {
  const { sheets, names } = savedSheets(book());
  download('Floor', 'xlsx', await (await import('../../shared/sheets/xlsx')).xlsxOf(sheets, names));
}

function attempt(work: () => Promise<void>): void {
  tell('');
  work().catch((error: unknown) => tell(errorText(error)));
}

function keepEdits(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const store = (): void => {
    if (timer !== undefined && !storeWorkbook(book().save()))
      tell('This browser cannot keep the workbook over a reload. Save it as .xlsx.');
    clearTimeout(timer);
    timer = undefined;
  };
  workbook.onChange(() => (timer ??= setTimeout(store, STORE_AFTER_MS)));
  window.addEventListener('pagehide', store);
}

const stored = storedWorkbook();
const rendered = new Promise<void>((resolve) =>
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
);
api.createWorkbook(stored ?? { name: 'Floor' });
registerFormulas(univer, api);
shortenLongNumbers(univer);
await rendered;
keepEdits();
if (!stored) await showExample();
mountPane(element('pane'), workbook);

attempt(() => describeFormulas(univer));

const input = element<HTMLInputElement>('file');
element('open').onclick = () => input.click();
element('save').onclick = () => attempt(save);
element('reset').onclick = () => mayReplace() && attempt(showExample);
input.onchange = () => {
  const file = input.files?.[0];
  input.value = '';
  if (file) attempt(() => open(file));
};
// Tab moves from cell to cell, so F6 leaves the grid, as it does in Excel.
window.addEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'F6' || element('pane').contains(document.activeElement)) return;
    event.preventDefault();
    element('pane').querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus();
  },
  { capture: true },
);
// For scripts and tests.
Object.assign(window, { univerAPI: api });

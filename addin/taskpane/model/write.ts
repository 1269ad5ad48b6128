import { refuse } from '../../../shared/model/messages';
import { parseOrigin, sheetNameOf } from '../../../shared/model/source/address';
import type { ModelRange, Workbook } from '../../workbook/workbook';
import type { EditPlan } from './edits';

/** Carries out a plan, unless the sheet is no longer the one that it was made for. */
export async function applyPlan(workbook: Workbook, range: ModelRange, plan: EditPlan): Promise<void> {
  if (JSON.stringify(await workbook.readModel()) !== JSON.stringify(range))
    refuse('', 'The sheet has just changed, so nothing was written. Try again.');
  await workbook.edit(sheetNameOf(parseOrigin(range.address)), plan.edits);
  if (plan.address) await workbook.nameModel(plan.address);
}

// One verdict on a floor, from the worst row of each kind of check.

import type { Analysis } from '../analysis/analysis';
import { severityOf, type Checked, type Status } from '../working/check';
import { maxBy } from '../geometry/numbers';
import { casesLeftOut } from '../model/build/combinations';
import { listOf } from '../model/names';
import { describe, formatNumber } from '../units/convert';
import type { Quantity } from '../units/quantities';
import type { Run } from './run';
import { balances } from './tables/analysis-tables';
import { tendonRows } from './tables/tendon-tables';

export interface SummaryRow {
  item: string;
  value?: number | string;
  quantity?: Quantity;
  status?: Status;
}

/** One kind of check, by its worst row. */
export interface Finding extends SummaryRow {
  status: Status;
  /** How near it is to governing the floor. Designed bars are always nearly fully used, so they do not count. */
  ratio?: number;
  explanation: string;
}

function worstOf<Row extends Checked>(
  item: string,
  rows: readonly Row[],
  nameOf: (row: Row) => string,
  isDesigned = false,
): Finding[] {
  const worst = maxBy(rows, severityOf);
  if (!worst) return [];
  const { status, ratio, note } = worst;
  const figure = ratio === undefined ? '' : ` (ratio ${formatNumber(ratio, 3)})`;
  const explanation = `${item}, ${nameOf(worst)}${figure}${status !== 'OK' || (ratio ?? 0) > 1 ? `: ${note}` : ''}`;
  const count = rows.filter((row) => row.status === status).length;
  const value = status === 'OK' ? ratio : `${count} of ${rows.length} rows`;
  return [{ item, value, status, explanation, ratio: isDesigned && status === 'OK' ? undefined : ratio }];
}

const unchecked = (item: string, reason: string): Finding => ({
  item,
  value: reason,
  status: 'NOT CHECKED',
  explanation: `${item}: ${reason}`,
});

function serviceFindings(run: Run): Finding[] {
  return [
    ...worstOf('Deflections', run.deflections(), ({ member, check }) => `${member.name} ${check}`),
    ...worstOf('Crack widths', run.crackWidths(), ({ member, face, direction }) =>
      `${member.name} ${face} ${direction ?? ''}`.trim(),
    ),
    ...(run.histories().length === 0
      ? [unchecked('Deflections', 'There is no dead or live load, and no row in Stages')]
      : []),
  ];
}

function designFindings(run: Run, inService: Run): Finding[] {
  const refusal = run.designRefusal;
  if (refusal) return [unchecked('Design', refusal.messages[0].message)];
  const zoneOf = ({ name, span, zone }: { name: string; span?: number; zone?: string }): string =>
    span ? `${name} span ${span} ${zone ?? ''}`.trim() : name;
  const seen = new Set(run.stresses().flatMap(({ section }) => section?.tendons.map(({ tendon }) => tendon) ?? []));
  const unseen = run.model.tendons.filter((tendon) => !seen.has(tendon)).map(({ name }) => name);
  const leftOut = casesLeftOut(run.model).map(({ name }) => name);
  return [
    ...worstOf(
      'Slab rebar',
      run.rebar().rows,
      (row) => `${zoneOf(row)} ${row.face ?? ''}`.trim(),
      run.model.bars.length === 0,
    ),
    ...worstOf('Slab shear', run.shear(), zoneOf),
    ...worstOf('Punching', run.punching(), ({ name }) => name),
    ...worstOf('Column steel', run.columnSteel(), ({ name }) => name, true),
    ...worstOf(
      'Beam rebar',
      run.beamRebar(),
      ({ beam, section }) =>
        section ? `${beam.name} at ${describe(section.station.at, 'length', run.model.system)}` : beam.name,
      true,
    ),
    ...serviceFindings(inService),
    ...worstOf(
      'Stresses',
      run.stresses(),
      ({ name, section }) => `${name} at ${describe(section?.station.at ?? 0, 'length', run.model.system)}`,
    ),
    ...worstOf('Tendon schedule', tendonRows(run), ({ tendon }) => tendon.name, true),
    ...worstOf('Tendon checks', run.tendonChecks(), ({ check, name }) => `${check} ${name}`, true),
    ...(run.model.tendons.length > 0 && run.analysis().loadingsFor('service').length === 0
      ? [unchecked('Service stresses', 'There is no service combination')]
      : []),
    ...(unseen.length > 0 ? [unchecked('Tendons', `In no strip whose stresses are checked: ${listOf(unseen)}`)] : []),
    ...(leftOut.length > 0 ? [unchecked('Cases', `In no strength combination: ${listOf(leftOut)}`)] : []),
  ];
}

function analysisFindings(run: Run): Finding[] {
  const lost = run.analysis().lost.filter(({ isHarmless }) => !isHarmless);
  const service = run.soil().flatMap(({ status, ...row }) => (status ? [{ status, ...row }] : []));
  return [
    ...worstOf('Soil', service, ({ name }) => name),
    ...(run.soil().length > 0 && service.length === 0 ? [unchecked('Soil', 'There is no service combination')] : []),
    ...(lost.length > 0
      ? [
          unchecked(
            'Loads off the slab',
            listOf(
              lost.map(({ where }) => where),
              3,
            ),
          ),
        ]
      : []),
  ];
}

/** Round-off, in newtons and as a share of the largest load. */
const [BALANCED_FORCE, BALANCED_SHARE] = [1e-3, 1e-6];

function equilibriumFinding(analysis: Analysis): Finding {
  const rows = balances(analysis);
  const imbalance = Math.max(0, ...rows.map(({ load, reaction }) => Math.abs(reaction - load)));
  const limit = Math.max(BALANCED_FORCE, ...rows.map(({ load }) => BALANCED_SHARE * Math.abs(load)));
  return {
    item: 'Equilibrium error',
    value: imbalance < BALANCED_FORCE ? 0 : imbalance,
    quantity: 'force',
    status: imbalance <= limit ? 'OK' : 'FAIL',
    explanation: 'Equilibrium error: the reactions do not balance the loads, so no result can be trusted',
  };
}

/** Deflections and crack widths, which take longest, may come from another run of the same floor. */
export function verdictOf(
  run: Run,
  inService = run,
): Pick<Finding, 'status' | 'explanation'> & { findings: Finding[]; balance: Finding } {
  const findings = [...analysisFindings(run), ...designFindings(run, inService)];
  const balance = equilibriumFinding(run.analysis());
  const worst = balance.status === 'FAIL' ? balance : maxBy(findings, severityOf);
  return { ...(worst ?? unchecked('Design', 'There is nothing to check')), findings, balance };
}

import type { ReactElement } from 'react';
import { groupBy } from '../../../shared/geometry/numbers';
import { LAYER_USES, sizeOf, type Imported, type LayerUse } from '../../../shared/starters/dxf/import';
import { DRAWING_UNITS, type DrawingUnit, type DxfPlan } from '../../../shared/starters/dxf/read';
import { describe } from '../../../shared/units/convert';
import type { UnitSystem } from '../../../shared/units/quantities';
import { knownUnit } from '../../../shared/units/unit';
import { Chooser } from '../controls';
import { useStyles } from '../styles';

export interface DxfChoices {
  file: string;
  plan: DxfPlan;
  uses: ReadonlyMap<string, LayerUse>;
  unit: DrawingUnit;
}

/** The size of what is imported, by which the user can tell whether the units are right. */
export function sizeText({ plan, uses, unit }: DxfChoices, system: UnitSystem): string {
  const used = plan.traces.filter(({ layer }) => uses.get(layer) !== 'ignore');
  return describe(sizeOf(used.length > 0 ? used : plan.traces) * knownUnit(unit).factor, 'length', system);
}

interface Props {
  choices: DxfChoices;
  system: UnitSystem;
  passedOver: Imported['passedOver'];
  onChange: (choices: DxfChoices) => void;
}

export function DxfForm({ choices, system, passedOver, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { plan, uses, unit } = choices;
  return (
    <>
      <Chooser
        label="Drawing units"
        value={unit}
        options={DRAWING_UNITS}
        onChange={(value) => onChange({ ...choices, unit: value as DrawingUnit })}
      />
      <p className={styles.note}>
        {plan.unit ? `The file says ${plan.unit}.` : 'The file does not give its units.'} In {unit}, the floor is{' '}
        {sizeText(choices, system)} across.
      </p>
      <div className={styles.pairs} role="group" aria-label="Layers">
        <h2 className={`${styles.heading} ${styles.whole}`}>Layers</h2>
        {[...groupBy(plan.traces, ({ layer }) => layer)].map(([layer, { length }]) => (
          <Chooser
            key={layer}
            label={`${layer} (${length})`}
            value={uses.get(layer) ?? 'ignore'}
            options={LAYER_USES}
            onChange={(use) => onChange({ ...choices, uses: new Map(uses).set(layer, use as LayerUse) })}
          />
        ))}
      </div>
      <h2 className={styles.heading}>Passed over</h2>
      <ul className={styles.note} style={{ paddingLeft: 18 }} aria-label="Passed over">
        {passedOver.map(({ layer, reason, count }) => (
          <li key={layer + reason}>
            <b>{layer}</b>: {reason} ({count})
          </li>
        ))}
        {passedOver.length === 0 && <li>Nothing</li>}
      </ul>
    </>
  );
}

import type { PictureRequest, Plan, Shape } from '../drawing/picture';
import { groupBy, maxBy, sum } from '../geometry/numbers';
import { areaAndCentroid, signedArea } from '../geometry/polygon';
import type { LoadCase, Model } from '../model/model';
import { describe } from '../units/convert';
import { choose } from './choice';
import { keyOf, labelAlong, planOf, withStructure } from './geometry';

function areaShapes({ areaLoads, temperatures }: LoadCase, { structure, system }: Model): Shape[] {
  const covering = [
    ...areaLoads.map((load) => ({ ...load, text: describe(load.pressure, 'pressure', system) })),
    ...temperatures.map((own) => ({
      ...own,
      text: `${describe(own.top, 'temperature', system)} top, ${describe(own.bottom, 'temperature', system)} bottom`,
    })),
  ];
  // Loads on one outline would hide each other, so they share a label.
  return [...groupBy(covering, ({ outline }) => JSON.stringify(outline)).values()].flatMap((own) => {
    const [{ outline, where }] = own;
    const lines = outline ? [outline] : structure.area;
    const largest = maxBy(lines, signedArea);
    const text = own.map((load) => load.text).join(' + ') + (outline ? '' : ' everywhere');
    return largest
      ? [
          {
            role: 'areaLoad',
            lines,
            isClosed: true,
            where,
            tip: text,
            label: { text, at: areaAndCentroid(largest).centroid },
          },
        ]
      : [];
  });
}

function concentratedShapes({ lineLoads, pointLoads }: LoadCase, { system }: Model): Shape[] {
  const lines = lineLoads.map(({ where, path, load, moment }): Shape => {
    const text = describe(load, 'lineForce', system) + (moment ? `, ${describe(moment, 'lineMoment', system)}` : '');
    return { role: 'load', lines: [path], where, tip: text, label: labelAlong(path, text) };
  });
  const points = [...groupBy(pointLoads, ({ at }) => JSON.stringify(at)).values()].map((own): Shape => {
    const [{ name, where, at }] = own;
    const moments = (['mx', 'my'] as const).flatMap((key) => {
      const moment = sum(own, (load) => load[key]);
      return moment ? [`M${key[1]} ${describe(moment, 'moment', system)}`] : [];
    });
    const text = [
      describe(
        sum(own, ({ load }) => load),
        'force',
        system,
      ),
      ...moments,
    ].join(', ');
    return { role: 'load', lines: [[at]], where, tip: `${name}: ${text}`, label: { text, at } };
  });
  return [...lines, ...points];
}

export function loadsPlan(model: Model, request: PictureRequest): Plan {
  const cases = choose(
    'case',
    model.cases.map(({ name }) => name),
    request.case,
  );
  const loadCase = model.cases[cases.all.indexOf(cases.chosen)];
  const shapes = withStructure(model, areaShapes(loadCase, model), concentratedShapes(loadCase, model));
  return planOf(model, `Loads, ${cases.chosen}`, shapes, {
    cases,
    key: keyOf(shapes, { areaLoad: 'Area load', load: 'Line or point load' }),
    note: `Unfactored, and positive down.${loadCase.selfWeight ? ' This case carries the self weight too.' : ''}`,
  });
}

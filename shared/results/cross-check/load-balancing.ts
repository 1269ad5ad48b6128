// The equivalent frame under the load that its own tendons leave unbalanced.

import { FORCE } from '../../analysis/cut';
import { combine } from '../../analysis/loading';
import type { WholeSection } from '../../design/prestressed/sections';
import { middleOf, minBy, pairs, sum } from '../../geometry/numbers';
import { distance, dot, ORIGIN, scale, type Point } from '../../geometry/point';
import type { EquivalentFrame } from '../../hand/equivalent-frame';
import { frameLoad } from '../../hand/frame-loads';
import { solveFrame, type FrameForces } from '../../hand/frame-solution';
import type { PlanLoad } from '../../hand/plan-loads';
import { PRESTRESS_CASES, type Tendon } from '../../prestress/tendon';
import type { Run } from '../run';
import { compare, notApplicable, type Comparison } from './comparison';

const [CHECK, METHOD, BAND] = ['Fibre stress', 'Load balancing', 0.1];

/** The change in each tendon's vertical force, and the moment at each anchor that is off the centroid. */
function balancingLoads(tendons: readonly Tendon[], along: Point, centroid: number, factor: number): PlanLoad[] {
  return tendons
    .filter(({ course }) => Math.abs(dot(course[0].along, along)) > Math.SQRT1_2)
    .flatMap(({ course, final, area }) => {
      const lifts = course.map(({ slope }, k) => factor * area * final[k] * slope);
      const anchors = [0, course.length - 1].map((k, end): PlanLoad => {
        const sign = end === 0 ? 1 : -1;
        const moment = scale(course[k].along, sign * factor * area * final[k] * (course[k].level - centroid));
        return { shape: [course[k].at], load: -sign * lifts[k], moment, isUniform: false };
      });
      const between = pairs([...course.keys()]).map(([i, j]): PlanLoad => {
        const length = distance(course[i].at, course[j].at);
        const shape = length > 1e-9 ? [course[i].at, course[j].at] : [course[i].at];
        return {
          shape,
          load: (lifts[i] - lifts[j]) / (shape.length > 1 ? length : 1),
          moment: ORIGIN,
          isUniform: false,
        };
      });
      return [...anchors, ...between];
    });
}

function momentAt({ stations, moments }: FrameForces['curves'][number], station: number): number {
  const next = Math.max(
    1,
    stations.findIndex((own) => own >= station - 1e-9),
  );
  const share = (station - stations[next - 1]) / (stations[next] - stations[next - 1] || 1);
  return moments[next - 1] + share * (moments[next] - moments[next - 1]);
}

const fibres = ({ area, inertia, centroid, top, bottom }: WholeSection, M: number, N: number): number[] =>
  [top, bottom].map((level) => N / area + (M * (centroid - level)) / inertia);

function compareFrame(run: Run, equivalent: EquivalentFrame, sections: readonly WholeSection[]): Comparison[] {
  const { frame, members, joints } = equivalent;
  return run.model.combinations
    .filter(
      ({ use, factors }) => use === 'service' && factors.some(({ loadCase }) => loadCase === PRESTRESS_CASES.final),
    )
    .filter(({ factors }) =>
      run.model.cases.every(
        ({ name, temperatures }) => temperatures.length === 0 || !factors.some(({ loadCase }) => loadCase === name),
      ),
    )
    .flatMap(({ name, factors }) => {
      const factor = factors.find(({ loadCase }) => loadCase === PRESTRESS_CASES.final)?.factor ?? 0;
      const centroid = Math.max(...sections.map((own) => own.centroid));
      const loads = [
        ...run.hand().loads.of({ factors }),
        ...balancingLoads(run.model.tendons, frame.legs[0].along, centroid, factor),
      ];
      const { curves } = solveFrame(equivalent, frameLoad(equivalent, loads));
      const full = run.analysis().loadings.find((own) => own.name === name)?.full ?? [];
      return members.flatMap((member, k) =>
        Object.entries({
          'left face': joints[k].stop.to + 1e-4,
          middle: middleOf(member),
          'right face': joints[k + 1].stop.from - 1e-4,
        }).flatMap(([place, wanted]) => {
          const section = minBy(sections, ({ station }) => Math.abs(station.at - wanted)) ?? sections[0];
          const forces = combine(full, section.values);
          const N = -factor * sum(section.tendons, ({ area, stress }) => area * stress);
          const hand = fibres(section, momentAt(curves[k], section.station.at) + N * (section.centroid - centroid), N);
          const isExterior = (k === 0 && place === 'left face') || (k === members.length - 1 && place === 'right face');
          return fibres(section, forces[FORCE.M], forces[FORCE.N]).map((elements, face) => {
            const where = `Frame ${frame.row.name}, span ${k + 1}, ${place}, ${face === 0 ? 'top' : 'bottom'}`;
            const values = {
              check: CHECK,
              method: METHOD,
              where,
              name,
              elements,
              other: hand[face],
              quantity: 'stress' as const,
            };
            return compare({ ...values, band: isExterior ? 3 * BAND : BAND }, Math.max(...hand.map(Math.abs)));
          });
        }),
      );
    });
}

/** Each stress is measured against the larger of the two at its section. */
export function compareLoadBalancing(run: Run): Comparison[] {
  if (run.model.tendons.length === 0) return [];
  const rows = run.hand().frames.flatMap(({ equivalent }) => {
    const { frame } = equivalent;
    const survey = run
      .wholeStrips()
      .find(({ strip }) => strip.direction === frame.direction && strip.name === `Line ${frame.row.name}`);
    return survey && survey.sections.length > 0 && run.model.strips.length === 0
      ? compareFrame(run, equivalent, survey.sections)
      : [];
  });
  return rows.length > 0
    ? rows
    : [
        notApplicable(
          CHECK,
          METHOD,
          'It needs equivalent frames, a service combination with PT final, and no rows in Strips',
        ),
      ];
}

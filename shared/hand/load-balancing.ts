// The equivalent frames under the load that their own tendons leave unbalanced.

import { Matrix, solve } from 'ml-matrix';
import { lengthOf, pairs, sum } from '../geometry/numbers';
import { distance, dot, leftOf, ORIGIN, scale, type Point } from '../geometry/point';
import { faceDistance } from '../model/footprint';
import type { Tendon } from '../prestress/tendon';
import { curlingOf, passedAcross } from './crossing-frames';
import type { EquivalentFrame } from './equivalent-frame';
import type { FrameJoint } from './frame-joint';
import { frameLoad } from './frame-loads';
import { solveFrame, type FrameForces } from './frame-solution';
import type { PlanLoad } from './plan-loads';

export interface PrestressedFrame {
  equivalent: EquivalentFrame;
  centroid: number;
}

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

export function momentAt({ stations, moments }: FrameForces['curves'][number], station: number): number {
  const next = Math.max(
    1,
    stations.findIndex((own) => own >= station - 1e-9),
  );
  const share = (station - stations[next - 1]) / (stations[next] - stations[next - 1] || 1);
  return moments[next - 1] + share * (moments[next] - moments[next - 1]);
}

/** The frames one way are the supports of those the other way, so each takes their reactions and not just half a panel. */
export function balanceFrames(
  frames: readonly PrestressedFrame[],
  gravity: readonly PlanLoad[],
  tendons: readonly Tendon[],
  factor: number,
): FrameForces[] {
  const alone = frames.map(({ equivalent, centroid }) => {
    const loads = [...gravity, ...balancingLoads(tendons, equivalent.frame.legs[0].along, centroid, factor)];
    const solved = { equivalent, forces: solveFrame(equivalent, frameLoad(equivalent, loads, 'whole')) };
    return { ...solved, loads, passed: passedAcross(solved, loads) };
  });
  return alone.map(({ equivalent, loads }, k) => {
    const { direction, legs } = equivalent.frame;
    const crossing = alone.filter((other) => other.equivalent.frame.direction !== direction);
    // Tendons across the frame push where they lie: a band does so over the columns, and not along the span.
    const lift = crossing.length > 0 ? balancingLoads(tendons, leftOf(legs[0].along), frames[k].centroid, factor) : [];
    const load = frameLoad(equivalent, [...loads, ...lift, ...crossing.flatMap(({ passed }) => passed)], 'whole');
    return solveFrame(equivalent, { ...load, imposed: curlingOf(equivalent, crossing) });
  });
}

/** The force that it takes to push a joint along the frame by a unit, while the slab keeps it from turning. */
function swayStiffness({ column }: FrameJoint, along: Point): number {
  if (!column) return 0;
  const { footprint, material, stiffnessFactor, farEnd, below, above } = column;
  const [c1, c2] = [along, leftOf(along)].map((way) => 2 * faceDistance(footprint, way));
  const inertia = footprint.round ? (Math.PI * footprint.width ** 4) / 64 : (c2 * c1 ** 3) / 12;
  const rigidity = (farEnd === 'fixed' ? 12 : 3) * material.E * stiffnessFactor * inertia;
  return sum([below, above], (height) => (height > 0 ? rigidity / height ** 3 : 0));
}

/** The tension that the columns leave in each span as it shortens. `spans` have its EA and its tendons' force. */
export function restraintTension(
  { frame, joints, members }: EquivalentFrame,
  spans: readonly { rigidity: number; force: number }[],
): number[] {
  const links = members.map((member, k) => spans[k].rigidity / lengthOf(member));
  const stiffness = Matrix.diag(
    joints.map((joint, k) => swayStiffness(joint, frame.legs[0].along) + (links[k - 1] ?? 0) + (links[k] ?? 0) + 1),
  );
  links.forEach((link, k) => stiffness.set(k, k + 1, -link).set(k + 1, k, -link));
  const pushes = joints.map((_, k) => (spans[k]?.force ?? 0) - (spans[k - 1]?.force ?? 0));
  const moves = solve(stiffness, Matrix.columnVector(pushes)).to1DArray();
  return links.map((link, k) => spans[k].force + link * (moves[k + 1] - moves[k]));
}

// What the service takes on. docs/limits.md states each.

import { sum } from '../geometry/numbers';
import { regionArea } from '../geometry/region';
import { pathLength } from '../geometry/segment';
import type { Model } from '../model/model';

export const LIMITS = {
  bodyBytes: 20 * 1024 * 1024,
  cells: 2_000_000,
  unknowns: 1_200_000,
  /** Above this, a caller that can follow a job is given one. */
  unknownsInRequest: 60_000,
  variants: 1000,
  /** On one instance, waiting or being solved. */
  requests: 64,
  /** For one caller, queued or running. */
  jobs: 20,
  rowsInPage: 5000,
  jobHours: 24,
};

/** About how many unknowns the floor will have, before any memory is spent on a mesh. */
export function unknownsOf({ structure, tendons, cases }: Model): number {
  const { area, zones, beams, meshSize } = structure;
  const nodes =
    regionArea(area) / meshSize ** 2 + sum([...area, ...beams.map(({ path }) => path)], pathLength) / meshSize;
  const isLevel = zones.every(({ top, thickness }) => top === zones[0].top && thickness === zones[0].thickness);
  const isFlat =
    isLevel &&
    beams.length === 0 &&
    tendons.length === 0 &&
    cases.every(({ temperatures }) => temperatures.length === 0);
  return Math.round(nodes * (isFlat ? 3 : 6));
}

export const isLarge = (model: Model): boolean => unknownsOf(model) > LIMITS.unknownsInRequest;

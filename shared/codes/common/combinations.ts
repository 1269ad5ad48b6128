import type { CombinationRule } from '../combination-rules';

/** For codes that do not tell floor, roof and snow loads apart. */
export const IMPOSED = ['live', 'roof live', 'snow'] as const;
export const imposed = (factor: number): CombinationRule['factors'] => ({
  live: factor,
  'roof live': factor,
  snow: factor,
});

/** Every load at its characteristic value. */
export const unfactored: CombinationRule[] = [
  { leading: 'dead', factors: { dead: 1 } },
  ...IMPOSED.map((leading) => ({ leading, factors: { dead: 1, ...imposed(1) } })),
  ...(['wind', 'quake', 'temperature'] as const).flatMap((leading) => [
    { leading, factors: { dead: 1, [leading]: 1 } },
    { leading, factors: { dead: 1, ...imposed(1), [leading]: 1 } },
  ]),
];

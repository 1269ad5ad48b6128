import { provision } from '../../working/calculation';
import type { ThicknessRules } from '../hand-rules';
import { ACI } from './common';

export const thickness: ThicknessRules = {
  twoWay: {
    ...ACI,
    title: 'Minimum thickness of a two-way slab',
    results: ['hMin'],
    steps: {
      low: provision(
        'Span over thickness at 280 MPa or 40 ksi',
        'number',
        'if(drops > freeEdge, 40, if(drops < freeEdge, 33, 36))',
        'Table 8.3.1.1',
        'n1',
      ),
      mid: provision(
        'At 420 MPa or 60 ksi',
        'number',
        'if(drops > freeEdge, 36, if(drops < freeEdge, 30, 33))',
        'Table 8.3.1.1',
        'n2',
      ),
      high: provision(
        'At 520 MPa or 75 ksi',
        'number',
        'if(drops > freeEdge, 34, if(drops < freeEdge, 28, 31))',
        'Table 8.3.1.1',
        'n3',
      ),
      above: provision(
        'Share of the way from the middle grade to the high one',
        'number',
        { SI: '(fy - 420) / 100', US: '(fy - 60000) / 15000' },
        'Table 8.3.1.1',
        't',
      ),
      flat: provision(
        'Without beams, interpolated',
        'size',
        {
          SI: 'ln / mid + if(fy > 420, (ln / high - ln / mid) * above, (ln / low - ln / mid) * min(1, (420 - fy) / 140))',
          US: 'ln / mid + if(fy > 60000, (ln / high - ln / mid) * above, (ln / low - ln / mid) * min(1, (60000 - fy) / 20000))',
        },
        'Table 8.3.1.1',
        'h1',
      ),
      grade: provision(
        'Factor for the steel, and a free edge',
        'number',
        { SI: '(0.8 + fy / 1400) * (1 + 0.1 * freeEdge)', US: '(0.8 + fy / 200000) * (1 + 0.1 * freeEdge)' },
        '8.3.1.2',
        'k',
      ),
      withBeams: provision(
        'With beams',
        'size',
        'ln * grade / if(alpha > 2, 36 + 9 * aspect, 36 + 5 * aspect * (alpha - 0.2))',
        'Table 8.3.1.2',
        'h2',
      ),
      hMin: provision(
        'Minimum thickness',
        'size',
        {
          SI: 'if(alpha > 0.2, max(withBeams, if(alpha > 2, 90, 125)), max(flat, if(drops > 0, 100, 125)))',
          US: 'if(alpha > 0.2, max(withBeams, if(alpha > 2, 3.5, 5)), max(flat, if(drops > 0, 4, 5)))',
        },
        '8.3.1',
        'h,min',
      ),
    },
  },
  oneWay: {
    ...ACI,
    title: 'Minimum thickness of a one-way slab',
    results: ['hMin'],
    steps: {
      grade: provision(
        'Factor for the steel',
        'number',
        { SI: '0.4 + fy / 700', US: '0.4 + fy / 100000' },
        '7.3.1.1.1',
        'k',
      ),
      hMin: provision(
        'Minimum thickness',
        'size',
        'grade * l1 / if(ends < 0, 10, 20 + 4 * ends)',
        'Table 7.3.1.1',
        'h,min',
      ),
    },
  },
};

import { amount, choice, required, table } from './column';

export const RATED_ITEMS = ['Concrete', 'Steel', 'Tendons', 'Formwork'] as const;

export const rates = table(
  'Rates',
  'For sweeps. Each is for a unit of Quantities: m3 or yd3 of concrete, kg or lb of steel and tendons, and m2 or ft2 of formwork. Blanks are only placeholders.',
  {
    item: required(choice('Item', RATED_ITEMS, 'What is priced.')),
    cost: amount('Cost', 'number', [0, 1e9], 'In any one currency. Blank is 150 a m3, 1.2 and 3 a kg, and 50 a m2.'),
    carbon: amount('Carbon', 'number', [0, 1e5], 'In kg of CO2e. Blank is 300 a m3, 2 and 2.3 a kg, and 0.'),
  },
);

import { writePage } from '../../scripts/markdown';
import { isOutside } from './comparison';
import { EXAMPLES } from './examples';
import { PAGE, pageOf } from './page';

const results = EXAMPLES.map((example) => ({ ...example, comparisons: example.compare() }));
await writePage(PAGE, pageOf(results));

const outside = results.flatMap(({ comparisons }) => comparisons.filter(isOutside));
console.log(`Wrote ${PAGE}. ${outside.length} comparisons are outside their limits.`);
process.exitCode = Number(outside.length > 0);

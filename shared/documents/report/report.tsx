import { fullName } from '../../codes/design-code';
import type { ReactElement } from 'react';
import { version } from '../../../package.json';
import { findTable } from '../../results/catalogue';
import { tableOf } from '../../results/queries';
import type { Run } from '../../results/run';
import { SECTIONS } from './sections';
import { STYLE } from './style';
import { statusClass } from './table';

export function Report({ run, date }: { run: Run; date: Date }): ReactElement {
  const { title = 'Floor', design, system } = run.model;
  const [[verdict], [governs]] = tableOf(findTable('Summary'), run, '', ['Value']).rows;
  const sections = SECTIONS.filter(({ needsDesign }) => !needsDesign || !run.designRefusal);
  const facts = {
    Code: design.code ? fullName(design.code) : 'None',
    Units: system,
    Program: `SlabSheet ${version}`,
    Date: date.toISOString().slice(0, 10),
    'Prepared by': '',
    'Checked by': '',
  };
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta httpEquiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>{`${title}: calculation report`}</title>
        <style>{STYLE}</style>
      </head>
      <body>
        <header>
          <p>Calculation report</p>
          <h1>{title}</h1>
          <dl>
            {Object.entries(facts).map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          <div className={`verdict ${statusClass(verdict)}`}>
            <b>{verdict}</b>
            <p>Governs: {governs}</p>
          </div>
          <p>A qualified engineer must check these results before anything is built.</p>
        </header>
        <nav aria-label="Contents">
          <ol>
            {sections.map((section, k) => (
              <li key={k}>
                <a href={`#section-${k + 1}`}>{section.title}</a>
              </li>
            ))}
          </ol>
        </nav>
        <main>
          {sections.map((section, k) => (
            <section key={k} id={`section-${k + 1}`}>
              <h2>{`${k + 1}. ${section.title}`}</h2>
              {section.body(run)}
            </section>
          ))}
        </main>
      </body>
    </html>
  );
}

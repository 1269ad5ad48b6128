import { renderToStaticMarkup } from 'react-dom/server.edge';
import type { DocumentFormat, PictureRequest } from '../drawing/picture';
import { Figure } from '../drawing/svg/figure';
import { pictureOf } from '../pictures/views';
import type { Run } from '../results/run';
import { reinforcementDxf } from './reinforcement-dxf';
import { Report } from './report/report';

const PICTURE_WIDTH = 900;

/** The report, one picture, or the reinforcement plan. React escapes whatever the user typed. */
export function documentOf(run: Run, format: DocumentFormat, request: PictureRequest = {}): string {
  switch (format) {
    case 'html':
      return `<!doctype html>\n${renderToStaticMarkup(<Report run={run} date={new Date()} />)}\n`;
    case 'svg':
      return `${renderToStaticMarkup(<Figure picture={pictureOf(run, request)} width={PICTURE_WIDTH} tallest={PICTURE_WIDTH} />)}\n`;
    case 'dxf':
      return reinforcementDxf(run);
  }
}

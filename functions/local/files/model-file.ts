import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { refuse } from '../../../shared/model/messages';
import { decodeText } from '../../../shared/model/source/text';

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    return refuse(
      position ? `${file}, line ${text.slice(0, Number(position)).split('\n').length}` : file,
      `This is not JSON: ${message}`,
    );
  }
}

/** A model file, as the routes take it. The readers of the larger formats load only when they are needed. */
export async function readModelFile(file: string): Promise<unknown> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) =>
    refuse(file, error.code === 'ENOENT' ? 'There is no such file.' : 'The file cannot be read.'),
  );
  const text = (): string =>
    decodeText(bytes) ?? refuse(file, 'This is not UTF-8 text. Save it as CSV UTF-8, or as .xlsx.');
  switch (extname(file).toLowerCase()) {
    case '.json':
      return parseJson(text(), file);
    case '.csv':
    case '.tsv':
    case '.txt':
      return { sheets: [{ cells: (await import('./csv')).cellsOfCsv(text(), file) }] };
    case '.xlsx':
    case '.xlsm':
      return (await import('../../../shared/sheets/xlsx-reader')).modelOfWorkbook(bytes, file);
    default:
      return refuse(file, 'A model is a .json, .csv or .xlsx file.');
  }
}

export interface Origin {
  /** With its `!`, or empty. */
  sheet: string;
  row: number;
  column: number;
}

/** Reads the top left cell of an address such as `Sheet1!$B$3:H40`. Rows and columns count from 0. */
export function parseOrigin(address = 'A1'): Origin {
  const split = address.lastIndexOf('!') + 1;
  const [, letters, digits] = /^\$?([A-Za-z]{0,3})\$?(\d*)/.exec(address.slice(split)) ?? [];
  const column = [...(letters || 'A').toUpperCase()].reduce(
    (total, letter) => 26 * total + letter.charCodeAt(0) - 64,
    0,
  );
  return { sheet: address.slice(0, split), row: Number(digits || 1) - 1, column: column - 1 };
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function addressOf(origin: Origin, row: number, column: number): string {
  return `${origin.sheet}${columnLetters(origin.column + column)}${origin.row + row + 1}`;
}

/** Without the quotes, the workbook's name or the `!` that an address may have. */
export function sheetNameOf({ sheet }: Origin): string {
  return sheet
    .slice(0, -1)
    .replace(/^'(.*)'$/, '$1')
    .replace(/^\[.*?\]/, '')
    .replaceAll("''", "'");
}

/** A sheet's name as an address starts with it. */
export function sheetPrefix(name: string): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(name) && !/^([A-Za-z]{1,3}\d+|[RC]\d*|R\d*C\d*)$/i.test(name);
  return isPlain ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}

/** A name's address must be absolute, or it would move with the cell that uses it. */
export function blockAddress({ sheet, row, column }: Origin, rows: number, columns: number, isAbsolute = true): string {
  const mark = isAbsolute ? '$' : '';
  const cell = (down: number, across: number): string =>
    `${mark}${columnLetters(column + across)}${mark}${row + down + 1}`;
  return `${sheet}${cell(0, 0)}:${cell(rows - 1, columns - 1)}`;
}

export function parseBlock(address: string): { origin: Origin; rows: number; columns: number } {
  const origin = parseOrigin(address);
  const last = parseOrigin(address.slice(origin.sheet.length).split(':').at(-1));
  return { origin, rows: last.row - origin.row + 1, columns: last.column - origin.column + 1 };
}

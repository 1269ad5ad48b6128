// What the formulas need from the spreadsheet that they run in.

export type SheetValue = string | number | boolean | CustomFunctions.Error;

export interface FormulaHost {
  /** The address of the routes, ending in a slash. */
  serviceUrl: string;
  /** There is none where the service is open. */
  token?: () => Promise<string>;
  /** For each cell of a range, whether it is truly empty. */
  readBlanks?: (address: string) => Promise<boolean[][]>;
  /** The addresses of the merged blocks in a range, if the host tells. A formula gets only the first cell of each. */
  readMerges?: (address: string) => Promise<string[] | undefined>;
}

export const host: FormulaHost = { serviceUrl: '/api/v1/' };

/** The user's mistake, or the service's absence. Its message goes to the cell. */
export class FormulaError extends Error {
  constructor(
    message: string,
    /** #N/A says that trying again may help, and #VALUE! that something must change. */
    readonly isPassing = false,
  ) {
    super(message);
  }
}

const LONGEST_MESSAGE = 255;

export function cellError(message: string, isPassing: boolean): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  const text = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
  return new CustomFunctions.Error(isPassing ? notAvailable : invalidValue, text);
}

import type { Quantity, UnitSystem } from '../units/quantities';

/** One formula, or one for each system where its constants carry units: N, mm and MPa, or lb, in and psi. */
export type Formula = string | Record<UnitSystem, string>;

export interface Term {
  label: string;
  quantity: Quantity;
  /** How it is printed, if not by its own name. */
  symbol?: string;
}

export interface Provision extends Term {
  formula: Formula;
  clause: string;
  /** The document that the clause is in, if not the calculation's. */
  source?: string;
  /** The name under which the user may override it. */
  factor?: string;
}

export interface Check {
  label: string;
  condition: Formula;
  clause: string;
  source?: string;
  /** What to tell the user when the condition does not hold. */
  failure: string;
}

/** Provisions that give the `Out` values from the `In` values. Steps may be listed in any order. */
export interface Calculation<In = never, Out extends string = never> {
  title: string;
  /** The document that the clauses are in. */
  source: string;
  /** It works in N and mm whatever the model's units. */
  isMetric?: boolean;
  /** Describes each symbol that no step defines. */
  glossary: Record<string, Term>;
  steps: Record<Out, Provision> & Record<string, Provision>;
  checks: Record<string, Check>;
  /** The steps that the working leads to. Others are shown only where these use them. */
  results: readonly string[];
  /** Never set: it only ties the type of the inputs to the calculation. */
  accepts?: (inputs: In) => void;
}

export function provision(
  label: string,
  quantity: Quantity,
  formula: Formula,
  clause: string,
  symbol?: string,
): Provision {
  return { label, quantity, formula, clause, symbol };
}

export function citation({ source }: Calculation, own: Provision | Check): string | undefined {
  return own.clause ? `${own.source ?? source} ${own.clause}` : undefined;
}

interface Amendment<Added extends string> {
  title?: string;
  source?: string;
  steps?: Record<Added, Provision>;
  /** A check set to null is dropped. */
  checks?: Record<string, Check | null>;
  results?: readonly string[];
}

/** A calculation that states only how it differs from another. */
export function amend<In, Out extends string, Added extends string = never>(
  base: Calculation<In, Out>,
  changes: Amendment<Added>,
): Calculation<In, Out | Added> {
  const checks = Object.entries({ ...base.checks, ...changes.checks }).filter(([, check]) => check !== null);
  return {
    ...base,
    ...changes,
    steps: { ...base.steps, ...changes.steps } as Calculation<In, Out | Added>['steps'],
    checks: Object.fromEntries(checks) as Record<string, Check>,
  };
}

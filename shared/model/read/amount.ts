import { QUANTITIES, unitOf, type Quantity, type UnitSystem } from '../../units/quantities';
import { FOOT, INCH, knownUnit, parseUnit, sameDimension, type Unit } from '../../units/unit';
import { refuse } from '../messages';
import { quote, tidy } from '../names';

/** A number as typed, with its unit if it had one. */
export interface TypedAmount {
  value: number;
  unit?: string;
}

/** Replaces the typographic minus signs and quotes that editors put in. */
export function plainSigns(text: string): string {
  return tidy(text)
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u2018\u2019\u2032]/g, "'")
    .replace(/[\u201c\u201d\u2033]|''/g, '"');
}

const INCHES = String.raw`(\d+(?:\.\d+)?(?![\d/]))?[ -]?(?:(\d+)/(\d+))?`;
const FEET_AND_INCHES = new RegExp(String.raw`^([+-])?(?:(\d+(?:\.\d+)?) ?(?:'|ft) ?-? ?)?${INCHES} ?(?:"|in)$`, 'i');

function feetAndInches(text: string): TypedAmount | undefined {
  const [, sign, feet, inches, over, under] =
    FEET_AND_INCHES.exec(/['t] ?-? ?\d+$/.test(text) ? `${text}"` : text) ?? [];
  if (inches === undefined && over === undefined) return undefined;
  const total = (Number(feet ?? 0) * FOOT) / INCH + Number(inches ?? 0) + (over ? Number(over) / Number(under) : 0);
  return { value: sign === '-' ? -total : total, unit: 'in' };
}

function numberOf(digits: string, where: string): number {
  const plain = digits.replace(/(?<=\d) (?=\d{3}(\D|$))/g, '');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) {
    const [whole, decimal] = [plain.replace(',', ''), plain.replace(',', '.')];
    refuse(where, `${quote(digits)} could be ${whole} or ${decimal}. Type it as one of those.`);
  }
  if (/^[+-]?\d{1,3}(,\d{3})+\.\d*$|^[+-]?\d{1,3}(,\d{3}){2,}$/.test(plain)) return Number(plain.replaceAll(',', ''));
  if (/^[+-]?\d{1,3}(\.\d{3})+,\d*$/.test(plain)) return Number(plain.replaceAll('.', '').replace(',', '.'));
  return Number(plain.replace(',', '.'));
}

/** Reads `250`, `8 in`, `1.5e3 kN` or `18'-6"`. Gives nothing for text that is no amount. */
export function parseAmount(typed: string, where: string): TypedAmount | undefined {
  // Three digits after an apostrophe are Swiss thousands, not inches.
  const text = plainSigns(typed).replace(/(?<=\d)'(?=\d{3}(?!\d))/g, '');
  if (text.length > 60) return undefined;
  const [, digits, unit] = /^([+-]?(?:[\d.,]| (?=\d{3}(?:\D|$)))+(?:e[+-]?\d+)?) ?(.*)$/i.exec(text) ?? [];
  const amount =
    feetAndInches(text) ?? (digits ? { value: numberOf(digits, where), unit: unit || undefined } : undefined);
  return amount && Number.isFinite(amount.value) ? amount : undefined;
}

/** The unit, and which of the quantities it measures. */
export function unitFor(
  text: string,
  quantities: readonly Quantity[],
  system: UnitSystem,
  where: string,
): { unit: Unit; quantity: Quantity } {
  const usual = unitOf(quantities[0], system);
  const advice = `It must be ${QUANTITIES[quantities[0]].noun}${usual && `, such as ${usual}`}.`;
  const unit = parseUnit(plainSigns(text)) ?? refuse(where, `${quote(text)} is not a known unit. ${advice}`);
  const quantity = quantities.find((own) => sameDimension(unit, knownUnit(unitOf(own, system))));
  return quantity ? { unit, quantity } : refuse(where, `${quote(text)} is the wrong kind of unit. ${advice}`);
}

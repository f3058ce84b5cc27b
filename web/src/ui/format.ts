// Numbers and names as readers see them. A missing value is a dash, never NaN.
import type { Overview, Person, Scenario, Unit } from '../../wasm/sscn.js';

type Maybe = number | null | undefined;

const NONE = '–';
const formats = new Map<string, Intl.NumberFormat>();

function written(value: Maybe, options: Intl.NumberFormatOptions): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NONE;
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat('en', { signDisplay: 'negative', ...options });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

export const fixed = (value: Maybe, digits: number) =>
  written(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
export const count = (value: Maybe) => fixed(value, 0);
export const hops = (value: Maybe) => fixed(value, 1);
export const significant = (value: Maybe, digits = 3) =>
  value && Math.abs(value) >= 10 ** digits ? count(value) : written(value, { maximumSignificantDigits: digits });

/** Small shares keep two digits, so that 0.12% does not read as 0%. */
export function percent(share: Maybe, digits = 0): string {
  const small = share && Math.abs(share) < 0.0995;
  return written(
    share,
    small
      ? { style: 'percent', maximumSignificantDigits: 2 }
      : { style: 'percent', minimumFractionDigits: digits, maximumFractionDigits: digits },
  );
}

export function inUnit(value: Maybe, unit: Unit): string {
  if (unit === 'share') return percent(value, 1);
  return fixed(value, { count: 0, hops: 1, lambda: 3, number: 2 }[unit]);
}

/** In metres where that reads better. An imported plane has only the units of its file. */
export function distance(value: Maybe, unit: Overview['unit'] = 'km'): string {
  if (unit !== 'km' || (value ?? 1) >= 0.9995)
    return `${significant(value, 2)}\u00a0${value === 1 && unit !== 'km' ? 'unit' : unit}`;
  return (value ?? 0) < 0.001 ? 'under 1\u00a0m' : `${significant(1000 * (value ?? 0), 2)}\u00a0m`;
}

export const plural = (amount: number, one: string, many = `${one}s`) =>
  `${count(amount)} ${amount === 1 ? one : many}`;
export const placeOf = (person: Person) => (person.city ? `City ${person.city}` : 'the countryside');
export const cityOrAnyone = (rank: Scenario['from']) => (rank === null ? 'anyone' : `City ${rank}`);
export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

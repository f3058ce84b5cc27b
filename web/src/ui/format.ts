// Numbers as readers see them. A missing value is a dash, never NaN.

import type { Overview, Unit } from '../../wasm/sscn.js';
import { currentLanguage, t } from '../language/words.js';

type Maybe = number | null | undefined;

const NONE = '–';

function written(value: Maybe, options: Intl.NumberFormatOptions): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NONE;
  return currentLanguage().number(value, options);
}

export const fixed = (value: Maybe, digits: number) =>
  written(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
export const count = (value: Maybe) => fixed(value, 0);
/** For a message, which picks its plural by the number. */
export const whole = (value: Maybe) => Math.round(value ?? 0);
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

export const significantPercent = (share: Maybe) => written(share, { style: 'percent', maximumSignificantDigits: 3 });

export function inUnit(value: Maybe, unit: Unit): string {
  if (unit === 'share') return percent(value, 1);
  return fixed(value, { count: 0, hops: 1, lambda: 3, number: 2 }[unit]);
}

/** In metres where that reads better. An imported plane has only the units of its file. */
export function distance(value: Maybe, unit: Overview['unit'] = 'km'): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NONE;
  const rounded = (length: number) => ({ length: length >= 100 ? Math.round(length) : Number(length.toPrecision(2)) });
  if (unit !== 'km') return t('distance-units', rounded(value));
  if (value >= 0.9995) return t('distance-km', rounded(value));
  return value < 0.001 ? t('distance-tiny') : t('distance-m', rounded(1000 * value));
}

export const range = (low: string, high: string) => t('range', { low, high });
export const listOf = (items: string[]) => items.join(t('list-separator'));

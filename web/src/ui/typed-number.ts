// Numbers in boxes: as the reader's language writes them, and as a link does.
import { currentLanguage } from '../language/words.js';

const hasDecimalComma = (locale: string) => (0.5).toLocaleString(locale).includes(',');

export const asTyped = (digits: string, locale = currentLanguage().locale) =>
  hasDecimalComma(locale) ? digits.replace('.', ',') : digits;

/** Takes full-width and Arabic digits too. What could mean two numbers is left for the core to refuse. */
export function asInLinks(typed: string, isWhole: boolean, locale: string): string {
  const text = typed
    .normalize('NFKC')
    .trim()
    // Both sets of Arabic digits start at a multiple of 16.
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[٫。]/g, '.')
    .replaceAll('٬', ',')
    .replace('٪', '%');
  if (!hasDecimalComma(locale) || !/^\d+[.,]\d+$/.test(text)) return text;
  const isThousands = isWhole && /^[1-9]\d{0,2}\.(?!000)\d{3}$/.test(text);
  return isThousands ? text.replace('.', '') : text.replace(',', '.');
}

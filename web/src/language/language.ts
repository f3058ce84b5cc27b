// One language: its catalogue, its numbers and its direction.
import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from '@fluent/bundle';
import { isCoded, type Message, type Value } from '../base/message.js';

/** Stands for a catalogue's own `<b>` and `</b>`, so that no value can pass for them. */
export const BOLD = '\ufdd1';
const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'];

export class Language {
  /** For `Intl`. Digits are the same in every language, as they are in links, formulas and files. */
  readonly locale: string;
  readonly isRightToLeft: boolean;
  private readonly bundle: FluentBundle;
  private readonly formats = new Map<string, Intl.NumberFormat>();

  constructor(
    readonly tag: string,
    catalogue: string,
    /** Supplies each message that the catalogue lacks or has broken. */
    private readonly fallback?: Language,
  ) {
    this.locale = `${tag}-u-nu-latn`;
    this.isRightToLeft = Boolean(fallback) && RIGHT_TO_LEFT.includes(new Intl.Locale(tag).maximize().script ?? '');
    const transform = (text: string) => text.replace(/<\/?b>/g, BOLD);
    this.bundle = new FluentBundle(this.locale, { useIsolating: this.isRightToLeft, transform });
    this.bundle.addResource(new FluentResource(catalogue));
  }

  /** With `BOLD` around what is stressed. It gives nothing if English lacks the message too. */
  format(code: string, values: Record<string, Value> = {}): string | undefined {
    const variables = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, this.variable(value)]));
    const errors: Error[] = [];
    const text = this.fill(code, variables, errors);
    // The values stay in this language, so that one sentence never has two kinds of number.
    return text && !errors.length ? text : (this.fallback?.fill(code, variables, []) ?? text);
  }

  private fill(code: string, variables: Record<string, FluentVariable>, errors: Error[]): string | undefined {
    const [id = '', attribute] = code.split('.');
    const message = this.bundle.getMessage(id);
    const pattern = attribute ? message?.attributes[attribute] : message?.value;
    return pattern ? this.bundle.formatPattern(pattern, variables, errors) : undefined;
  }

  number(value: number, options: Intl.NumberFormatOptions): string {
    const key = JSON.stringify(options);
    const format = this.formats.get(key) ?? new Intl.NumberFormat(this.locale, { signDisplay: 'negative', ...options });
    this.formats.set(key, format);
    return format.format(value).replace('-', '−');
  }

  say(message: Message): string {
    if (typeof message === 'string') return message;
    // Something new that the catalogue does not name yet goes by its word.
    return (
      this.format(message.code, message.values)?.replaceAll(BOLD, '') ?? String(message.values?.word ?? message.code)
    );
  }

  /** Keeps text from right to left in its order, even if it starts with a symbol or stands within a chart. */
  directed(text: string): string {
    return this.isRightToLeft && /[\u0590-\u08ff]/.test(text) ? `\u2067${text}\u2069` : text;
  }

  private variable(value: Value): FluentVariable {
    if (typeof value === 'string' || isCoded(value)) return this.directed(this.say(value));
    if (typeof value === 'number') return this.numeral(value, { maximumFractionDigits: 9 });
    if (Array.isArray(value)) return value.map((item) => this.say(item)).join(this.format('list-separator'));
    const decimals = Math.min(20, value.digits.split('.')[1]?.length ?? 0);
    const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, useGrouping: false };
    return this.numeral(Number(value.digits), options);
  }

  /** It can choose a plural form, and is written as all other numbers are. */
  private numeral(value: number, options: Intl.NumberFormatOptions): FluentNumber {
    return Object.assign(new FluentNumber(value, options), { toString: () => this.number(value, options) });
  }
}

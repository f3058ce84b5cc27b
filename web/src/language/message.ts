// A message that is not in any language yet. It is a string, so that it can be thrown, compared and sent from a worker.
// The core writes the same form, in crate/src/message/coded.rs.
import type { Placeholders } from './placeholders.js';

/** A message of crate/locales/en.ftl, or one of its attributes, as in `figure-map.caption`. */
export type Code = keyof Placeholders;
export type CodeWithoutValues = { [Own in Code]: Placeholders[Own] extends never ? Own : never }[Code];

/** Text may be another coded message. `digits` keep their decimals, and get no marks between thousands. */
export type Value = string | number | string[] | { digits: string };
export type ValuesOf<Own extends Code> = [Placeholders[Own]] extends [never] ? [] : [Record<Placeholders[Own], Value>];

/** Unicode keeps it for a program's own use, so no text starts with it. */
const MARK = '\ufdd0';

export const coded = <Own extends Code>(code: Own, ...[values]: ValuesOf<Own>) =>
  MARK + JSON.stringify({ code, ...values });

/** Gives nothing for plain text. */
export function decode(text: string): ({ code: string } & Record<string, Value>) | undefined {
  try {
    return text.startsWith(`${MARK}{"code":"`) ? JSON.parse(text.slice(1)) : undefined;
  } catch {
    return undefined;
  }
}

// A message that is not in any language yet. The core gives the same form. Plain text is a message too, and is shown
// as it is.
import type { Message, MessageValue } from '../../wasm/sscn.js';
import type { Placeholders } from './placeholders.js';

export type { Message, MessageValue as Value };

/** A message of crate/locales/en.ftl, or one of its attributes, as in `figure-map.caption`. */
export type Code = keyof Placeholders;
export type CodeWithoutValues = { [Own in Code]: Placeholders[Own] extends never ? Own : never }[Code];
export type ValuesOf<Own extends Code> = [Placeholders[Own]] extends [never]
  ? []
  : [Record<Placeholders[Own], MessageValue>];

export const coded = <Own extends Code>(code: Own, ...[values]: ValuesOf<Own>): Message => ({ code, values });

/** No other plain data of ours has a `code`. */
export const isCoded = (value: unknown): value is Exclude<Message, string> =>
  typeof (value as { code?: unknown } | null | undefined)?.code === 'string' && !(value instanceof Error);

export const isSame = (one?: Message, other?: Message) => JSON.stringify(one) === JSON.stringify(other);

/** An error that the reader can be told of in their own language. */
export class Failure extends Error {
  constructor(
    readonly said: Message,
    options?: ErrorOptions,
  ) {
    super(JSON.stringify(said), options);
  }
}

/** What to tell the reader about anything that was thrown. The core throws its refusals as bare messages. */
export function messageOf(error: unknown): Message {
  if (error instanceof Failure) return error.said;
  return isCoded(error) ? error : error instanceof Error ? error.message : String(error);
}

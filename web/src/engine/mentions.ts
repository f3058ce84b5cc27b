// The core cannot read such a link until it has the table of towns, so this goes by the text.

/** Whether a link, or changes to one, can name the model, its figure or its lesson. */
export const mentionsAmerica = (...parts: unknown[]) =>
  /america/i.test(JSON.stringify(parts).replace(/seed(=|":")[^&"]*/gi, ''));

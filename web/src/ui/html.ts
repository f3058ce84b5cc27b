// Lit's templates, made safe from a browser's own translation.
//
// That swaps text nodes for others. Lit would go on writing to the ones that it made, so old sentences would stay
// on show, and it would lose its place where a swapped node marked the end of a value. So here each value ends at
// a comment, and changed text replaces whatever stands before that.

// biome-ignore lint/style/noRestrictedImports: this is the one place that wraps them.
import { html as litHtml, svg as litSvg, noChange, nothing } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class FreshText extends Directive {
  private text?: string;

  render(text: string) {
    if (text === this.text) return noChange;
    this.text = text;
    return text ? document.createTextNode(text) : nothing;
  }
}

const freshText = directive(FreshText);

function asContent(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asContent);
  return typeof value === 'string' || typeof value === 'number' ? freshText(String(value)) : value;
}

function prepare(strings: TemplateStringsArray) {
  let isInTag = false;
  const isContent = strings.slice(0, -1).map((before) => {
    if (/[<>]/.test(before)) isInTag = before.lastIndexOf('<') > before.lastIndexOf('>');
    return !isInTag;
  });
  const marked = strings.map((text, index) => (isContent[index - 1] ? `<!---->${text}` : text));
  return { isContent, marked: Object.assign(marked, { raw: marked }) };
}

const prepared = new WeakMap<TemplateStringsArray, ReturnType<typeof prepare>>();

const guarded =
  <Result>(tag: (strings: TemplateStringsArray, ...values: unknown[]) => Result) =>
  (strings: TemplateStringsArray, ...values: unknown[]) => {
    const template = prepared.get(strings) ?? prepare(strings);
    prepared.set(strings, template);
    return tag(
      template.marked,
      ...values.map((value, index) => (template.isContent[index] ? asContent(value) : value)),
    );
  };

export const html = guarded(litHtml);
export const svg = guarded(litSvg);

// The one style sheet that all simulators on a page share. Views that load later add their rules to it.

let sheet: CSSStyleSheet | undefined;
let rules = '';

export function addStyles(more: string): void {
  rules += more;
  sheet?.replaceSync(rules);
}

export function styleSheet(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
  }
  return sheet;
}

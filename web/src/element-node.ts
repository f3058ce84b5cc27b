// `sscn/element` in Node, where a page may be rendered without a DOM. The element is then left to the browser.
if (typeof customElements !== 'undefined') await import('./element.js');

export {};

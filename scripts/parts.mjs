// The site's parts as scripts, and scripts within a page.

/** @type {(name: string, text: string) => string} */
export const part = (name, text) => `(self.sscnParts??={})[${JSON.stringify(name)}]=${JSON.stringify(text)};\n`;

/** Inside a script element these two would change how HTML reads the rest. @type {(code: string, attributes?: string) => string} */
export const inline = (code, attributes = '') =>
  `<script${attributes}>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

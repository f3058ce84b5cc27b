// Finds links in whatever a teacher pastes: a chat's log, a spreadsheet, a mail.

export interface FoundLink {
  /** From 1. */
  line: number;
  /** From its `#` or `?` on. */
  link: string;
}

/** Where a link's keys start: after a `#` or `?`, with one that a student's link could begin with. */
const START = /[#?](?=(?:v|seed|view|lesson|strategy|score|model|mode|level|n|nickname|chain|sender)=)/gi;
const END = /[\s"<>[\]|]|[,;]?(?:https?|file):\/\/|[,;]#/i;
const PAIR = /&(?:amp;)?[a-z0-9]+=/gi;

/** Mail filters and search engines wrap a link in their own, and escape it. */
function unwrapped(text: string): string {
  return text.replace(/%23(?:v|seed)%3D[^\s"<>&,;]*/gi, (escaped) => {
    try {
      return `${decodeURIComponent(escaped)} `;
    } catch {
      return escaped;
    }
  });
}

/**
 * Cuts off what follows a link with no space between. A comma or semicolon in the last value starts a spreadsheet's
 * next cell, unless it is within brackets. A link is ASCII, but for letters that a chat may have decoded.
 */
function withoutWhatFollows(link: string): string {
  const last = [...link.matchAll(PAIR)].at(-1);
  const foreign = /(nickname|seed|score)=/i.test(last?.[0] ?? '') ? /^[^ -~\p{L}\p{M}]/u : /^[^ -~]/;
  let depth = 0;
  for (let at = last ? last.index + last[0].length : 0; at < link.length; at++) {
    if (link[at] === '(' || link.startsWith('%28', at)) depth++;
    if (link[at] === ')' || link.startsWith('%29', at)) depth--;
    if (foreign.test(link.slice(at, at + 2))) return link.slice(0, at);
    if ((link[at] === ',' || link[at] === ';') && depth <= 0) return link.slice(0, at);
  }
  return link;
}

function linksOn(text: string): string[] {
  const links = new Set<string>();
  const starts = new RegExp(START);
  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const rest = text.slice(start.index);
    const link = withoutWhatFollows(rest.slice(0, END.exec(rest)?.index));
    starts.lastIndex = start.index + link.length;
    // Chats often write a link twice, as its label and as its address.
    if (link.includes('&') && ![...links].some((other) => link === `${other})`)) links.add(link);
  }
  return [...links];
}

export const findLinks = (text: string): FoundLink[] =>
  text.split(/\r\n?|\n/).flatMap((line, index) => linksOn(unwrapped(line)).map((link) => ({ line: index + 1, link })));

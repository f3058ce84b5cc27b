// Fitting words into a chart, whatever their language.

let ruler: CanvasRenderingContext2D | null | undefined;

export function widthOf(text: string, fontSize: number, weight = 400): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return text.length * fontSize;
  ruler.font = `${weight} ${fontSize}px Inter, system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

/** The size, up to `fontSize`, at which one line of text fits. */
export const fittingSize = (text: string, fontSize: number, room: number) =>
  fontSize * Math.min(1, room / (widthOf(text, fontSize) || 1));

/** Breaks at spaces, and anywhere in Chinese and Japanese, but not before a closing mark. */
export function linesOf(text: string, room: number, fontSize: number, weight = 400): string[] {
  const isRightToLeft = text.startsWith('\u2067');
  const pieces = (isRightToLeft ? text.slice(1, -1) : text).split(/(?<= )|(?<=[\u3000-\u9fff\uff0c])(?![\p{P} ])/u);
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = (lines.at(-1) ?? '') + piece;
    if (lines.length && widthOf(longer.trimEnd(), fontSize, weight) <= room) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines.map((line) => (isRightToLeft ? `\u2067${line.trimEnd()}\u2069` : line.trimEnd()));
}

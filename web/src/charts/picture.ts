// Charts as files that stand on their own.
import { contextOf } from '../map/canvas.js';
import { pngWithLink } from '../ui/download.js';
import { linesOf } from './text.js';

export const SLIDE_WIDTH = 800;
const PNG_SCALE = 3;
const MARGIN = 20;
const LINE_HEIGHT = 19;

/** The picture in the light theme's colours, which it finds out under `host`, above a caption. */
export function asSvg(
  picture: SVGSVGElement,
  host: Element,
  link: string,
  [title, settings]: readonly [string, string],
): Blob {
  const probe = host.appendChild(Object.assign(document.createElement('span'), { className: 'light' }));
  const resolve = (variable: string) => {
    probe.style.color = variable;
    return getComputedStyle(probe).color;
  };
  for (const element of [picture, ...picture.querySelectorAll('*')]) {
    for (const { name, value } of [...element.attributes])
      if (/^(fill|stroke)$/.test(name) && value.startsWith('var(')) element.setAttribute(name, resolve(value));
  }
  picture.setAttribute('color', resolve('var(--ink-soft)'));
  probe.remove();

  const room = picture.width.baseVal.value;
  const titleLines = linesOf(title, room, 13, 650);
  const lines = [...titleLines, ...linesOf(settings, room, 13)];
  const bottom = picture.height.baseVal.value + MARGIN;
  const [width, height] = [picture.width.baseVal.value + 2 * MARGIN, bottom + lines.length * LINE_HEIGHT + 2 * MARGIN];
  const child = (
    name: string,
    attributes: Record<string, unknown>,
    element: Element = document.createElementNS(picture.namespaceURI, name),
  ) => {
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    return element;
  };
  child('svg', { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}` }, picture);
  picture.prepend(
    Object.assign(child('desc', {}), { textContent: link }),
    child('rect', { x: -MARGIN, y: -MARGIN, width, height, fill: 'white' }),
  );
  for (const [index, textContent] of lines.entries()) {
    const style = {
      'text-anchor': 'start',
      'font-size': 13,
      'font-weight': index < titleLines.length ? 650 : 400,
      fill: 'currentColor',
    };
    picture.append(
      Object.assign(child('text', { y: bottom + (index + 0.6) * LINE_HEIGHT, ...style }), { textContent }),
    );
  }
  return new Blob([new XMLSerializer().serializeToString(picture)], { type: 'image/svg+xml' });
}

export async function asPng(svg: Blob, link: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * PNG_SCALE,
    height: image.height * PNG_SCALE,
  });
  contextOf(canvas).drawImage(image, 0, 0, canvas.width, canvas.height);
  return pngWithLink(canvas, link);
}

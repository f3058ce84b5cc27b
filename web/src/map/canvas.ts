// The 2D renderer, for browsers without WebGL2 and for pictures to print.
import { coded, Failure } from '../base/message.js';
import { eachDot } from './detail.js';
import type { Frame, Renderer } from './renderer.js';

/** Below this many device pixels a square cannot be told from a disc, and is far quicker. */
const ROUND_FROM = 3.5;

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Failure(coded('failure-canvas'));
  return context;
}

export class CanvasRenderer implements Renderer {
  readonly name = '2d';
  readonly budget = 12_000;
  private readonly glowCanvas = document.createElement('canvas');

  constructor(private readonly canvas: HTMLCanvasElement) {}

  draw({ scene, tones, palette, viewport, detail, glow }: Frame): void {
    const context = contextOf(this.canvas);
    contextOf(Object.assign(this.glowCanvas, { width: glow.width, height: glow.height })).putImageData(glow, 0, 0);
    context.setTransform(viewport.pixelRatio, 0, 0, viewport.pixelRatio, 0, 0);
    context.globalAlpha = 1;
    context.imageSmoothingQuality = 'high';
    context.drawImage(this.glowCanvas, 0, 0, viewport.width, viewport.height);
    for (const [index, { colour, size }] of [...palette.entries()].sort(([, a], [, b]) => a.size - b.size)) {
      const radius = (size * detail.size) / 2;
      context.fillStyle = colour;
      context.globalAlpha = Math.min(1, detail.opacity * (size > 1.2 ? 1.6 : 1));
      eachDot(scene, tones, detail.ranges, viewport, (x, y, tone) => {
        if (tone !== index + 1 || x < 0 || y < 0 || x > viewport.width || y > viewport.height) return;
        if (2 * radius * viewport.pixelRatio < ROUND_FROM)
          context.fillRect(x - radius, y - radius, 1.8 * radius, 1.8 * radius);
        else {
          context.beginPath();
          context.arc(x, y, radius, 0, 2 * Math.PI);
          context.fill();
        }
      });
    }
    context.globalAlpha = 1;
  }

  dispose(): void {}
}

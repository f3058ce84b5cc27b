// <sscn-atlas>: the United States at night, with whatever its parent wants drawn on it.

import type { MapPoint, TownInfo } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { contextOf } from '../map/canvas.js';
import type { Box, Viewport } from '../map/geometry.js';
import { type Marks, Overlay } from '../map/overlay.js';
import { atPrintSize, closeUpView, fitCanvas } from '../map/painter.js';
import { MapSurface } from '../map/surface.js';

import { define, Job } from '../ui/view.js';
import { type Geography, loadGeography } from './geography.js';
import { drawNight, nameTowns, radiusOf } from './night.js';

const IN_KILOMETRES = { periods: [0, 0] as [number, number], unit: 'km' as const, unit_length: 1, cities: [] };

class Atlas extends MapSurface {
  static override properties = { streets: { attribute: false } };
  /** The towns whose people are drawn one by one, from close by. */
  declare streets?: TownInfo[];
  /** What the lower canvas shows now. */
  private drawn = '';

  private readonly geography = new Job<Geography>(
    this,
    () => ['geography', loadGeography],
    ({ box }) => {
      this.camera?.setCountry(box);
      this.camera?.show(this.cameraTarget?.box ?? box, false);
      this.session.unit = 'km';
      this.draw();
    },
  );

  protected override get isLoaded(): boolean {
    return Boolean(this.geography.value);
  }

  protected override get countryBox(): Box {
    return this.geography.value?.box ?? [-1, -1, 1, 1];
  }

  protected override describe(): string {
    return t('america-map', { towns: this.geography.value?.towns.length ?? 0 });
  }

  protected override legend() {
    return this.keys;
  }

  /** From afar a town draws the pointer by its size, so that a tap finds Denver and not a suburb. */
  protected override pick([x, y]: MapPoint, reach: number): number | undefined {
    let [strongest, found]: [number, number?] = [0];
    for (const [index, town] of (this.geography.value?.towns ?? []).entries()) {
      const [gap, radius] = [Math.hypot(town.at[0] - x, town.at[1] - y), radiusOf(town)];
      const pull = gap < reach + radius ? radius / (gap + reach / 4) ** 1.5 : 0;
      if (pull > strongest) [strongest, found] = [pull, index];
    }
    return found;
  }

  private drawMarks(canvas: HTMLCanvasElement, marks: Marks, viewport: Viewport, taken?: DOMRect[]): void {
    const context = contextOf(canvas);
    const overlay = new Overlay(context, viewport, IN_KILOMETRES, taken ?? []);
    overlay.drawMarks(marks);
    if (taken) nameTowns(context, this.geography.value?.towns ?? [], viewport, overlay.em, taken);
  }

  protected override paint(viewport: Viewport, covered: DOMRect[], inset?: HTMLCanvasElement): void {
    const { streets = [], marks = {}, closeUp } = this;
    const [geography, [night, overlay]] = [this.geography.value, this.querySelectorAll('canvas')];
    if (!geography || !night || !overlay) return;
    const wanted = JSON.stringify([viewport, streets]);
    if (wanted !== this.drawn) drawNight(fitCanvas(night, viewport), geography, streets, viewport);
    this.drawn = wanted;
    contextOf(fitCanvas(overlay, viewport)).reset();
    this.drawMarks(overlay, marks, viewport, covered);
    if (!inset?.clientWidth || !closeUp) return;
    const near = closeUpView(inset, closeUp.box);
    drawNight(fitCanvas(inset, near), geography, streets, near);
    this.drawMarks(inset, { ...marks, pins: marks.pins?.map(({ label: _, ...pin }) => pin) }, near);
  }

  override printable(caption: [title: string, settings: string]): HTMLCanvasElement | undefined {
    const [geography, { camera }] = [this.geography.value, this];
    if (!geography || !camera) return undefined;
    return atPrintSize(camera.viewport, caption, (canvas, viewport) => {
      drawNight(canvas, geography, this.streets ?? [], viewport);
      this.drawMarks(canvas, this.marks ?? {}, viewport, []);
    });
  }
}

define('sscn-atlas', Atlas);

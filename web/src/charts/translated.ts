// A chart in the reader's language. Plot's bundle has no catalogue, so it is given all its words.
import type { Axis, Chart, Message, Series } from '../../wasm/sscn.js';
import type { InWords } from '../base/results.js';
import { currentLanguage, inOwnDirection, say, t } from '../language/words.js';

export type TranslatedSeries = InWords<Series>;

export interface TranslatedAxis extends InWords<Axis> {
  /** For its numbers. */
  locale: string;
}

export interface TranslatedChart extends InWords<Chart> {
  x: TranslatedAxis;
  y: TranslatedAxis;
  /** For a screen reader. */
  description: string;
}

export function translated({ title, x, y, series, guides }: Chart): TranslatedChart {
  const words = (text: Message) => inOwnDirection(say(text));
  const labelled = <Part extends { label: Message }>(part: Part) => ({ ...part, label: words(part.label) });
  const { locale } = currentLanguage();
  const axis = (own: Axis) => ({ ...labelled(own), categories: own.categories.map(words), locale });
  return {
    title: words(title),
    x: axis(x),
    y: axis(y),
    series: series.map(labelled),
    guides: guides.map(labelled),
    description: t('figures-chart', { title, x: x.label, y: y.label }),
  };
}

import type { FilePattern } from '../antenna/inspect.js';
import { today } from '../base/dates.js';
import type { Language } from '../base/messages.js';
import type { Document } from '../document/document.js';
import { cutsPlot } from '../figures/pattern.js';
import { Phrases } from './phrases.js';

/** Plots of pattern files, as they are read. */
export function composePatternSheet(plots: { title: string; pattern: FilePattern }[], language: Language): Document {
  const phrases = new Phrases(language);
  return {
    language,
    title: phrases.get('patterns_title'),
    date: today(),
    footer: phrases.get('patterns_title'),
    pageWords: [phrases.get('page_before'), phrases.get('page_between')],
    blocks: plots.map(({ title, pattern: { horizontal, vertical } }) => ({
      kind: 'figure',
      drawing: cutsPlot({ kind: 'cuts', horizontal, vertical }, phrases),
      caption: [{ text: title }],
      description: title,
    })),
  };
}

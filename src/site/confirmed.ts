/** An antenna's `confirmed`: figures that look wrong and have been checked. */

import { fnv1a } from '../base/fnv.js';
import { parseNumber, round } from '../base/numbers.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { patternText } from './configuration.js';
import type { Transmitter } from './site.js';

const TOPICS = ['gain', 'loss', 'pattern', 'frequency'] as const;
export type Topic = (typeof TOPICS)[number];

/** An entry with no figure, as earlier releases had them. It confirms whatever figure the antenna has. */
export const isUntied = (entry: string): entry is Topic => TOPICS.includes(entry as Topic);

/** The entry that confirms a transmitter's present figure against one warning. A pattern has a short code for a figure. */
export function confirmationOf(topic: Topic, transmitter: Transmitter, warning: string): string {
  const { gainDbi, lossDb, frequencyMhz, pattern } = transmitter;
  if (topic === 'pattern') return `pattern ${fnv1a([warning, frequencyMhz, patternText(pattern)].join()).slice(-6)}`;
  return `${topic} ${round({ gain: gainDbi, loss: lossDb, frequency: frequencyMhz }[topic], 2)}`;
}

/** Each entry as `confirmationOf` would write it. */
export function resolveConfirmed(entries: string[] | undefined, cursor: YamlCursor): string[] {
  if (!cursor.sound()) return [];
  return (entries ?? []).flatMap((entry, index) => {
    const [topic, figure, ...more] = entry.split(/\s+/);
    const tidy = topic === 'pattern' ? figure?.toUpperCase() : parseNumber(figure ?? '');
    if (isUntied(entry)) return entry;
    if (isUntied(topic) && tidy !== undefined && more.length === 0) return `${topic} ${tidy}`;
    return cursor.at(index).error('site.bad_confirmed', { value: entry }) ?? [];
  });
}

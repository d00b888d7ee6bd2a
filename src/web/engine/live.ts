/** The worker for what must follow the hand: reading and editing the text, and pictures of the field. Its calls are short. */

import { Model } from '../../exposure/model.js';
import type { Language } from '../../base/messages.js';
import { unlessBad } from '../../base/problem.js';
import type { Box, Point } from '../../geometry/polygon.js';
import { siteSchema } from '../../site/schema.js';
import type { Antenna } from '../../site/site.js';
import { readYaml } from '../../yaml/read.js';
import { serveCalls } from './calls.js';
import { applyEdits } from '../../edit/text.js';
import type { Source } from './files.js';
import { load, readingOf } from './reading.js';
import { cutsOf, type Level, planPicture, sectionPicture, valueAt } from './samples.js';

/** Antennas that are being dragged, and are not yet so in the text. */
export type Dragged = ({ index: number } & Partial<Pick<Antenna, 'position' | 'azimuthDeg'>>)[];

let model: Model | undefined;
let fieldKey: string | undefined;

function withDragged(base: Model, dragged: Dragged | undefined): Model {
  if (!dragged) return base;
  const antennas = base.site.antennas.map((antenna, i) => ({
    ...antenna,
    ...dragged.find(({ index }) => index === i),
  }));
  return new Model({ ...base.site, antennas });
}

/** Pictures are of the text that was read last, and undefined if that has errors. */
const calls = {
  read(source: Source, language: Language) {
    const loaded = load(source);
    const reading = readingOf(source, loaded, language);
    if (reading.fieldKey !== fieldKey) [model, fieldKey] = [loaded.site && new Model(loaded.site), reading.fieldKey];
    return reading;
  },
  edit: applyEdits,
  /** Of another text than the page's own. */
  entries: (text: string) => unlessBad(() => readYaml(new TextEncoder().encode(text), '', siteSchema).value),
  plan: (level: Level, bounds: Box, width: number, height: number, dragged?: Dragged) =>
    model && planPicture(withDragged(model, dragged), level, bounds, width, height),
  section: ({ basis }: Level, ends: [Point, Point], width: number, height: number, dragged?: Dragged) =>
    model && sectionPicture(withDragged(model, dragged), basis, ends, width, height),
  value: (level: Level, position: Point, zM?: number) => model && valueAt(model, level, position, zM),
  cuts(antenna: number, transmitter: number) {
    const own = model?.site.antennas[antenna]?.transmitters[transmitter];
    return own && cutsOf(own);
  },
};

export type LiveCalls = typeof calls;

serveCalls(calls);

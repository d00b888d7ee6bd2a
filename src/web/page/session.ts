/** One open site: what the workers have made of its text, and what the user is doing with it. */

import { computed, effect, signal } from '@preact/signals';
import type { Point } from '../../geometry/polygon.js';
import type { Region } from '../../geometry/regions.js';
import type { SiteFile } from '../../site/schema.js';
import type { Edit } from '../../edit/edits.js';
import type { HeightMap } from '../engine/design.js';
import type { Source } from '../engine/files.js';
import type { Dragged, LiveCalls } from '../engine/live.js';
import type { Reading } from '../engine/reading.js';
import type { Level, PointValue } from '../engine/samples.js';
import type { News, SlowCalls } from '../engine/slow.js';
import type { Subject, Verdict } from '../engine/verdict.js';
import type { SiteDocument } from './document.js';
import { listOf } from './entries.js';
import { dropped } from './navigation.js';
import { plainly } from './plain.js';
import { language, t } from './words.js';
import { newestOnly, Remote } from './workers.js';

export const TOOLS = ['select', 'building', 'courtyard', 'fence', 'antenna', 'point', 'section', 'ruler'] as const;
export type Tool = (typeof TOOLS)[number];
export const VIEWS = ['plan', 'grid', 'details', 'space', 'report', 'text'] as const;

const LOOK_EVERY_MS = 1000;
/** A verdict is not begun between two keystrokes. */
const SETTLE_MS = 100;

export interface Judged extends Verdict {
  fieldKey: string;
  layout: string;
}

/** A fix names an entry by its place in a list, and so holds while these stay as they are. */
export const layoutOf = ({ antennas, buildings, points, measurements }: Partial<SiteFile> = {}): string =>
  JSON.stringify([antennas, buildings, points, measurements].map((list) => listOf(list).map(({ id }) => id)));

export class Session {
  readonly document: SiteDocument;
  readonly live = new Remote<LiveCalls>('live');
  /** A new object whenever the text, or a file that it names, has changed. */
  readonly source = computed((): Source => ({
    site: this.document.site,
    text: this.document.text.value,
    epoch: this.document.epoch.value,
  }));
  readonly reading = signal<Reading & { source: Source }>();
  /** Changes only when the field may have: paperwork leaves it as it is. */
  readonly fieldKey = computed(() => this.reading.value?.fieldKey);
  readonly verdict = signal<Judged>();
  /** The restriction zone from above. It comes a little after its verdict. */
  readonly zone = signal<Region>([]);
  /** The permitted heights, once they have been asked for. There is no map where there is no zone. */
  readonly heights = signal<{ fieldKey: string; map: HeightMap | undefined }>();
  readonly progress = signal<Extract<News, { stage: string }>>();
  readonly dragged = signal<Dragged>();
  /** Something is being moved on the plan, or an edit is on its way into the text. */
  readonly pending = signal(0);
  readonly selected = signal<Subject[]>([]);
  readonly tool = signal<Tool>('select');
  readonly view = signal<(typeof VIEWS)[number]>('plan');
  readonly level = signal<Level>({ basis: 'method' });
  readonly sectionLine = signal<[Point, Point]>();
  readonly cursor = signal<PointValue>();
  /** Where the mouse is, while it is over the plan. */
  pointer: Point | undefined;
  /** Where the plan and the text should go to. */
  readonly spot = signal<{ at?: Point }>();
  readonly line = signal<{ number: number }>();
  readonly notice = signal('');
  /** The latest notice that told of something that went wrong. */
  readonly fault = signal('');
  readonly isFirmOpen = signal(false);
  private readonly slow = new Remote<SlowCalls, News>('slow');
  private readonly stops: (() => void)[] = [];
  private edits: Promise<unknown> = Promise.resolve();

  constructor(document: SiteDocument) {
    this.document = document;
    const readNewest = newestOnly(this.report);
    const watch = setInterval(() => this.look(), LOOK_EVERY_MS);
    this.stops.push(
      () => clearInterval(watch),
      dropped.subscribe((files) => files.length > 0 && (this.notice.value = '')),
      effect(() => void (this.source.value && language.value && readNewest(async () => void (await this.read())))),
      effect(() => this.judge(this.fieldKey.value)),
    );
  }

  /** Whether a result is of the site as it is on the page now. */
  isCurrent(result: { source: Source } | undefined): boolean {
    return result?.source === this.source.value && this.pending.value === 0;
  }

  /** Whether a result of the field is of the site as it is on the page now. */
  isOfField(fieldKey: string | undefined): boolean {
    return fieldKey !== undefined && fieldKey === this.fieldKey.value && this.isCurrent(this.reading.value);
  }

  get file(): Partial<SiteFile> | undefined {
    return this.reading.value?.file;
  }

  /** A message in the page's own words. */
  readonly plainly = (text: string): string => plainly(text, this.reading.value?.names);

  readonly report = (thrown: unknown): void => {
    this.fault.value = this.notice.value = thrown instanceof Error ? thrown.message : String(thrown);
  };

  private look(): void {
    this.document.look().then(
      (followed) => followed && (this.notice.value = t('reloaded')),
      (thrown: Error) => (this.document.fault.value = thrown.message),
    );
  }

  private async read(): Promise<Reading & { source: Source }> {
    const source = this.source.peek();
    return (this.reading.value = { ...(await this.live.call('read', source, language.peek())), source });
  }

  private judge(fieldKey: string | undefined): () => void {
    const own = language.value;
    this.slow.cancel();
    this.progress.value = undefined;
    if (fieldKey === undefined) return () => {};
    const { source, file } = this.reading.peek()!;
    const startMs = performance.now();
    const show = (verdict: Verdict | undefined): void => {
      this.progress.value = undefined;
      this.verdict.value = verdict && { ...verdict, fieldKey, layout: layoutOf(file) };
    };
    const timer = setTimeout(() => {
      this.slow.onNews = (news) => {
        if ('stage' in news) this.progress.value = news;
        else if ('outline' in news) this.zone.value = news.outline;
        else {
          this.zone.value = [];
          show(news.early);
          performance.measure('verdict', { start: startMs });
        }
      };
      this.slow.call('judge', source, own).then(show, this.report);
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }

  /** Edits are made in turn, each from the file as the last one left it. */
  edit(edits: Edit[] | ((file: Partial<SiteFile>) => Edit[])): Promise<void> {
    this.pending.value++;
    this.notice.value = '';
    const done = this.edits.then(async () => {
      const known = this.reading.peek();
      const { text, file } = known?.source === this.source.peek() ? known : await this.read();
      if (!file) throw new Error(t('not_yaml'));
      const changed = await this.live.call('edit', text, Array.isArray(edits) ? edits : edits(file));
      if (this.document.text.peek() !== text) throw new Error(t('edit_lost'));
      this.document.change(changed);
    });
    return (this.edits = done.catch(this.report).finally(() => this.pending.value--));
  }

  /** After any edit that is still on its way. */
  save(): Promise<void> {
    return this.edits.then(() => this.document.save()).catch(this.report);
  }

  close(): void {
    for (const stop of this.stops) stop();
    this.live.close();
    this.slow.close();
  }
}

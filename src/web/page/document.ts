/** The site file's text, which is the one truth: its history, its draft, and how it stands to the disk. */

import { batch, computed, signal } from '@preact/signals';
import type { KeptDraft, OpenedSite, Stamps } from '../protocol.js';
import { ask, sending } from './api.js';
import { openTabs, TAB } from './tabs.js';
import { newestOnly } from './workers.js';

/** Keystrokes this close together are undone as one. */
const TYPING_MS = 800;

/** Another tab's unsaved text. */
export type Offer = KeptDraft & { isOpen: boolean };

export class SiteDocument {
  readonly site: string;
  readonly text = signal('');
  /** Counts changes to the other files that the site names. */
  readonly epoch = signal(0);
  readonly undone = signal<string[]>([]);
  readonly earlier = signal<string[]>([]);
  /** The file has changed on disk since this text was made from it. */
  readonly conflict = signal(false);
  readonly restored = signal(false);
  readonly offers = signal<Offer[]>([]);
  /** Why the draft or the file could not be reached. */
  readonly fault = signal('');
  readonly onDisk = signal('');
  readonly isDirty = computed(() => this.text.value !== this.onDisk.value);
  private base: string | null;
  private inputs: string;
  private typedMs = -Infinity;
  private kept: string;
  /** Saves, drafts and looks at the disk take turns, so that none sees another's write as a stranger's. */
  private turn: Promise<unknown> = Promise.resolve();
  private readonly keep = newestOnly((thrown) => (this.fault.value = (thrown as Error).message));

  constructor(site: string, { text, version, inputs, drafts }: OpenedSite) {
    const draft = drafts.find(({ tab }) => tab === TAB);
    this.site = site;
    this.text.value = this.kept = draft?.text ?? text;
    this.onDisk.value = text;
    this.base = draft ? draft.base : version;
    this.inputs = inputs;
    this.conflict.value = this.base !== version;
    this.restored.value = draft !== undefined;
    if (draft && text) this.earlier.value = [text];
  }

  static async open(site: string): Promise<SiteDocument> {
    const opened = await ask<OpenedSite>('site', { site });
    const own = new SiteDocument(site, opened);
    await own.sortOut(opened.drafts);
    return own;
  }

  /** Other tabs' drafts are offered. One that a save has overtaken is not, and goes once its tab is closed. */
  private async sortOut(drafts: KeptDraft[]): Promise<void> {
    const tabs = await openTabs();
    const others = drafts.filter(({ tab }) => tab !== TAB).map((own) => ({ ...own, isOpen: tabs.includes(own.tab) }));
    this.offers.value = others.filter(({ isOvertaken }) => !isOvertaken);
    for (const offer of others.filter(({ isOvertaken, isOpen }) => isOvertaken && !isOpen)) await this.decline(offer);
  }

  /** A tab that is still open keeps its draft. */
  async decline({ tab, isOpen }: Offer): Promise<void> {
    this.offers.value = this.offers.value.filter((other) => other.tab !== tab);
    if (!isOpen) await ask('draft', { site: this.site, tab }, { method: 'DELETE' });
  }

  take(offer: Offer): Promise<void> {
    this.base = offer.base;
    this.change(offer.text);
    // The other draft goes only when this tab's own holds the text.
    return this.inTurn(() => this.syncDraft()).then(() => this.decline(offer));
  }

  /** Whether closing the page now would lose anything. */
  get isKept(): boolean {
    return this.kept === this.text.peek();
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const done = this.turn.then(task);
    this.turn = done.catch(() => {});
    return done;
  }

  private show(text: string): void {
    this.text.value = text;
    this.keep(() => this.inTurn(() => this.syncDraft()));
  }

  private async syncDraft(): Promise<void> {
    const [text, query] = [this.text.peek(), { site: this.site, tab: TAB }];
    if (this.isDirty.peek()) await ask('draft', query, sending('PUT', { text, base: this.base }));
    if (!this.isDirty.peek()) await ask('draft', query, { method: 'DELETE' });
    // A folder's page in another tab looks again, once for a draft and once for a save.
    localStorage.setItem('edited', `${this.site} ${this.base} ${this.isDirty.peek()}`);
    this.kept = text;
    this.fault.value = '';
  }

  change(text: string, isTyped = false): void {
    if (text === this.text.peek()) return;
    batch(() => {
      if (!isTyped || performance.now() - this.typedMs > TYPING_MS)
        this.earlier.value = [...this.earlier.value, this.text.peek()];
      this.typedMs = isTyped ? performance.now() : -Infinity;
      this.undone.value = [];
      this.show(text);
    });
  }

  private step(from: SiteDocument['earlier'], to: SiteDocument['earlier']): void {
    const text = from.value.at(-1);
    if (text === undefined) return;
    batch(() => {
      [from.value, to.value, this.typedMs] = [from.value.slice(0, -1), [...to.value, this.text.peek()], -Infinity];
      this.show(text);
    });
  }

  undo(): void {
    this.step(this.earlier, this.undone);
  }

  redo(): void {
    this.step(this.undone, this.earlier);
  }

  save(): Promise<void> {
    return this.inTurn(async () => {
      const text = this.text.peek();
      const { saved, version } = await ask<Stamps & { saved: boolean }>(
        'site',
        { site: this.site },
        sending('PUT', { text, base: this.base }),
      );
      this.conflict.value = !saved;
      if (!saved) return;
      [this.base, this.onDisk.value, this.restored.value] = [version, text, false];
      await this.syncDraft();
      if (this.offers.peek().length > 0)
        await this.sortOut((await ask<OpenedSite>('site', { site: this.site })).drafts);
    });
  }

  /** Saves as a new site, and returns its name. */
  async saveCopy(): Promise<string> {
    const { site } = await ask<{ site: string }>(
      'copy',
      { site: this.site },
      sending('POST', { text: this.text.peek() }),
    );
    await this.reload();
    await this.inTurn(() => this.syncDraft());
    return site;
  }

  /** Takes the disk's text. The page's own is one undo away. */
  async reload(onlyIfClean = false): Promise<void> {
    const { text, version, drafts } = await ask<OpenedSite>('site', { site: this.site });
    await this.sortOut(drafts);
    if (onlyIfClean && this.isDirty.peek()) return;
    batch(() => {
      [this.base, this.onDisk.value, this.conflict.value, this.restored.value] = [version, text, false, false];
      this.change(text);
    });
  }

  /** Returns whether it took a newer text from the disk. */
  look(): Promise<boolean> {
    return this.inTurn(async () => {
      const { version, inputs } = await ask<Stamps>('stamps', { site: this.site });
      if (inputs !== this.inputs) this.epoch.value++;
      this.inputs = inputs;
      if (this.isKept) this.fault.value = '';
      // A file that has been deleted is no reason to blank the page.
      const follows = version !== this.base && version !== null && !this.isDirty.peek();
      if (follows) await this.reload(true);
      else if (version === null && this.base !== null) [this.base, this.onDisk.value] = [null, ''];
      else this.conflict.value = version !== this.base;
      return follows;
    });
  }
}

/** A site file as the page edits it: opened, kept as a draft while it is unsaved, and saved over nothing unseen. */

import { rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, withLineEndsOf } from '../../base/decode.js';
import { LIMITS } from '../../base/limits.js';
import { refuse, unlessBad } from '../../base/problem.js';
import { listFolder, readBytes, stateOf } from '../../disk/files.js';
import type { Draft, OpenedSite, Stamps } from '../protocol.js';
import type { Folder } from './folder.js';
import { isInRoot } from './reach.js';

const DRAFT = /^\.(.+\.ya?ml)\.([a-z0-9]{1,32})\.draft$/i;

export class Documents {
  private readonly folder: Folder;
  /** The other files that the page has read for each site. */
  private readonly watched = new Map<string, Map<string, string>>();
  private readonly changes = new Map<string, number>();

  constructor(folder: Folder) {
    this.folder = folder;
  }

  /** Each tab has a hidden file of its own beside the site's, so that it outlives the browser and the server. */
  private draftFile(site: string, tab: string): string {
    const file = this.folder.fileOf(site);
    const name = `.${basename(file)}.${tab}.draft`;
    return DRAFT.test(name) && !/[\\/]/.test(tab) ? join(dirname(file), name) : refuse('web.outside');
  }

  private draftsOf(site: string): (Draft & { tab: string })[] {
    const file = this.folder.fileOf(site);
    const tabs = (unlessBad(() => listFolder(dirname(file))) ?? []).flatMap((name) => {
      const [, own, tab] = DRAFT.exec(name) ?? [];
      return own === basename(file) && isInRoot(this.folder, join(dirname(file), name)) ? tab : [];
    });
    const timeOf = (tab: string): number => statSync(this.draftFile(site, tab)).mtimeMs;
    return tabs
      .sort((a, b) => timeOf(b) - timeOf(a))
      .flatMap((tab) => {
        const [base, ...lines] = readBytes(this.draftFile(site, tab), 2 * LIMITS.yamlBytes)
          .toString()
          .split('\n');
        return { tab, base: base || null, text: lines.join('\n') };
      });
  }

  /** Sites that exist only as drafts. */
  unsavedSites(): string[] {
    return listFolder(this.folder.root).flatMap((name) => DRAFT.exec(name)?.[1] ?? []);
  }

  hasDraft(site: string): boolean {
    return unlessBad(() => this.draftsOf(site).length > 0 && this.open(site).draft !== undefined) ?? false;
  }

  open(site: string): OpenedSite {
    // The version comes first: should the file change in between, a save then meets a conflict and overwrites nothing.
    const stamps = this.stamps(site);
    const bytes = this.folder.bytesOf(site);
    const text = bytes ? decodeText(bytes, site).replace(/\r\n?/g, '\n') : '';
    return { text, ...stamps, draft: this.draftsOf(site).find((draft) => draft.text !== text) };
  }

  watch(site: string, path: string): void {
    if (!this.watched.has(site)) this.watched.set(site, new Map());
    if (!this.watched.get(site)!.has(path)) this.watched.get(site)!.set(path, stateOf(path));
  }

  stamps(site: string): Stamps {
    const states = this.watched.get(site) ?? new Map<string, string>();
    for (const [path, state] of states) {
      const now = stateOf(path);
      if (now === state) continue;
      states.set(path, now);
      this.changes.set(site, (this.changes.get(site) ?? 0) + 1);
    }
    return { version: this.folder.versionOf(site), inputs: String(this.changes.get(site) ?? 0) };
  }

  keepDraft(site: string, tab: string, { text, base }: Draft): void {
    this.folder.write(this.draftFile(site, tab), `${base ?? ''}\n${text}`);
  }

  /** Drops a tab's draft, and any other that holds one of these texts. */
  dropDrafts(site: string, tab: string, texts: string[]): void {
    for (const draft of this.draftsOf(site))
      if (draft.tab === tab || texts.includes(draft.text)) rmSync(this.draftFile(site, draft.tab), { force: true });
  }

  /** False if the file is no longer the version that the text was made from. */
  save(site: string, { text, base }: Draft): boolean {
    // What the file names now stays within reach; nothing that the page adds will be.
    this.folder.reachOf(site);
    if (this.folder.versionOf(site) !== base) return false;
    this.folder.write(this.folder.fileOf(site), withLineEndsOf(this.folder.bytesOf(site), text));
    return true;
  }
}

/** A site file as the page edits it: opened, kept as a draft while it is unsaved, and saved over nothing unseen. */

import { existsSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, withLineEndsOf } from '../../base/decode.js';
import { LIMITS } from '../../base/limits.js';
import { refuse, unlessBad } from '../../base/problem.js';
import { foldLookalikes } from '../../base/suggest.js';
import { listFolder, readBytes, stateOf } from '../../disk/files.js';
import { applyEdits } from '../../edit/text.js';
import { siteSchema } from '../../site/schema.js';
import { readYaml } from '../../yaml/read.js';
import type { Draft, KeptDraft, OpenedSite, Stamps } from '../protocol.js';
import type { Folder } from './folder.js';
import { isInRoot } from './reach.js';

const DRAFT = /^\.(.+\.ya?ml)\.([a-z0-9]{1,32})\.draft$/i;

/** A draft may be too long to save, so that the user can still cut it down. */
export const DRAFT_BYTES = 3 * LIMITS.yamlBytes;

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

  private draftsOf(site: string): KeptDraft[] {
    const file = this.folder.fileOf(site);
    const tabs = (unlessBad(() => listFolder(dirname(file))) ?? []).flatMap((name) => {
      const [, own, tab] = DRAFT.exec(name) ?? [];
      return own === basename(file) && isInRoot(this.folder, join(dirname(file), name)) ? tab : [];
    });
    const [version, savedMs] = [this.folder.versionOf(site), existsSync(file) ? statSync(file).mtimeMs : 0];
    const drafts = tabs.map((tab): KeptDraft => {
      const path = this.draftFile(site, tab);
      const [first, ...lines] = readBytes(path, DRAFT_BYTES).toString().split('\n');
      const [base, writtenMs] = [first || null, statSync(path).mtimeMs];
      return { tab, base, text: lines.join('\n'), writtenMs, isOvertaken: base !== version && savedMs >= writtenMs };
    });
    return drafts.sort((a, b) => b.writtenMs - a.writtenMs);
  }

  /** The sites with edits that are later than their files, among these and those that have no file yet. Each folder is listed once. */
  drafted(sites: string[]): string[] {
    const folders = new Set(['', ...sites.map((site) => site.replace(/[^/]*$/, ''))]);
    const named = [...folders].flatMap((folder) =>
      listFolder(join(this.folder.root, folder)).flatMap((name) => {
        const own = DRAFT.exec(name)?.[1];
        return own ? folder + own : [];
      }),
    );
    return [...new Set(named)].filter((site) =>
      unlessBad(() => this.open(site).drafts.some((own) => !own.isOvertaken)),
    );
  }

  open(site: string): OpenedSite {
    // The version comes first: should the file change in between, a save then meets a conflict and overwrites nothing.
    const stamps = this.stamps(site);
    const bytes = this.folder.bytesOf(site);
    const text = bytes ? decodeText(bytes, site).replace(/\r\n?/g, '\n') : '';
    return { text, ...stamps, drafts: this.draftsOf(site).filter((draft) => draft.text !== text) };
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

  dropDraft(site: string, tab: string): void {
    rmSync(this.draftFile(site, tab), { force: true });
  }

  /** False if the file is no longer the version that the text was made from. */
  save(site: string, { text, base }: Draft): boolean {
    // What the file names now stays within reach; nothing that the page adds will be.
    this.folder.reachOf(site);
    if (this.folder.versionOf(site) !== base) return false;
    const content = withLineEndsOf(this.folder.bytesOf(site), text);
    if (Buffer.byteLength(content) > LIMITS.yamlBytes) refuse('web.too_large', { limit: LIMITS.yamlBytes / 2 ** 20 });
    this.folder.write(this.folder.fileOf(site), content);
    return true;
  }

  /** Saves a text as a new site. Its id is new too, since the archive keeps a site's history by that. Returns its name. */
  saveCopy(site: string, text: string, takenIds: string[]): string {
    const id = unlessBad(() => readYaml(Buffer.from(text), site, siteSchema).value.site?.id);
    const taken = new Set(takenIds.map(foldLookalikes));
    for (let number = 2; ; number++) {
      const [name, ownId] = [site.replace(/(\.ya?ml)$/i, `-${number}$1`), `${id}-${number}`];
      if (taken.has(foldLookalikes(ownId)) || this.open(name).drafts.length > 0) continue;
      const own = id === undefined ? text : applyEdits(text, [{ path: ['site'], key: 'id', value: ownId }]);
      if (this.save(name, { text: own, base: null })) return name;
    }
  }
}

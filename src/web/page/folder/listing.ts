/** The folder's sites and their statuses: those that are known at once, and the others as they are judged. */

import { signal } from '@preact/signals';
import { foldLookalikes } from '../../../base/suggest.js';
import type { FolderListing, SiteSummary } from '../../protocol.js';
import { ask } from '../api.js';

/** The gravest first. */
export const STATES = ['fail', 'errors', 'draft', 'incomplete', 'conditional', 'pass', 'working'] as const;
export type State = (typeof STATES)[number];

export interface Row extends SiteSummary {
  site: string;
  title: string;
  state: State;
}

/** Judged sites are shown together, this often. */
const SHOW_EVERY_MS = 300;

export class Listing {
  readonly found = signal<FolderListing>();

  async load(stop: AbortSignal): Promise<void> {
    const own = (this.found.value = await ask<FolderListing>('folder', {}, { signal: stop }));
    const queue = own.sites.filter((site) => !own.summaries[site] && !own.drafted.includes(site)).values();
    let shownMs = 0;
    const show = (): unknown => stop.aborted || ([this.found.value, shownMs] = [{ ...own }, performance.now()]);
    const work = async (): Promise<void> => {
      for (const site of queue) {
        own.summaries[site] = await ask<SiteSummary>('summary', { site }, { signal: stop }).catch(
          ({ message }: Error) => ({
            error: message,
          }),
        );
        if (stop.aborted) return;
        if (performance.now() - shownMs > SHOW_EVERY_MS) show();
      }
      show();
    };
    await Promise.all([work(), work()]);
  }

  get rows(): Row[] {
    const { sites = [], summaries = {}, drafted = [] } = this.found.value ?? {};
    return sites.map((site) => {
      const summary: SiteSummary | undefined = summaries[site];
      const state = drafted.includes(site) ? 'draft' : summary ? (summary.status ?? 'errors') : 'working';
      return { ...summary, site, title: summary?.id ?? site.replace(/\.ya?ml$/i, ''), state };
    });
  }

  /** A file name that no site in the folder has. */
  newName(wanted: string): string {
    const stem =
      wanted
        .replace(/[^\p{L}\p{N}_-]+/gu, '-')
        .replace(/^-+|-+$/g, '')
        .slice(0, 60) || 'site';
    const taken = ['firm.yaml', 'prto-tables.yaml', ...this.found.value!.sites].map((site) => site.toLowerCase());
    let name = `${stem}.yaml`;
    for (let number = 2; taken.includes(name.toLowerCase()); number++) name = `${stem}-${number}.yaml`;
    return name;
  }
}

export type Order = { by: 'title' | 'address' | 'state'; isReversed: boolean };

const { compare } = new Intl.Collator('ru', { numeric: true });

export function arranged(rows: Row[], search: string, state: State | undefined, { by, isReversed }: Order): Row[] {
  const words = search.split(/\s+/).map(foldLookalikes);
  const keyOf = (row: Row): string => (by === 'state' ? String(STATES.indexOf(row.state)) : (row[by] ?? ''));
  return rows
    .filter((row) => !state || row.state === state)
    .filter(({ site, id, name, address }) => {
      const text = foldLookalikes([site, id, name, address].join(' '));
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => (isReversed ? -1 : 1) * compare(keyOf(a), keyOf(b)));
}

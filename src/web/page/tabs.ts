/** Tells this tab from the others that have a site open, so that each keeps a draft of its own. */

const LOCK = 'prto-tab-';

/** After a reload, the earlier page may hold its lock a moment longer. */
const WAIT_MS = 700;

/** The browser holds a tab's lock until it is closed. False if another tab has it. */
const claim = (id: string): Promise<boolean> =>
  new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise(() => resolve(true));
    navigator.locks.request(LOCK + id, { signal: AbortSignal.timeout(WAIT_MS) }, hold).catch(() => resolve(false));
  });

/** It outlives a reload. A duplicated tab starts with its original's, finds that taken, and makes another. */
async function ownId(): Promise<string> {
  let id = sessionStorage.getItem('tab');
  while (!id || !(await claim(id))) id = Math.random().toString(36).slice(2, 12);
  sessionStorage.setItem('tab', id);
  return id;
}

export const TAB = await ownId();

export async function openTabs(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query();
  return held.map(({ name = '' }) => name.replace(LOCK, ''));
}

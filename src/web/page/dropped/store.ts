import { ask } from '../api.js';
import type { Session } from '../session.js';

export interface DroppedProps {
  session: Session;
  file: File;
  onClose(): void;
}

/** Copies a file to a folder beside the site, and returns the path that the site file should give. */
export async function store({ document: { site } }: Session, folder: 'patterns' | 'maps', file: File): Promise<string> {
  return (await ask<{ reference: string }>('store', { site, folder, name: file.name }, { method: 'POST', body: file }))
    .reference;
}

import { stateOf } from '../disk/files.js';
import { DiskInputs } from '../disk/inputs.js';

/**
 * Remembers the state of everything that a site tried to read, found or not. Polling it works on network drives and
 * with editors that save by renaming, where change notifications do not.
 */
export class WatchedInputs extends DiskInputs {
  private readonly states = new Map<string, string>();

  private note(reference: string): void {
    const path = this.path(reference);
    if (!this.states.has(path)) this.states.set(path, stateOf(path));
  }

  protected override fetch(reference: string, maxBytes: number): Uint8Array {
    this.note(reference);
    return super.fetch(reference, maxBytes);
  }

  override list(reference: string): string[] {
    this.note(reference);
    return super.list(reference);
  }

  changed(): boolean {
    return [...this.states].some(([path, state]) => stateOf(path) !== state);
  }
}

/** Digests of what a project held at its last import, kept in a comment. They tell its changes from the user's. */

import { createHash } from 'node:crypto';
import { comment } from '../site-text.js';

const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 6);

const headOf = (source: string): string => `# rto ${digest(source)}:`;

export class Marks {
  private readonly head: string;
  private readonly line: RegExp;
  private readonly earlier: Set<string>;
  private readonly current = new Set<string>();

  constructor(source: string, earlierSource: string, siteText = '') {
    this.head = headOf(source);
    this.line = new RegExp(`^${headOf(earlierSource)}(.*)`, 'm');
    this.earlier = new Set(this.line.exec(siteText)?.[1].trim().split(' '));
  }

  get isFirst(): boolean {
    return this.earlier.size === 0;
  }

  had(...fact: unknown[]): boolean {
    return this.earlier.has(digest(...fact));
  }

  record(...fact: unknown[]): void {
    this.current.add(digest(...fact));
  }

  writtenInto(siteText: string, note: string): string {
    const line = [this.head, ...this.current].join(' ');
    return this.line.test(siteText) ? siteText.replace(this.line, line) : `${siteText}${comment(note)}\n${line}\n`;
  }
}

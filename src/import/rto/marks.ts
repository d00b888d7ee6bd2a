/** Digests of what a project held at its last import, kept in a comment. They tell its changes from the user's. */

import { createHash } from 'node:crypto';
import { comment } from '../site-text.js';

const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 6);

export class Marks {
  private readonly head: string;
  private readonly line: RegExp;
  private readonly earlier: Set<string>;
  private readonly current = new Set<string>();

  constructor(source: string, siteText = '') {
    this.head = `# rto ${digest(source)}:`;
    this.line = new RegExp(`^${this.head}.*`, 'm');
    this.earlier = new Set(this.line.exec(siteText)?.[0].slice(this.head.length).trim().split(' '));
  }

  get isFirst(): boolean {
    return this.earlier.size === 0;
  }

  had(...fact: unknown[]): boolean {
    return this.earlier.has(digest(...fact));
  }

  /** Records a fact of the project, and says whether the last import lacked it. */
  isNew(...fact: unknown[]): boolean {
    this.current.add(digest(...fact));
    return !this.had(...fact);
  }

  writtenInto(siteText: string, note: string): string {
    const line = [this.head, ...this.current].join(' ');
    return this.line.test(siteText) ? siteText.replace(this.line, line) : `${siteText}${comment(note)}\n${line}\n`;
  }
}

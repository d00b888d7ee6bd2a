import { type FileRule, THE_SITE } from '../rule.js';

/** An import made a guess that could lower the field. It is a gap until the user deletes it from `unconfirmed`. */
export const unconfirmed: FileRule<{ text: string }> = {
  kind: 'gap',
  *findInFile({ source }) {
    for (const [index, sentence] of source.file.unconfirmed?.entries() ?? []) {
      if (!sentence) continue;
      yield {
        subject: THE_SITE,
        values: { text: sentence.replace(/[.\s]+$/, '') },
        path: ['unconfirmed', index],
        fixes: [{ label: 'fix_confirm', edits: [{ path: ['unconfirmed'], removeText: sentence }] }],
      };
    }
  },
};

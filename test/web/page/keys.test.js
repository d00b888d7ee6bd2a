// A form builds its messages' names, so no search of the source finds one that is missing.
import { expect, it } from 'vitest';
import { say } from '../../../src/base/messages.js';
import { KEYS } from '../../../src/web/page/forms/keys.js';

it.each(['ru', 'en'])('has a label in %s for every key and choice of the forms', (language) => {
  for (const { name, type } of Object.values(KEYS).flat()) {
    const choices = Array.isArray(type) ? ['unset', ...type].map((choice) => `${name}_${choice}`) : [];
    for (const code of [`key_${name}`, ...choices]) expect(say(language, `web.${code}`)).not.toBe('');
  }
});

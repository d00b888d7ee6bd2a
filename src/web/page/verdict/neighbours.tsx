/** Stations of the folder that have a part in this site's field, and that its file does not name. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { LeftOut } from '../../protocol.js';
import { ask, sending } from '../api.js';
import { Button } from '../button.js';
import type { Session } from '../session.js';
import { language, t } from '../words.js';

export function Neighbours({ session }: { session: Session }): JSX.Element {
  const found = useSignal<{ fieldKey: string; stations: LeftOut[] }>();
  // The search waits for the verdict, which must not have to share the processor with it.
  const fieldKey = session.verdict.value?.fieldKey;
  useEffect(() => {
    if (!session.isOfField(fieldKey) || !session.file?.site?.location) return undefined;
    const { site, text } = session.source.peek();
    let isStale = false;
    ask<LeftOut[]>('neighbours', { site }, sending('POST', { text })).then(
      (stations) => isStale || (found.value = { fieldKey: fieldKey!, stations }),
      (thrown) => isStale || session.report(thrown),
    );
    return () => void (isStale = true);
  }, [fieldKey, language.value]);
  const stations = session.isOfField(found.value?.fieldKey) ? found.value!.stations : [];
  const add = (some: LeftOut[]): unknown =>
    session.edit(some.map(({ reference }) => ({ path: [], key: 'nearby', append: reference })));
  return (
    <ul>
      {stations.map((own, i) => (
        <li key={own.reference} class="gap">
          <b>{t('neighbour')}:</b> {session.plainly(own.text)}.
          <div class="toolbar">
            <Button label={t('add_neighbour')} onClick={() => add([own])} />
            {i === 0 && stations.length > 1 && <Button label={t('add_neighbours')} onClick={() => add(stations)} />}
          </div>
        </li>
      ))}
    </ul>
  );
}

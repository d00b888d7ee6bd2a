/** What the user must know of the file before going on: a conflict, a draft, an edit that was not made. */

import { useSignal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from './button.js';
import { changesBetween, wordChange } from './changes.js';
import type { Offer } from './document.js';
import { refusal } from './forms/inputs.js';
import { goTo } from './navigation.js';
import type { Session } from './session.js';
import { language, t } from './words.js';

const CHANGES_SHOWN = 3;

function OfferedDraft({ session, offer }: { session: Session; offer: Offer }): JSX.Element {
  const [{ document: own, live }, changes] = [session, useSignal<string[]>([])];
  useEffect(() => {
    Promise.all([own.onDisk.value, offer.text].map((text) => live.call('entries', text))).then(
      ([before, after]) => (changes.value = after ? changesBetween(before, after).map(wordChange) : []),
      session.report,
    );
  }, [language.value]);
  const time = new Date(offer.writtenMs).toLocaleString(language.value, { dateStyle: 'short', timeStyle: 'short' });
  return (
    <div class="banner">
      <span>
        {t('draft_offered', { time, isOpen: offer.isOpen })}{' '}
        <small>
          {[...changes.value.slice(0, CHANGES_SHOWN), ...(changes.value[CHANGES_SHOWN] ? ['…'] : [])].join('. ')}
        </small>
      </span>
      <Button label={t('take_draft')} onClick={() => own.take(offer).catch(session.report)} />
      <Button
        label={t(offer.isOpen ? 'leave_draft' : 'drop_draft')}
        onClick={() => own.decline(offer).catch(session.report)}
      />
    </div>
  );
}

export function Banners({ session }: { session: Session }): JSX.Element {
  const { document: own, notice } = session;
  const reload = <Button label={t('take_disk')} onClick={() => own.reload().catch(session.report)} />;
  return (
    <div role="alert">
      {own.fault.value && <div class="banner error">{session.plainly(own.fault.value)}</div>}
      {own.conflict.value && (
        <div class="banner error">
          <span>{t('conflict')}</span>
          <Button label={t('save_copy')} onClick={() => own.saveCopy().then(goTo, session.report)} />
          {reload}
        </div>
      )}
      {own.restored.value && !own.conflict.value && (
        <div class="banner">
          <span>{t('restored')}</span> {reload}
        </div>
      )}
      {own.offers.value.map((offer) => (
        <OfferedDraft key={offer.tab} session={session} offer={offer} />
      ))}
      {refusal.value && (
        <div class="banner error">
          <span>{refusal.value}</span>
          <Button icon={X} label={t('close')} isBare onClick={() => (refusal.value = '')} />
        </div>
      )}
      {notice.value && (
        <div class={notice.value === session.fault.value ? 'banner floating error' : 'banner floating'}>
          <span>{session.plainly(notice.value)}</span>
          <Button icon={X} label={t('close')} isBare onClick={() => (notice.value = '')} />
        </div>
      )}
    </div>
  );
}

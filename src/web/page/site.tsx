/** The page for one site: its forms, its views and its verdict. */

import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ImportDialog } from './dropped/import.js';
import { refusal } from './forms/inputs.js';
import { Inspector } from './forms/inspector.js';
import { dropped, FileButton, goTo, LanguageButton } from './navigation.js';
import { PlanView } from './plan/view.js';
import { ReportView } from './report/view.js';
import { type Session, VIEWS } from './session.js';
import { SpaceView } from './space/view.js';
import { TextView } from './text/view.js';
import { VerdictPanel } from './verdict.js';
import { t } from './words.js';

/** By the key's place, so that they work in the Russian layout too. */
function onShortcut(event: KeyboardEvent, session: Session): void {
  const { code, shiftKey, target } = event;
  if (!(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
  if (code === 'KeyS') {
    // What is half typed belongs in the file too.
    if (target instanceof HTMLInputElement) target.blur();
    void session.save();
  } else if (code === 'KeyZ' && !shiftKey) session.document.undo();
  else if (code === 'KeyY' || code === 'KeyZ') session.document.redo();
  else return;
  event.preventDefault();
}

function Banners({ session }: { session: Session }): JSX.Element {
  const { document: own, notice } = session;
  const reload = (): unknown => own.reload().catch(session.report);
  return (
    <div role="alert">
      {own.fault.value && <div class="banner error">{own.fault.value}</div>}
      {own.conflict.value ? (
        <div class="banner error">
          {t('conflict')} <button onClick={() => own.saveCopy().then(goTo, session.report)}>{t('save_copy')}</button>
          <button onClick={reload}>{t('take_disk')}</button>
        </div>
      ) : (
        own.restored.value && (
          <div class="banner">
            {t('restored')} <button onClick={reload}>{t('take_disk')}</button>
          </div>
        )
      )}
      {refusal.value && (
        <div class="banner error">
          {refusal.value} <button onClick={() => (refusal.value = '')}>{t('close')}</button>
        </div>
      )}
      {notice.value && (
        <div class="banner floating">
          {notice.value} <button onClick={() => (notice.value = '')}>{t('close')}</button>
        </div>
      )}
    </div>
  );
}

export function SitePage({ session }: { session: Session }): JSX.Element {
  const { document: own, view } = session;
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', (event) => onShortcut(event, session), { signal: stop.signal });
    addEventListener('beforeunload', (event) => own.isKept || event.preventDefault(), { signal: stop.signal });
    return () => stop.abort();
  }, [session]);
  const [file] = dropped.value;
  return (
    <div class="site-page">
      <header class="toolbar">
        <button onClick={() => goTo()}>{t('to_folder')}</button>
        <h1>{own.site}</h1>
        <button class="primary" disabled={!own.isDirty.value} onClick={() => session.save()}>
          {t(own.isDirty.value ? 'save' : 'saved')}
        </button>
        <button disabled={own.earlier.value.length === 0} onClick={() => own.undo()}>
          {t('undo')}
        </button>
        <button disabled={own.undone.value.length === 0} onClick={() => own.redo()}>
          {t('redo')}
        </button>
        <FileButton />
        <nav class="toolbar" aria-label={t('views')}>
          {VIEWS.map((name) => (
            <button
              key={name}
              aria-pressed={view.value === name}
              onClick={() => ([view.value, session.tool.value] = [name, 'select'])}
            >
              {t(`view_${name}`)}
            </button>
          ))}
        </nav>
        <LanguageButton />
      </header>
      <Banners session={session} />
      <div class="panes">
        <Inspector session={session} />
        <main>
          <PlanView session={session} />
          {view.value !== 'plan' && (
            <div class="over-plan">
              {view.value === 'space' && <SpaceView session={session} />}
              {view.value === 'text' && <TextView session={session} />}
              {view.value === 'report' && <ReportView session={session} />}
            </div>
          )}
        </main>
        <VerdictPanel session={session} />
      </div>
      {file && (
        <ImportDialog
          key={file}
          session={session}
          file={file}
          onClose={() => (dropped.value = dropped.value.filter((other) => other !== file))}
        />
      )}
    </div>
  );
}

/** The page for one site: its forms, its views and its verdict. */

import { ArrowLeft, Box, ClipboardList, Code, FileText, type LucideIcon, Map as MapIcon } from 'lucide-preact';
import { Redo2, Save, Table, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Banners } from './banners.js';
import { Button } from './button.js';
import { ImportDialog } from './dropped/import.js';
import { copy, duplicate, paste } from './editing/commands.js';
import { DetailsView } from './forms/details.js';
import { FirmDialog } from './forms/firm.js';
import { Inspector } from './forms/inspector.js';
import { GridView } from './grid/view.js';
import { dropped, FileButton, goTo, LanguageButton } from './navigation.js';
import { PlanView } from './plan/view.js';
import { ReportView } from './report/view.js';
import { type Session, VIEWS } from './session.js';
import { SpaceView } from './space/view.js';
import { TextView } from './text/view.js';
import { VerdictPanel } from './verdict/panel.js';
import { t } from './words.js';

/** The plan is always there, and the others lie over it. */
const PANES: Record<(typeof VIEWS)[number], [LucideIcon, ((props: { session: Session }) => JSX.Element)?]> = {
  plan: [MapIcon],
  grid: [Table, GridView],
  details: [ClipboardList, DetailsView],
  space: [Box, SpaceView],
  report: [FileText, ReportView],
  text: [Code, TextView],
};

/** By the key's place, so that they work in the Russian layout too. */
function onShortcut(event: KeyboardEvent, session: Session): void {
  const { code, shiftKey, target } = event;
  if (!(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
  const isInField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  const isOnPlan = session.view.value === 'plan' && !isInField && !String(getSelection());
  if (code === 'KeyS') {
    // What is half typed belongs in the file too.
    if (isInField) target.blur();
    void session.save();
  } else if (code === 'KeyZ' && !shiftKey) session.document.undo();
  else if (code === 'KeyY' || code === 'KeyZ') session.document.redo();
  else if (code === 'KeyD' && isOnPlan) void duplicate(session);
  else if (code === 'KeyC' && isOnPlan && session.selected.value.length > 0) copy(session);
  else if (code === 'KeyV' && isOnPlan) void paste(session);
  else return;
  event.preventDefault();
}

function Header({ session }: { session: Session }): JSX.Element {
  const { document: own, view } = session;
  const title = String(session.file?.site?.id ?? own.site.replace(/\.ya?ml$/i, ''));
  useEffect(() => void (document.title = `${own.isDirty.value ? '• ' : ''}${title} · prto`));
  return (
    <header class="top">
      <Button icon={ArrowLeft} label={t('to_folder')} onClick={() => goTo()} />
      <h1 title={own.site}>{title}</h1>
      <nav aria-label={t('views')}>
        {VIEWS.map((name) => (
          <Button
            key={name}
            icon={PANES[name][0]}
            label={t(`view_${name}`)}
            pressed={view.value === name}
            onClick={() => ([view.value, session.tool.value] = [name, 'select'])}
          />
        ))}
      </nav>
      <Button
        icon={Undo2}
        label={t('undo')}
        isBare
        disabled={own.earlier.value.length === 0}
        onClick={() => own.undo()}
      />
      <Button
        icon={Redo2}
        label={t('redo')}
        isBare
        disabled={own.undone.value.length === 0}
        onClick={() => own.redo()}
      />
      <FileButton />
      <Button
        icon={Save}
        label={t(own.isDirty.value ? 'save' : 'saved')}
        primary={own.isDirty.value}
        disabled={!own.isDirty.value}
        onClick={() => session.save()}
      />
      <LanguageButton />
    </header>
  );
}

export function SitePage({ session }: { session: Session }): JSX.Element {
  const { document: own, isFirmOpen } = session;
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', (event) => onShortcut(event, session), { signal: stop.signal });
    addEventListener('beforeunload', (event) => own.isKept || event.preventDefault(), { signal: stop.signal });
    return () => stop.abort();
  }, [session]);
  const [[file], [, Pane]] = [dropped.value, PANES[session.view.value]];
  return (
    <div class="site-page">
      <Header session={session} />
      <Banners session={session} />
      <div class="panes">
        <main>
          <div class="with-plan" inert={Boolean(Pane)}>
            <Inspector session={session} />
            <div class="frame">
              <PlanView session={session} />
            </div>
          </div>
          {Pane && (
            <div class="over-plan">
              <Pane session={session} />
            </div>
          )}
        </main>
        <VerdictPanel session={session} />
      </div>
      {isFirmOpen.value && <FirmDialog session={session} onClose={() => (isFirmOpen.value = false)} />}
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

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { SlowCalls } from '../../engine/slow.js';
import { Legend } from '../plan/legend.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Remote } from '../workers.js';
import type { Stage } from './scene.js';

export function SpaceView({ session }: { session: Session }): JSX.Element {
  const [canvas, shownFor, fault] = [useRef<HTMLCanvasElement>(null), useSignal<string>(), useSignal('')];
  useEffect(() => {
    const worker = new Remote<SlowCalls>('slow');
    const stage: Promise<Stage> = import('./scene.js').then(({ Stage: Loaded }) => new Loaded(canvas.current!));
    stage.catch(() => (fault.value = 'no_webgl'));
    const stop = session.fieldKey.subscribe((fieldKey) => {
      worker.cancel();
      Promise.all([stage, worker.call('space', session.source.peek())]).then(([own, space]) => {
        fault.value = space ? '' : 'no_field';
        if (!space) return;
        own.show(space);
        shownFor.value = fieldKey;
      }, session.report);
    });
    return () => {
      stop();
      worker.close();
      stage.then(
        (own) => own.close(),
        () => {},
      );
    };
  }, [session]);
  const isCurrent = session.isOfField(shownFor.value);
  return (
    <div class="plan-view">
      <div class="toolbar">
        <span>{t('space_key')}</span>
        <Legend session={session} />
      </div>
      <div class="frame">
        <canvas ref={canvas} class={isCurrent ? 'space' : 'space stale'} tabIndex={0} aria-label={t('view_space')} />
        {!isCurrent && <div class="badge">{t(fault.value || 'working')}</div>}
      </div>
      <div class="readout">{t('hint_space')}</div>
    </div>
  );
}

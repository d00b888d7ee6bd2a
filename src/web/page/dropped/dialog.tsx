import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { t } from '../words.js';

interface Props {
  title: string;
  children: ComponentChildren;
  /** Absent while there is nothing to apply. */
  onApply?: () => unknown;
  onClose(): void;
}

export function Dialog({ title, children, onApply, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      <div class="content">{children}</div>
      <div class="toolbar">
        <button class="primary" disabled={!onApply} onClick={onApply}>
          {t('apply')}
        </button>
        <button onClick={onClose}>{t('cancel')}</button>
      </div>
    </dialog>
  );
}

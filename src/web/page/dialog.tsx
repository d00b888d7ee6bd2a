import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button.js';
import { t } from './words.js';

interface Props {
  title: string;
  children: ComponentChildren;
  /** Absent while there is nothing to apply. */
  onApply?: () => unknown;
  /** It only shows something. */
  isReadOnly?: boolean;
  onClose(): void;
}

export function Dialog({ title, children, onApply, isReadOnly, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      <div class="content">{children}</div>
      <footer class="toolbar">
        <Button label={t(isReadOnly ? 'close' : 'cancel')} onClick={onClose} />
        {!isReadOnly && <Button label={t('apply')} primary disabled={!onApply} onClick={() => onApply!()} />}
      </footer>
    </dialog>
  );
}

import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Session } from '../session.js';

export function TextView({ session }: { session: Session }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const parent = box.current!;
    const opened = import('./editor.js').then(({ openEditor }) => openEditor(session, parent));
    return () => void opened.then((close) => close(), session.report);
  }, [session]);
  return <div ref={box} class="text-view" />;
}

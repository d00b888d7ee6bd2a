/** The text pane. It has no history of its own: undoing is the document's, whichever view made the change. */

import { effect } from '@preact/signals';
import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import type { Remark } from '../../protocol.js';
import type { Session } from '../session.js';
import { t } from '../words.js';

const FROM_DOCUMENT = Annotation.define<boolean>();

/** The least change that makes one text of the other, so that the cursor and the scroll stay. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  let [from, kept] = [0, 0];
  while (from < old.length && old[from] === text[from]) from++;
  while (kept < Math.min(old.length, text.length) - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}

function diagnosticOf({ severity, text, line = 1, column = 1 }: Remark, doc: Text): Diagnostic {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return { severity, message: text, from: Math.min(to, from + column - 1), to };
}

export function openEditor(session: Session, parent: HTMLElement): () => void {
  const { document: own } = session;
  const view = new EditorView({
    parent,
    doc: own.text.peek(),
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      yaml(),
      syntaxHighlighting(defaultHighlightStyle),
      keymap.of(defaultKeymap),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': t('view_text') }),
      EditorView.cspNonce.of(document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')!.content),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(FROM_DOCUMENT)))
          own.change(state.doc.toString(), true);
      }),
    ],
  });
  const stops = [
    effect(() => {
      const old = view.state.doc.toString();
      if (old !== own.text.value)
        view.dispatch({ changes: difference(old, own.text.value), annotations: FROM_DOCUMENT.of(true) });
    }),
    effect(() => {
      const { text, remarks = [] } = session.reading.value ?? {};
      if (text === view.state.doc.toString())
        view.dispatch(
          setDiagnostics(
            view.state,
            remarks.map((remark) => diagnosticOf(remark, view.state.doc)),
          ),
        );
    }),
    effect(() => {
      if (!session.line.value) return;
      const { from } = view.state.doc.line(Math.min(session.line.value.number, view.state.doc.lines));
      view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
      view.focus();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Mistake } from '../search/json.ts';
import { byId, element } from './dom.ts';

const isOwnChange = Annotation.define<boolean>();

export const jsonColours: Extension = [
  json(),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, class: 'token-field' },
      { tag: tags.string, class: 'token-string' },
      { tag: [tags.number, tags.bool, tags.null], class: 'token-value' },
    ]),
  ),
];

/** An editor in the element `id`, which is named by `<id>-label` and lists its mistakes in `<id>-mistakes`. */
export class Editor {
  readonly view: EditorView;
  readonly #list: HTMLElement;

  constructor(id: string, extensions: Extension, onEdit: (text: string) => void) {
    this.#list = byId(`${id}-mistakes`);
    this.view = new EditorView({
      parent: byId(id),
      extensions: [
        extensions,
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-labelledby': `${id}-label`,
          'aria-describedby': this.#list.id,
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          // A view cannot be changed from inside its own update.
          if (docChanged && !transactions.some((each) => each.annotation(isOwnChange)))
            queueMicrotask(() => onEdit(state.doc.toString()));
        }),
      ],
    });
  }

  show(text: string, mistakes: readonly Mistake[]): void {
    const { view } = this;
    const insert = view.state.toText(text);
    if (!insert.eq(view.state.doc)) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        selection: { anchor: insert.length },
        annotations: isOwnChange.of(true),
      });
    }
    const diagnostics = mistakes.map(({ message, start, end }) => ({
      message,
      severity: 'error' as const,
      from: Math.min(start, insert.length),
      to: Math.min(Math.max(start, end), insert.length),
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
    view.contentDOM.ariaInvalid = String(mistakes.length > 0);
    this.#list.replaceChildren(...mistakes.map(({ message }) => element('p', {}, message)));
  }
}

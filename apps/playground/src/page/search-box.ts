import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  startCompletion,
} from '@codemirror/autocomplete';
import { Compartment, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import type { Schema } from '@wherekit/core';
import { suggest, tokenize } from '@wherekit/core/suggest';
import type { Mistake } from '../search/json.ts';
import type { Typed } from '../search/read.ts';
import { isBody, isExpression, SYNTAXES, type SyntaxName } from '../search/syntaxes.ts';
import { Editor, jsonColours } from './editor.ts';

type Token = { readonly kind: string; readonly start: number; readonly end: number };

function parameterTokens(text: string): Token[] {
  return [...text.matchAll(/([^&=]+)(?:=([^&]*))?/g)].flatMap(({ index, 0: pair, 1: key = '' }) => [
    { kind: 'field', start: index, end: index + key.length },
    { kind: 'value', start: index + key.length + 1, end: index + pair.length },
  ]);
}

function colours(name: SyntaxName, schema: Schema): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const text = doc.toString();
    const tokens = isExpression(name)
      ? tokenize(text, schema, { syntax: SYNTAXES[name] })
      : parameterTokens(text);
    return Decoration.set(
      tokens
        .filter(({ start, end }) => start < end)
        .map(({ kind, start, end }) => Decoration.mark({ class: `token-${kind}` }).range(start, end)),
    );
  });
}

function completions(context: CompletionContext, name: SyntaxName, schema: Schema): CompletionResult | null {
  const { state, pos } = context;
  const found = suggest(state.doc.toString(), pos, schema, { syntax: SYNTAXES[name] });
  if (!found[0]) return null;
  return {
    from: Math.min(found[0].start, pos),
    filter: false,
    // Without this the list is inert for a moment after each key, and a quick Enter is lost.
    update: (_result, _from, _to, next) => completions(next, name, schema),
    options: found.map(({ label, insert, start, end, kind }) => ({
      label,
      detail: kind,
      apply(view) {
        view.dispatch({
          changes: { from: start, to: end, insert },
          selection: { anchor: start + insert.length },
        });
        // A field or an operator does not finish a condition, so the next suggestions open at once.
        if (kind !== 'value') startCompletion(view);
      },
    })),
  };
}

function language({ syntax, text }: Typed, schema: Schema): Extension {
  if (isBody(text, syntax)) return jsonColours;
  return [
    colours(syntax, schema),
    autocompletion({
      override: [(context) => completions(context, syntax, schema)],
      icons: false,
      interactionDelay: 0,
    }),
    // With no list open, Tab moves on, and Enter has nothing to send.
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'Enter', run: () => true },
    ]),
  ];
}

export function searchBox(
  onEdit: (text: string) => void,
): (typed: Typed, schema: Schema, mistakes: readonly Mistake[]) => void {
  const slot = new Compartment();
  const editor = new Editor(
    'search',
    [slot.of([]), placeholder('Type a filter, or pick an example')],
    onEdit,
  );
  let configured: readonly unknown[] = [];
  return (typed, schema, mistakes) => {
    const wanted = [typed.syntax, isBody(typed.text, typed.syntax), schema];
    if (wanted.some((part, index) => part !== configured[index]))
      editor.view.dispatch({ effects: slot.reconfigure(language(typed, schema)) });
    configured = wanted;
    editor.show(typed.text, mistakes);
  };
}

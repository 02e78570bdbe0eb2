import { lineNumbers } from '@codemirror/view';
import type { Dialect, Query, Schema } from '@wherekit/core';
import { CREDIT } from '@wherekit/demo/countries';
import type { Mistake } from '../search/json.ts';
import { type CaseHint, caseHint } from '../search/letter-case.ts';
import { DIALECTS } from '../search/outputs.ts';
import { readSearch, type Typed } from '../search/read.ts';
import { findRows } from '../search/rows.ts';
import { DEFAULT_SCHEMA, readSchema } from '../search/schema.ts';
import type { SyntaxName } from '../search/syntaxes.ts';
import { translate } from '../search/translate.ts';
import { showCaseHint } from './case-hint.ts';
import { byId } from './dom.ts';
import { Editor, jsonColours } from './editor.ts';
import { showFacets } from './facets.ts';
import { showOutput } from './output.ts';
import { searchBox } from './search-box.ts';
import { fromFragment, type State, toFragment } from './state.ts';
import { syntaxPicker } from './syntax-picker.ts';
import { markRowsStale, showRows } from './table.ts';
import { tabs } from './tabs.ts';
import { themeSwitch } from './theme.ts';

const FIRST_PAGE = { offset: undefined };
const UNSORTED = { ...FIRST_PAGE, sort: undefined };

let state = fromFragment(location.hash);
/** What the user last wrote. Each switch translates this, so going through a syntax that can say less loses nothing. */
let written: Typed = { syntax: state.syntax, text: state.text };
/** The last schema with no mistake. */
let lastValid = { text: DEFAULT_SCHEMA, ...(readSchema(DEFAULT_SCHEMA) as { schema: Schema }) };

const showSearch = searchBox((text) => write(text, FIRST_PAGE));
const showPicker = syntaxPicker(switchSyntax, (text) => write(text, UNSORTED));
const showTabs = tabs((tab) => update({ tab }));
const schemaEditor = new Editor('schema', [jsonColours, lineNumbers()], (schema) =>
  update({ schema, ...UNSORTED }),
);
const dialects = byId<HTMLSelectElement>('dialect');

function write(text: string, table: Partial<State>): void {
  written = { syntax: state.syntax, text };
  byId('notice').textContent = '';
  update({ text, ...table });
}

function switchSyntax(syntax: SyntaxName): void {
  const { text, notice, isSameFilter } = translate(written, syntax, lastValid.schema);
  byId('notice').textContent = notice;
  update({ syntax, text, ...(!isSameFilter && FIRST_PAGE) });
}

function applySchema(): Mistake[] {
  if (state.schema === lastValid.text) return [];
  const read = readSchema(state.schema);
  if ('mistake' in read) return [read.mistake];
  lastValid = { text: state.schema, schema: read.schema };
  return [];
}

function runSearch(): { query?: Query; hint?: CaseHint | undefined; mistakes: Mistake[] } {
  const read = readSearch(state, lastValid.schema);
  if ('mistakes' in read) return read;
  const { query } = read;
  try {
    const rows = findRows(query);
    showFacets(rows.page);
    showRows(rows, query, {
      onSort: (sort) => update({ sort, ...FIRST_PAGE }),
      onPage: (offset) => update({ offset }),
    });
    const hint = rows.page.total === 0 ? caseHint(state, lastValid.schema) : undefined;
    return { query, hint, mistakes: [] };
  } catch (error) {
    // An edited schema can be valid and still not fit the rows.
    return { mistakes: [{ message: (error as Error).message, start: 0, end: 0 }] };
  }
}

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  showTabs(state.tab);
  showPicker(state);
  dialects.value = state.dialect;
  const schemaMistakes = applySchema();
  schemaEditor.show(state.schema, schemaMistakes);
  byId('tab-Schema').classList.toggle('faulty', schemaMistakes.length > 0);
  const { query, hint, mistakes } = runSearch();
  showCaseHint(hint, (text) => write(text, FIRST_PAGE));
  showSearch(state, lastValid.schema, mistakes);
  markRowsStale(!query);
  void showOutput(state, query);
  history.replaceState(null, '', toFragment(state));
}

themeSwitch();
byId('credit').textContent = CREDIT;
dialects.append(...Object.entries(DIALECTS).map(([value, label]) => new Option(label, value)));
dialects.onchange = () => update({ dialect: dialects.value as Dialect });
byId('reset-schema').onclick = () => update({ schema: DEFAULT_SCHEMA, ...UNSORTED });
addEventListener('hashchange', () => {
  state = fromFragment(location.hash);
  write(state.text, {});
});
update({});

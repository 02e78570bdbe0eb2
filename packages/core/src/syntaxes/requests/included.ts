import { Refusal } from '../../errors/refusal.ts';
import { resolveName } from '../../schema/resolve.ts';
import type { IncludedRows } from '../context.ts';
import type { RequestContext } from './keys.ts';

/** Notes what a request says of an included relation's rows. `read` gets a context whose names are those rows' own. */
export function addIncludedRows(
  name: string,
  context: RequestContext,
  param: string,
  read: (inner: RequestContext) => Omit<IncludedRows, 'name'>,
): void {
  const { request, report } = context;
  const target = resolveName(context.schema, name, false);
  const schema = target instanceof Refusal ? undefined : target.relation?.schema;
  const outer = report.param;
  report.param = param;
  // `bind` reports a name that is not a relation's.
  const rows = schema && read({ ...context, schema });
  report.param = outer;
  request.includedRows ??= [];
  report.limit('conditions', request.includedRows.push({ value: { name, ...rows }, param }));
}

import {
  type FindOptions,
  type IncludeOptions,
  type Model,
  type ModelStatic,
  Op,
  QueryTypes,
  type Sequelize,
  Utils,
  type WhereOptions,
} from 'sequelize';
import { checkVersionOf } from './version.ts';

// Each reach into Sequelize's private state. `test/internals.test.ts` fails when one of them changes.

export type AnyModel = ModelStatic<Model>;
export type Literal = Utils.Literal;
export type Attribute = string | Literal | readonly [unknown, string];
export type TableName = ReturnType<AnyModel['getTableName']>;

/** A find's options after scopes, hooks and soft deletion, with the names of columns in `where`. */
export interface Resolved extends Omit<FindOptions, 'attributes' | 'include'> {
  readonly attributes?: Attribute[];
  /** The attributes that an instance gets. */
  readonly originalAttributes?: Attribute[];
  readonly include?: IncludeOptions[] | undefined;
  readonly includeIgnoreAttributes?: boolean;
  readonly hasJoin?: boolean;
  readonly hooks?: boolean;
}

interface Generator {
  quoteIdentifier(name: string): string;
  quoteIdentifiers(dottedName: string): string;
  quoteTable(table: TableName): string;
  addSchema(table: { tableName: string; _schema: unknown; _schemaDelimiter: unknown }): TableName;
  getWhereConditions(where: unknown, prefix: Literal, model: AnyModel): string | undefined;
  whereItemQuery(key: unknown, value: unknown, options?: { prefix?: TableName | Literal }): string;
  selectQuery(table: TableName, options: Resolved, model: AnyModel): string;
  selectFromTableFragment(...parts: unknown[]): string;
}

interface PrivateModel {
  readonly _scope?: FindOptions;
  readonly _schema?: string | null;
  readonly _schemaDelimiter?: string;
  _injectScope(options: object): void;
  _conformIncludes(options: object, model: AnyModel): void;
  _expandIncludeAll(options: object): void;
  _validateIncludedElements(options: object): void;
  _paranoidClause(model: AnyModel, options: object): void;
  _findSeparate(results: unknown[], options: object): Promise<unknown>;
  runHooks(name: string, ...values: unknown[]): Promise<void>;
}

interface PrivateInstance {
  readonly _previousDataValues: Record<string, unknown>;
  readonly _options: { include?: unknown[]; includeNames?: string[]; attributes?: string[] };
}

const privately = (model: AnyModel): PrivateModel => model as unknown as PrivateModel;

export function sequelizeOf(model: AnyModel): Sequelize {
  const sequelize = typeof model === 'function' ? model.sequelize : undefined;
  if (!sequelize) throw new TypeError('The first argument must be a Sequelize model. Call its init() first.');
  checkVersionOf(sequelize);
  return sequelize;
}

export function generatorOf(model: AnyModel): Generator {
  return sequelizeOf(model).getQueryInterface().queryGenerator as Generator;
}

export function settingsOf(model: AnyModel): { timezone: string; dialectModule?: object } {
  return (sequelizeOf(model) as unknown as { options: { timezone: string } }).options;
}

/** The default scope, or what `Model.scope()` put in its place. */
export function scopeOf(model: AnyModel): FindOptions {
  return privately(model)._scope ?? {};
}

export function databaseSchemaOf(model: AnyModel): string | undefined {
  return privately(model)._schema || undefined;
}

/** The model, in the database schema of another. */
export function besideModel(model: AnyModel, other: AnyModel): AnyModel {
  const { _schema, _schemaDelimiter } = privately(other);
  return model.schema(_schema ?? '', { schemaDelimiter: _schemaDelimiter ?? '' }) as AnyModel;
}

/** A table that has no model, in the database schema of one that has. */
export function tableBeside(tableName: string, other: AnyModel, schema = databaseSchemaOf(other)): TableName {
  const { _schemaDelimiter } = privately(other);
  return generatorOf(other).addSchema({ tableName, _schema: schema, _schemaDelimiter });
}

/** The model as it was defined. `scope()` and `schema()` make subclasses of it. */
export function definedModel(model: AnyModel): AnyModel {
  return Object.hasOwn(model, 'rawAttributes') ? model : definedModel(Object.getPrototypeOf(model));
}

/** A `where` as SQL, or an empty text. `table` is quoted. */
export function whereText(where: WhereOptions | undefined, table: string, model: AnyModel): string {
  return generatorOf(model).getWhereConditions(where, sequelizeOf(model).literal(table), model) ?? '';
}

export function withColumnNames(where: WhereOptions, model: AnyModel): WhereOptions {
  // Sequelize maps only an object, so a list or a literal is put in one.
  const options = { where: { [Op.and]: [where].flat() } };
  Utils.mapOptionFieldNames(options as never, model as never);
  return options.where as WhereOptions;
}

/** Sequelize gives an association's scope the names of columns only when it selects the include's attributes. */
function withNamedIncludes(resolved: Resolved): Resolved {
  for (const include of resolved.include ?? []) {
    if (include.separate) continue;
    if (include.where) include.where = withColumnNames(include.where, include.model as AnyModel);
    withNamedIncludes(include as Resolved);
  }
  return resolved;
}

/** What a model's scope and soft deletion leave of its table, as an include would see it: with no hooks. */
export function resolveScope(model: AnyModel, paranoid?: boolean): Resolved {
  const options: { paranoid?: boolean; include?: unknown } = paranoid === false ? { paranoid } : {};
  privately(model)._injectScope(options);
  if (options.include) {
    privately(model)._expandIncludeAll(options);
    privately(model)._validateIncludedElements(options);
  }
  Utils.mapOptionFieldNames(options as never, model as never);
  privately(model)._paranoidClause(model, options);
  return withNamedIncludes(options as Resolved);
}

/** The includes of these options and of the model's scope, each with its model. The options are not changed. */
export function resolveIncludes(model: AnyModel, { include }: FindOptions): Pick<Resolved, 'include'> {
  if (!include && !scopeOf(model).include) return {};
  const options: { include?: unknown } = include ? Utils.cloneDeep({ include }) : {};
  privately(model)._injectScope(options);
  privately(model)._conformIncludes(options, model);
  privately(model)._expandIncludeAll(options);
  if (options.include) privately(model)._validateIncludedElements(options);
  return options as Resolved;
}

/** Runs `findAll` as far as its statement, so that no scope or hook can replace what is added afterwards. */
export async function resolveFind(model: AnyModel, options: FindOptions): Promise<Resolved> {
  let resolved: Resolved | undefined;
  const select = async (_model: unknown, _table: unknown, final: Resolved): Promise<unknown[]> => {
    resolved ??= final;
    return [];
  };
  const runHooks = async (name: string, ...values: unknown[]): Promise<void> =>
    name === 'afterFind' ? undefined : privately(model).runHooks(name, ...values);
  const queryInterface = Object.create(sequelizeOf(model).getQueryInterface(), { select: { value: select } });
  const stopped = Object.defineProperties(class extends model {}, {
    name: { value: model.name },
    queryInterface: { value: queryInterface },
    runHooks: { value: runHooks },
  });
  await stopped.findAll({ ...options, rejectOnEmpty: false } as FindOptions);
  if (!resolved) throw new TypeError(`${model.name}.findAll ran no select. Pass a model whose findAll does.`);
  return withNamedIncludes(resolved);
}

/** The options as `beforeCount` hooks leave them. */
export async function afterCountHooks(model: AnyModel, given: FindOptions): Promise<FindOptions> {
  const options = { hooks: true, ...Utils.cloneDeep(given) };
  if (options.hooks) await privately(model).runHooks('beforeCount', options);
  return options;
}

/** The steps of `findAll` after its statement: `afterFind` hooks, and includes that are `separate`. */
export async function finishFind(model: AnyModel, results: unknown[], options: Resolved): Promise<void> {
  if (options.hooks) await privately(model).runHooks('afterFind', results, options);
  await privately(model)._findSeparate(results, options);
}

/** `joins` follows the model's own table. Sequelize changes `options`, and reads the rows by what it has added. */
export function selectText(model: AnyModel, options: Resolved, joins = ''): string {
  const generator = generatorOf(model);
  const joining: Generator = Object.create(generator);
  joining.selectFromTableFragment = (...parts) => generator.selectFromTableFragment(...parts) + joins;
  return joining.selectQuery(model.getTableName(), options, model).replace(/;$/, '');
}

export function runSelect(model: AnyModel, text: string, options: Resolved): Promise<object[]> {
  return sequelizeOf(model).query(text, {
    ...options,
    model,
    plain: false,
    type: QueryTypes.SELECT,
  } as never) as never;
}

/** Takes a value out of an instance, as if it had never been selected. */
export function takeValue(instance: Model, name: string): unknown {
  const value = instance.dataValues[name];
  const { _previousDataValues, _options } = instance as unknown as PrivateInstance;
  delete instance.dataValues[name];
  delete _previousDataValues[name];
  if (_options.attributes) _options.attributes = _options.attributes.filter((each) => each !== name);
  return value;
}

/** Makes `toJSON` treat the value of this name as related instances. */
export function markAsIncluded(instance: Model, name: string): void {
  const { _options } = instance as unknown as PrivateInstance;
  _options.include ??= [];
  _options.includeNames = [...(_options.includeNames ?? []), name];
}

/** Writes a condition, given the quoted name by which the statement knows the table. */
type ConditionWriter = (table: string) => string;

/** An order in the form for a select with a subquery: values to select in it, and the order by their aliases. */
type SelectedOrder = () => { readonly columns: readonly Literal[]; readonly order: Literal };

const conditions = new WeakMap<object, { write: ConditionWriter; model: AnyModel }>();
const orders = new WeakMap<object, SelectedOrder>();
const watched = new WeakSet<Generator>();

/**
 * A literal is never told where it stands. So two methods of this connection's generator are wrapped, to write our own
 * literals for their place. Everything else passes through.
 */
function watchGenerator(generator: Generator): void {
  if (watched.has(generator)) return;
  watched.add(generator);
  const { whereItemQuery, selectQuery } = generator;
  generator.whereItemQuery = function (key, value, options) {
    const condition = conditions.get(value as object);
    if (!condition) return whereItemQuery.call(this, key, value, options);
    const prefix = options?.prefix || condition.model.getTableName();
    const isQuoted = typeof prefix === 'object' && 'val' in prefix;
    return condition.write(isQuoted ? String(prefix.val) : this.quoteTable(prefix as TableName));
  };
  generator.selectQuery = function (table, options, model) {
    const selected = options?.subQuery ? orders.get(options.order as object)?.() : undefined;
    if (selected) {
      const attributes = [...(options.attributes ?? []), ...selected.columns];
      Object.assign(options, { attributes, order: selected.order });
    }
    return selectQuery.call(this, table, options, model);
  };
}

/** A condition that names its table as the statement does: by an alias in a select or an include, and else in full. */
export function placedCondition(model: AnyModel, write: ConditionWriter): Literal {
  const generator = generatorOf(model);
  const inSelect = generator.quoteIdentifier(model.name);
  const text = write(inSelect);
  const literal = sequelizeOf(model).literal(text);
  conditions.set(literal, { model, write: (table) => (table === inSelect ? text : write(table)) });
  watchGenerator(generator);
  return literal;
}

/** An order that also holds outside the subquery that Sequelize writes for a limit beside a to-many include. */
export function placedOrder(model: AnyModel, text: string, selected: SelectedOrder): Literal {
  const literal = sequelizeOf(model).literal(text);
  orders.set(literal, selected);
  watchGenerator(generatorOf(model));
  return literal;
}

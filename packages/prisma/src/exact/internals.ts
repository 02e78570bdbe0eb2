// Each reach of the exact mode into Prisma's private state.

/** The client that a model such as `prisma.product` came from, less its last extension. */
export function clientOf(delegate: object): object | undefined {
  return (delegate as { $parent?: object }).$parent;
}

/** The client of an interactive transaction cannot connect. */
export function isTransaction(client: object): boolean {
  return (client as { $connect?: unknown }).$connect === undefined;
}

/** The better-sqlite3 connection of a driver adapter that has connected. */
export function connectionOf(connected: object): unknown {
  return (connected as { client?: unknown }).client;
}

/** An extended row is a proxy, on which a field that a result extension computes has no value of its own. */
export function isComputedByExtension(row: object, property: string): boolean {
  return property in row && Object.getOwnPropertyDescriptor(row, property)?.value === undefined;
}

/** Whether the client talks to its database through Prisma's own engine, with no driver adapter. */
export function lacksDriverAdapter(client: object): boolean {
  const config = (client as { _engineConfig?: { adapter?: unknown } })._engineConfig;
  return config !== undefined && config.adapter === undefined;
}

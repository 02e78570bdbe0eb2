/** What has been opened so far, to be closed in reverse order. */
export class Closers {
  readonly #pending: (() => Promise<void>)[] = [];

  /** Returns the resource, and remembers how to close it. */
  add<Resource>(resource: Resource, close: (resource: Resource) => Promise<void>): Resource {
    this.#pending.push(() => close(resource));
    return resource;
  }

  /** Goes on after a failure, so that no database is left behind. */
  async closeAll(): Promise<void> {
    await this.#pending
      .pop()?.()
      .finally(() => this.closeAll());
  }
}

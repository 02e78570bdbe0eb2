import { SetMetadata } from '@nestjs/common';

const PARAMETERS = 'swagger/apiParameters';

/** The part of `reflect-metadata`, which Nest loads, that is read here. */
interface Metadata {
  getMetadata(key: string, target: object): object[] | undefined;
}

/** Stores parameters where `@ApiQuery` does. Importing that would make every user of `@Search` install Swagger. */
export function addSwaggerParameters(handler: object, parameters: readonly object[]): void {
  const earlier = (Reflect as unknown as Metadata).getMetadata(PARAMETERS, handler) ?? [];
  SetMetadata(PARAMETERS, [...earlier, ...parameters])(handler as () => unknown);
}

export function exceptionsOf(_: string) { return []; }

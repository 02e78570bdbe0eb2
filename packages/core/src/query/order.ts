/**
 * Compares two numbers in the plain digits of a checked `bigint` or `decimal`, losing none of them.
 *
 * @example
 * ```ts
 * compareDecimals('9007199254740993', '9007199254740992') > 0; // true
 * ```
 */
export function compareDecimals(a: string, b: string): number {
  const rough = Number(a) - Number(b);
  if (rough !== 0 || a === b) return rough;
  const [aWhole, aFraction = ''] = a.split('.');
  const [bWhole, bFraction = ''] = b.split('.');
  const scale = Math.max(aFraction.length, bFraction.length);
  return Number(
    BigInt(aWhole + aFraction.padEnd(scale, '0')) - BigInt(bWhole + bFraction.padEnd(scale, '0')),
  );
}

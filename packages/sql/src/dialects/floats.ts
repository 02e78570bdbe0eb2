/** The double whose bits these sixteen hexadecimal digits are. */
export function doubleOf(hex: string): number {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigUint64(0, BigInt(`0x${hex}`));
  return bytes.getFloat64(0);
}

/** The shortest number that rounds to the same 32-bit float: 0.1, where the double is 0.10000000149011612. */
export function shortestSingle(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Whether a cast to a 32-bit float would neither overflow nor give zero for it. */
export function fitsSingle(value: number): boolean {
  return value === 0 || (Number.isFinite(Math.fround(value)) && Math.fround(value) !== 0);
}

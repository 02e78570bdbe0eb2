// Exact sums and products. A number is its digits as a whole number, and how many of them follow the point.

type Scaled = readonly [digits: bigint, scale: number];

function scaled(text: string): Scaled {
  const [whole = '', fraction = ''] = text.split('.');
  return [BigInt(whole + fraction), fraction.length];
}

function textOf([digits, scale]: Scaled): string {
  const padded = String(digits < 0n ? -digits : digits).padStart(scale + 1, '0');
  const fraction = padded.slice(padded.length - scale).replace(/0+$/, '');
  return `${digits < 0n ? '-' : ''}${padded.slice(0, padded.length - scale)}${fraction && `.${fraction}`}`;
}

/** Each operand is plain digits, with no exponent. */
export function exactly(left: string, operator: '+' | '-' | '*', right: string): string {
  const [[a, aScale], [b, bScale]] = [scaled(left), scaled(right)];
  if (operator === '*') return textOf([a * b, aScale + bScale]);
  const scale = Math.max(aScale, bScale);
  const [x, y] = [a * 10n ** BigInt(scale - aScale), b * 10n ** BigInt(scale - bScale)];
  return textOf([operator === '+' ? x + y : x - y, scale]);
}

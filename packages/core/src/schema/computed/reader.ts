// Reads the text of a computed field. It knows no names and no types.

export type Written =
  | { readonly kind: 'number' | 'text' | 'name'; readonly text: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Written[] }
  | {
      readonly kind: 'arithmetic';
      readonly operator: '+' | '-' | '*' | '/';
      readonly operands: readonly Written[];
    };

export type Fail = (message: string) => never;

const TOKEN = /\s*(?:(\d+(?:\.\d+)?)|'((?:[^']|'')*)'|([\p{L}_][\p{L}\p{M}\p{N}_.]*)|(\S))/guy;
const MOST_TOKENS = 400;

interface Token {
  readonly kind: 'number' | 'text' | 'name' | 'sign';
  readonly text: string;
}

function tokensOf(source: string): Token[] {
  return [...source.matchAll(TOKEN)].map(([, number, text, name, sign = '']): Token => {
    if (number !== undefined) return { kind: 'number', text: number };
    if (text !== undefined) return { kind: 'text', text: text.replaceAll("''", "'") };
    return name === undefined ? { kind: 'sign', text: sign } : { kind: 'name', text: name };
  });
}

export function readComputed(source: string, fail: Fail): Written {
  const tokens = tokensOf(source);
  if (tokens.length > MOST_TOKENS) fail('it is too long.');
  const expected = (what: string): never =>
    fail(`expected ${what} ${tokens[0] ? `at "${tokens[0].text}"` : 'at the end'}.`);

  function take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const found = signs.find((sign) => tokens[0]?.kind === 'sign' && tokens[0].text === sign);
    if (found) tokens.shift();
    return found;
  }

  function closed<Inner>(inner: Inner): Inner {
    return take(')') ? inner : expected('")"');
  }

  function readValue(): Written {
    if (take('(')) return closed(readSum());
    if (take('-')) {
      const operand = readValue();
      if (operand.kind === 'number' && !operand.text.startsWith('-'))
        return { ...operand, text: `-${operand.text}` };
      return { kind: 'arithmetic', operator: '-', operands: [{ kind: 'number', text: '0' }, operand] };
    }
    const { kind = 'sign', text = '' } = tokens[0] ?? {};
    if (kind === 'sign') return expected("a field, a number or 'text'");
    tokens.shift();
    if (kind !== 'name' || !take('(')) return { kind, text };
    const operands = [readSum()];
    while (take(',')) operands.push(readSum());
    return closed({ kind: 'call', name: text.toLowerCase(), operands });
  }

  function readChain(operators: ('+' | '-' | '*' | '/')[], readOperand: () => Written): Written {
    let left = readOperand();
    for (let operator = take(...operators); operator; operator = take(...operators))
      left = { kind: 'arithmetic', operator, operands: [left, readOperand()] };
    return left;
  }

  function readSum(): Written {
    return readChain(['+', '-'], () => readChain(['*', '/'], readValue));
  }

  const whole = readSum();
  return tokens.length > 0 ? expected('an operator') : whole;
}

import { invalid, type Refusal } from '../errors/refusal.ts';

const UNSTORABLE = /[\0\p{Cs}]/u;

export function readBoolean(text: string): boolean | Refusal {
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^\s*(?:true|yes|on|1)\s*$/i.test(text)) return true;
  return /^\s*(?:false|no|off|0)\s*$/i.test(text) ? false : invalid(text, 'is neither true nor false.');
}

export function readText(text: string): string | Refusal {
  return UNSTORABLE.test(text) ? invalid(text, 'has a NUL or a broken character in it. Remove that.') : text;
}

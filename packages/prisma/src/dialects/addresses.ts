const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const VERSION_4 = new RegExp(String.raw`^${BYTE}(?:\.${BYTE}){3}$`);

/** Whether the text is an IP address, with or without the length of its network. */
export function isAddress(text: string): boolean {
  const [, host = '', bits = '0'] = /^([\da-f:.]+)(?:\/(0|[1-9]\d*))?$/i.exec(text) ?? [];
  if (VERSION_4.test(host)) return Number(bits) <= 32;
  return Number(bits) <= 128 && URL.canParse(`http://[${host}]`);
}

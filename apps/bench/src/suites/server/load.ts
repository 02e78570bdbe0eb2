import { connect } from 'node:net';

const CONNECTIONS = 32;

export interface Exchange {
  readonly request: Buffer;
  /** The body that must come back. */
  readonly answer: string;
}

export function exchangeOf(body: object, answer: object): Exchange {
  const text = JSON.stringify(body);
  const head = `POST /api/v1/translate HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json`;
  const request = Buffer.from(`${head}\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  return { request, answer: JSON.stringify(answer) };
}

/** Plain sockets, as Node's HTTP client is slower than the servers and would hide their difference. */
export async function requestsPerSecond(
  port: number,
  exchanges: readonly Exchange[],
  count: number,
): Promise<number> {
  let sent = 0;
  const converse = (resolve: () => void, reject: (error: Error) => void): void => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1');
    let [received, expected] = ['', ''];
    const next = (): void => {
      if (sent === count) {
        resolve();
        socket.end();
        return;
      }
      const { request, answer } = exchanges[sent++ % exchanges.length] as Exchange;
      [received, expected] = ['', answer];
      socket.write(request);
    };
    socket.on('connect', next).on('error', reject);
    socket.on('close', () => reject(new Error('The server closed a connection.')));
    socket.on('data', (chunk) => {
      received += chunk;
      const start = received.indexOf('\r\n\r\n') + 4;
      if (start < 4 || received.length - start < Number(/content-length: (\d+)/i.exec(received)?.[1])) return;
      if (received.startsWith('HTTP/1.1 200') && received.slice(start) === expected) next();
      else socket.destroy(new Error(`Expected ${expected}, and got:\n${received}`));
    });
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise<void>(converse)));
  return (count * 1000) / (performance.now() - start);
}

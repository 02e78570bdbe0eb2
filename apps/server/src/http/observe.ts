import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { clientFinder } from './client.ts';
import { answerOnSocket, connectionError } from './errors.ts';
import type { Service } from './service.ts';

/** The client's own id, if that is fit for a log and a header. */
export function requestId(given: unknown): string {
  return typeof given === 'string' && /^[!-~]{1,128}$/.test(given) ? given : randomUUID();
}

interface Visit {
  readonly requestId: string;
  readonly method: string | undefined;
  readonly endpoint: string;
  readonly client: string | undefined;
  readonly start: number;
  /** The status of an answer that went straight to the socket. */
  status?: number;
}

/** Logs and counts each request. Only the route is recorded: a URL, header or body may hold a secret. */
export function createObserver({ config, log, metrics }: Service) {
  const header = config['features.requestIdHeader'];
  const isRecorded = metrics !== undefined || log.isLevelEnabled('info');
  const clientOf = clientFinder(config);
  const inFlight = new WeakMap<Socket, Visit>();

  function record({ requestId, method, endpoint, client, start }: Visit, status: number): void {
    const elapsed = performance.now() - start;
    metrics?.requests.inc({ endpoint, status });
    metrics?.requestSeconds.observe({ endpoint }, elapsed / 1000);
    log.info({ requestId, method, endpoint, status, ms: Math.round(elapsed * 100) / 100, client }, 'request');
  }

  function observe(request: FastifyRequest, reply: FastifyReply): void {
    reply.header(header, request.id);
    if (!isRecorded) return;
    const { socket } = request.raw;
    const visit: Visit = {
      requestId: request.id,
      method: request.method,
      endpoint: request.routeOptions.url ?? 'unknown',
      client: clientOf(request.raw),
      start: performance.now(),
    };
    inFlight.set(socket, visit);
    metrics?.activeRequests.inc();
    // Unlike Fastify's onResponse, this also fires when the client goes away.
    reply.raw.on('close', () => {
      if (inFlight.get(socket) === visit) inFlight.delete(socket);
      metrics?.activeRequests.dec();
      record(visit, reply.raw.headersSent ? reply.statusCode : (visit.status ?? 499));
    });
  }

  /** Answers a request that was too slow or was not HTTP. If its head had arrived, `observe` records it. */
  function answerBrokenRequest({ code }: { code?: string }, socket: Socket): void {
    if (!socket.writable || code === 'ECONNRESET') return void socket.destroy();
    const error = connectionError(code);
    const begun = inFlight.get(socket);
    const visit = begun ?? {
      requestId: randomUUID(),
      method: undefined,
      endpoint: 'unknown',
      client: socket.remoteAddress,
      start: performance.now(),
    };
    // A client that has hung up, or has sent nothing, has no request to answer.
    if (code !== 'HPE_INVALID_EOF_STATE' && socket.bytesRead > 0) {
      if (begun) begun.status = error.status;
      else record(visit, error.status);
      metrics?.errors.inc({ type: error.code });
    }
    answerOnSocket(socket, error, `${header}: ${visit.requestId}`);
  }

  return { observe, answerBrokenRequest };
}

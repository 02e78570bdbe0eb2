// The baseline. It is plain JavaScript so that it runs with no loader, as the built service does.
import Fastify from 'fastify';

const [port, answer] = [Number(process.argv[2]), JSON.parse(process.argv[3])];
await Fastify()
  .post('/api/v1/translate', () => answer)
  .listen({ host: '127.0.0.1', port });

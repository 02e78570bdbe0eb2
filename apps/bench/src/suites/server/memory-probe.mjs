// Loaded into a measured process. Each message asks for its heap, and it writes its peak memory as it ends.
import { writeSync } from 'node:fs';

process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
process.channel?.unref();

// The system's own peak would start from that of the parent process.
let peak = 0;
function sample() {
  peak = Math.max(peak, process.memoryUsage.rss());
}
setInterval(sample, 20).unref();
process.on('exit', () => {
  sample();
  writeSync(3, String(peak));
});

import { loadConfig } from './config/load.ts';
import { createApp, createMetricsApp } from './http/app.ts';
import { drain, listen } from './http/listen.ts';
import { createLog } from './http/log.ts';
import { createMetrics } from './http/metrics.ts';
import { SchemaFolder } from './store/folder.ts';
import { Registry } from './store/registry.ts';

const USAGE = `Usage: wherekit serve [options]
  --config file     YAML or JSON, with rsearch's keys
  --host address    Default: 127.0.0.1
  --port number     Default: 8080
  --schemas folder  Loads schemas from here, and saves new ones
  --set key=value   Any key of the config file, such as cache.enabled=false

Flags win over RSEARCH_* variables, and those over the file.`;

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** Waits for a signal. Only the first is caught, so a second one ends the process at once. */
function nextSignal(): Promise<string> {
  return new Promise((resolve) => {
    const stop = (signal: string): void => {
      for (const each of SIGNALS) process.off(each, stop);
      resolve(signal);
    };
    for (const each of SIGNALS) process.on(each, stop);
  });
}

/** Runs the service until a signal has stopped it. */
export async function serve(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const { config, warnings } = loadConfig(args, process.env);
  const folder = config['schemas.loadFromFiles'] ? new SchemaFolder(config['schemas.directory']) : undefined;
  const registry = new Registry(config, folder);
  const log = await createLog(config);
  for (const warning of warnings) log.warn(warning);
  if (folder && !folder.isWritable)
    log.warn(`${folder.path} is read-only, so changes to schemas last only as long as this process.`);

  const metrics = config['metrics.enabled'] ? createMetrics(() => registry.names().length) : undefined;
  const app = await createApp({ config, registry, log, metrics });
  const sharesPort = config['metrics.port'] !== 0 && config['metrics.port'] === config['server.port'];
  const metricsApp = metrics && !sharesPort ? createMetricsApp(config, metrics) : undefined;
  try {
    const url = await listen(app, config, 'server.port');
    const metricsUrl = metricsApp && (await listen(metricsApp, config, 'metrics.port'));
    const stopped = nextSignal();
    log.info({ url, metricsUrl, schemas: registry.names().length }, 'listening');
    log.info({ signal: await stopped }, 'stopping');
  } finally {
    await Promise.all([app, metricsApp].map((each) => each && drain(each, config['server.shutdownTimeout'])));
  }
}

// A user's project outside the checkout.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import ts from 'typescript';
import { entryPoints } from '../../../scripts/published.mjs';

const SOURCES = fileURLToPath(new URL('../project', import.meta.url));

// `npm run` adds the checkout's tools to the PATH, and its folder to the environment. A user has neither.
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH$)/.test(name),
  ),
);
userEnv.PATH = process.env.PATH.split(delimiter)
  .filter((path) => !path.includes('node_modules'))
  .join(delimiter);

/** An empty project. Every command in it gets `variables`, such as the URL of its database. */
export function createProject(folder, variables) {
  mkdirSync(folder);
  const optionsWith = (more) => ({ cwd: folder, env: { ...userEnv, ...variables, ...more } });

  async function runWith(more, command, ...args) {
    const { stdout } = await promisify(execFile)(command, args, { ...optionsWith(more), timeout: 600_000 });
    return stdout;
  }
  const run = (...command) => runWith({}, ...command);

  function write(name, text) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }

  return {
    run,
    runWith,
    write,
    /** Starts a line of shell as a process group of its own, so that its children can be stopped with it. */
    start: (more, line) => spawn(line, { ...optionsWith(more), shell: true, detached: true }),
    install: (specs) => run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs),
    outputOf: async (file) => JSON.parse(await run(process.execPath, file)),

    /** `naming` says how they import an entry point: by its `specifier` or by its `rootSpecifier`. */
    addSources(naming) {
      write('package.json', JSON.stringify({ private: true, type: 'module' }));
      for (const name of readdirSync(SOURCES)) {
        let text = readFileSync(join(SOURCES, name), 'utf8');
        for (const entry of entryPoints)
          text = text.replaceAll(`'${entry.rootSpecifier}'`, `'${entry[naming]}'`);
        write(name, text);
      }
    },

    installedNames() {
      const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
      return Object.keys(packages).map((path) => path.split('node_modules/').at(-1));
    },

    /** Checks a file and wherekit's declarations, leaving other libraries' alone, and returns the emitted file. */
    compile(file, module, moduleResolution) {
      const outDir = join(folder, moduleResolution);
      const settings = { module, moduleResolution, target: 'es2022', strict: true, types: ['node'], outDir };
      const { options } = ts.convertCompilerOptionsFromJson(
        { ...settings, ignoreDeprecations: '6.0' },
        folder,
      );
      const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
      const program = ts.createProgram([join(folder, file)], options, host);
      const own = program.getSourceFile(join(folder, file));
      const ours = program
        .getSourceFiles()
        .filter(({ fileName }) => /node_modules\/@?wherekit\//.test(fileName));
      const errors = [own, ...ours].flatMap((each) => ts.getPreEmitDiagnostics(program, each));
      assert.ok(errors.length === 0, `Under ${moduleResolution}:\n${ts.formatDiagnostics(errors, host)}`);
      program.emit(own);
      const type = module === 'commonjs' ? 'commonjs' : 'module';
      writeFileSync(join(outDir, 'package.json'), JSON.stringify({ type }));
      return join(outDir, file.replace(/\.ts$/, '.js'));
    },
  };
}

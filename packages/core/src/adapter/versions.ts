/**
 * A library that an adapter works with, and the range of its `peerDependencies`.
 *
 * @internal
 */
export interface Peer {
  readonly name: string;
  /** Versions after `^`, with `||` between them. */
  readonly range: string;
}

function numbersOf(version: string): [major: number, minor: number, patch: number] {
  const [major = 0, minor = 0, patch = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return [major, minor, patch];
}

function isCompatible(version: string, oldest: string): boolean {
  const [major, minor, patch] = numbersOf(version);
  const [oldestMajor, oldestMinor, oldestPatch] = numbersOf(oldest);
  if (major !== oldestMajor) return false;
  if (minor === oldestMinor) return patch >= oldestPatch;
  // Before 1.0, each minor version may break.
  return major > 0 && minor > oldestMinor;
}

/**
 * A check that throws for a version outside the range, as that could give wrong rows in silence. An unknown version
 * passes.
 *
 * @internal
 */
export function versionCheck({ name, range }: Peer): (version: unknown) => void {
  let lastPassed: string | undefined;
  return (version) => {
    if (typeof version !== 'string' || version === lastPassed) return;
    if (!range.split('||').some((oldest) => isCompatible(version, oldest)))
      throw new TypeError(
        `wherekit does not support ${name} ${version}. Install a version in the range ${range}.`,
      );
    lastPassed = version;
  };
}

/** Undefined in a browser, and in a bundle with no `node_modules` beside it. */
function installedVersion(name: string, moduleUrl: string): unknown {
  try {
    const { createRequire } = globalThis.process.getBuiltinModule('node:module');
    const { existsSync, readFileSync } = globalThis.process.getBuiltinModule('node:fs');
    // A package need not export its package.json, so that is read as a file.
    const folders = createRequire(moduleUrl).resolve.paths(name) ?? [];
    const manifest = folders.map((folder) => `${folder}/${name}/package.json`).find(existsSync);
    return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
  } catch {
    return undefined;
  }
}

/**
 * A check for a library whose objects do not tell their version. It looks once at the package that the module at this
 * URL would import.
 *
 * @internal
 */
export function installedVersionCheck(peer: Peer, moduleUrl: string): () => void {
  let hasPassed = false;
  return () => {
    if (!hasPassed) versionCheck(peer)(installedVersion(peer.name, moduleUrl));
    hasPassed = true;
  };
}

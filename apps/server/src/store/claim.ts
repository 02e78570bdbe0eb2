import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const CLAIM = /^\.[\da-f-]{36}\.claim$/;
// A change takes milliseconds, so a claim of this age is that of a replica that was killed.
const ABANDONED_MS = 5000;

function isOnlyClaim(folder: string, own: string): boolean {
  // Both times come from the disk's clock, as the replicas' clocks may differ.
  const now = statSync(own).mtimeMs;
  const others = readdirSync(folder)
    .filter((name) => CLAIM.test(name))
    .map((name) => join(folder, name))
    .filter((claim) => claim !== own);
  for (const claim of others) {
    const made = statSync(claim, { throwIfNoEntry: false })?.mtimeMs;
    if (made !== undefined && Math.abs(now - made) < ABANDONED_MS) return false;
    rmSync(claim, { force: true });
  }
  return true;
}

/**
 * Runs `work` while no other process has a claim on the folder. Each makes its claim before it looks for others, so of
 * two that come at once, at least one sees the other and tries again. No two claims have the same name, so clearing an
 * abandoned one can never clear a new one.
 */
export async function whileClaimed<Result>(folder: string, work: (claim: string) => Result): Promise<Result> {
  for (;;) {
    const claim = join(folder, `.${randomUUID()}.claim`);
    writeFileSync(claim, '', { flag: 'wx' });
    try {
      if (isOnlyClaim(folder, claim)) return work(claim);
    } finally {
      rmSync(claim, { force: true });
    }
    await setTimeout(5 + Math.random() * 45);
  }
}

import { figure, table } from '../report.js';
import { mortise } from '../solver/mortise.js';
import { kiwi, lume, yoga } from '../solver/peers.js';
import { race, type Result } from '../solver/race.js';
import { WORKLOADS } from '../solver/workloads.js';

const COUNTS = [20, 100, 1000, 10_000];
const PEERS = [kiwi, lume, yoga];

function cell(
  ours: Result | null,
  peer: Result | null | undefined,
  measure: 'build' | 'resize',
  cap = 0,
): string {
  if (ours === null || peer === null) return 'n/a';
  if (peer === undefined) return 'not run';
  if (peer[measure] === Infinity)
    return measure === 'build' ? `over ${figure(cap / ours.build)}x (capped)` : 'capped';
  return `${figure(peer[measure] / ours[measure])}x${peer.agrees ? '' : ' (differs)'}`;
}

/** Mortise beside its peers. A ratio is the peer's time over ours, so below 1 is a loss. */
export default async function solver(): Promise<string> {
  const rows = { build: [] as string[][], resize: [] as string[][] };
  for (const [name, make] of Object.entries(WORKLOADS)) {
    for (const count of name === 'dense' ? COUNTS.slice(0, 2) : COUNTS) {
      // The simplex peers would need minutes at the largest size.
      const peers = count > 1000 ? [yoga] : PEERS;
      const [ours, ...others] = race(make(count), [mortise, ...peers]);
      for (const measure of ['build', 'resize'] as const) {
        const ratios = PEERS.map((peer) => cell(ours, others[peers.indexOf(peer)], measure, peer.cap));
        rows[measure].push([name, count.toLocaleString('en'), figure(ours?.[measure] ?? NaN), ...ratios]);
      }
    }
  }
  const head = ['Workload', 'Views', 'Mortise (ms)', ...PEERS.map(({ name }) => name)];
  return `Build and first solve:\n\n${table(head, rows.build)}\n\nResize and read every frame:\n\n${table(head, rows.resize)}`;
}

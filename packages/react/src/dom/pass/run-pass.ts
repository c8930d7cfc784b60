import { presentation } from '../presenter.js';
import { queue } from '../schedule.js';
import { islands } from '../tree/island.js';
import { reconcile } from '../tree/reconcile.js';
import { announce, reportWaitingConflicts } from './announce.js';
import { Pass } from './pass.js';
import { runRound } from './round.js';

/** Nested layouts and scrollbars take a few rounds to agree. These bounds end the ones that never do. */
const MOST_SIZINGS = 16;
const MOST_ROUNDS = 200;

function bindEntries(): void {
  // Binding one entry can queue others, by bringing a guide into a layout.
  for (const entry of queue.entries) {
    queue.entries.delete(entry);
    entry.bind();
  }
}

/** Constraints, measure, solve, write. Returns what tells the subscribers, which may render. */
export function runPass(endsCommit: boolean): () => void {
  for (const island of islands) island.watch.drain();
  if (queue.nodes.size + queue.entries.size + queue.hosts.size === 0)
    return () => endsCommit && reportWaitingConflicts();

  const pass = new Pass();
  try {
    for (const node of queue.nodes) pass.pause(node.island);
    reconcile();
    bindEntries();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const hosts = [...queue.hosts].filter((host) => (pass.hosts.get(host) ?? 0) < MOST_SIZINGS);
      if (hosts.length === 0) break;
      runRound(pass, hosts);
    }
    bindEntries();
    presentation.presenter?.didLayOut(pass);
    for (const host of pass.hosts.keys()) host.causes = new Set();
  } finally {
    queue.hosts.clear();
    pass.end();
  }
  return () => announce([...pass.hosts.keys()]);
}

import type { Task } from '../recipes/board.js';
import { numbers } from './artwork.js';

const JOBS = ['Mark out', 'Saw', 'Plane', 'Cut the joints of', 'Dry-fit and then glue up', 'Sand', 'Oil'];
const PARTS = ['the legs', 'the top', 'the long rails', 'the drawer', 'the bench'];

/** `count` tasks, numbered from `first`. */
export function tasks(first: number, count: number): Task[] {
  return numbers(count)
    .map((i) => first + i)
    .map((id) => ({ id, title: `${id}. ${JOBS[(id - 1) % JOBS.length]} ${PARTS[id % PARTS.length]}` }));
}

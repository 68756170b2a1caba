// Every workload by name. Each runs at `n` and at ten times that. In one whose name ends in `-apart`, each push or
// answer has a task of its own, so React renders between them. In the others, all that are due share a task.

import { creates, deletes, offlineUpdates, underPages, updates } from './lists.mjs'
import { waitingWrites } from './outbox.mjs'
import { plainFetching } from './plain.mjs'
import { atomicCreates, childCreates, relatedPushes, renames, replaceRelated } from './relationships.mjs'
import { persistedPushes, toggles, unseenPushes } from './storage.mjs'

/** `action` names the plain mutation that a workload is compared with. */
function workload(n, run, action, options) {
  return {
    n,
    run: (size) => run(size, options),
    plain: action && ((size) => plainFetching(size, action, options)),
  }
}

const APART = { isApart: true }

export const workloads = {
  'related-pushes': workload(50, relatedPushes),
  'related-pushes-apart': workload(50, (n) => relatedPushes(n, APART)),
  'child-creates': workload(30, childCreates),
  'child-creates-apart': workload(30, (n) => childCreates(n, APART)),
  creates: workload(100, creates, 'create'),
  'creates-apart': workload(100, creates, 'create', APART),
  updates: workload(100, updates, 'update'),
  'updates-offline': workload(100, offlineUpdates),
  deletes: workload(100, deletes, 'delete'),
  'deletes-apart': workload(100, deletes, 'delete', APART),
  'deletes-counted': workload(100, (n) => deletes(n, { showsTotal: true })),
  'atomic-creates': workload(100, atomicCreates),
  'replace-related': workload(1000, replaceRelated),
  renames: workload(5000, renames),
  'persisted-pushes': workload(500, persistedPushes),
  'unseen-pushes': workload(1000, unseenPushes),
  toggles: workload(200, toggles),
  'outbox-store': workload(100, (n) => waitingWrites(n, 'store')),
  'outbox-restore': workload(100, (n) => waitingWrites(n, 'restore')),
  'outbox-send': workload(100, (n) => waitingWrites(n, 'send')),
  'create-under-pages': workload(5, (pages) => underPages(pages, 'create')),
  'delete-under-pages': workload(5, (pages) => underPages(pages, 'delete')),
}

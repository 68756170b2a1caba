import { choose } from './planner'
import { isDoomed } from './sending'
import { describe } from './world'

// Writes that wait before they are sent, and taking a write back.

export const DELAY = 1500

/** Whether a write must not be sent yet. */
export const isDelayed = ({ clock }, { status, dueAt }) => status === 'pending' && clock.elapsed < dueAt

export function leavePage(history) {
  if (!history.kinds.has('delay')) return
  history.say('the page is left, and comes back')
  for (const write of history.writes) write.dueAt = undefined
  window.dispatchEvent(new Event('pagehide'))
}

/** A write that no request has been sent for is rolled back. Any other goes on. */
export function cancel(history, { write: index }) {
  const open = history.writes.filter((one) => one.status === 'pending' && !isDoomed(history, one))
  const write = choose(open, index)
  if (!write || !history.kinds.plays('cancel')) return
  const isUnsent = !write.hasBegun && !write.sent
  history.say(`cancel ${write.operations.map(describe).join(', ')}${isUnsent ? '' : ', too late'}`)
  history.guard(() => {
    if (write.hook.cancel() !== isUnsent) throw new Error(`cancel() should return ${isUnsent}`)
  })
  if (isUnsent) Object.assign(write, { status: 'failed', isCancelled: true })
}

import { notifyManager } from '@tanstack/react-query'
import { act } from 'react'
import { afterAll, beforeAll, vi } from 'vitest'

let scheduled = 0

/** As TanStack's own scheduler does, this waits for the next task. It also tells when nothing is left to run. */
function schedule(callback) {
  scheduled++
  setImmediate(() => {
    scheduled--
    callback()
  })
}

/** For a whole test file, time passes only when a step says so. */
export function stepTime(
  toFake = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
) {
  beforeAll(() => {
    vi.useFakeTimers({ toFake })
    notifyManager.setScheduler(schedule)
  })
  afterAll(() => vi.useRealTimers())
}

/** Makes a change, and waits for all that follows from it. */
export async function settle(change) {
  await act(async () => {
    change()
    do await new Promise(setImmediate)
    while (scheduled > 0)
  })
  if (scheduled > 0) await settle(() => {})
}

// Tells when the process has nothing left to do, so that work which is put off is measured too.

/** Longer timers, such as those of `gcTime`, are not waited for. */
const LONGEST_DELAY = 2000

const { setTimeout, clearTimeout } = globalThis
const timers = new Set()
let onTimer

const watched = {
  setTimeout(callback, delay = 0, ...rest) {
    const timer = setTimeout(() => {
      timers.delete(timer)
      onTimer?.()
      callback(...rest)
    }, delay)
    if (delay <= LONGEST_DELAY) timers.add(timer)
    // An unmounted app's timers must not keep the process alive.
    else timer.unref()
    return timer
  },
  clearTimeout(timer) {
    if (timers.delete(timer)) onTimer?.()
    clearTimeout(timer)
  },
}

/** `quiet` knows only of the timers that are set while `work` runs. */
export async function watchingTimers(work) {
  Object.assign(globalThis, watched)
  try {
    return await work()
  } finally {
    Object.assign(globalThis, { setTimeout, clearTimeout })
  }
}

export const nextTask = () => new Promise(setImmediate)

/** Resolves once no task is left, whatever the timers. */
export async function idle() {
  do await nextTask()
  while (process.getActiveResourcesInfo().includes('Immediate'))
}

/** Resolves once no task and no short timer is left. It sleeps through timers, as polling would cost CPU time. */
export async function quiet() {
  for (;;) {
    await idle()
    if (timers.size === 0) return
    // The library lets the process exit before its own timers.
    for (const timer of timers) timer.ref()
    await new Promise((resolve) => (onTimer = resolve))
  }
}

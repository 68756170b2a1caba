import { vi } from 'vitest'
import { loadStamps } from './stamps'

const START = Date.UTC(2025, 0, 1)
const HOUR = 3_600_000

/** True time, and how far the device's clock is from it. */
export class Clock {
  elapsed = 0
  hours = 0
  hasBeenWrong = false

  constructor() {
    this.set(0)
  }

  set(hours) {
    this.hours = hours
    this.hasBeenWrong ||= hours !== 0
    vi.setSystemTime(START + this.elapsed + hours * HOUR)
  }

  advance(milliseconds) {
    this.elapsed += milliseconds
    vi.advanceTimersByTime(milliseconds)
  }

  dropTimers() {
    // This also resets the fake time.
    vi.clearAllTimers()
    this.set(this.hours)
  }

  /** Runs something as in another process, which has given out no stamps. */
  async elsewhere(run) {
    const restore = await loadStamps()
    try {
      return await run()
    } finally {
      restore()
    }
  }
}

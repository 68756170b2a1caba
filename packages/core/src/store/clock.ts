/** When something was known, in microseconds since the epoch. The spare digits order events within a millisecond. */
export type Stamp = number

let latest: Stamp = 0
/** How many milliseconds this clock is ahead of wall time. Without it, a jump would stop it until wall time caught up. */
let lead = 0

/** How far the wall clock has been seen to go back, and not forward again. */
let setBack = 0
/** A stamp ages by the lead that it was made with. */
const earlierLeads: { readonly upTo: Stamp; readonly lead: number }[] = []
let last = { wall: NaN, running: NaN }

/** A step forward of this many milliseconds puts right any lead, even one from before a reload. */
const LONG_STEP = 300_000

function now(): number {
  const wall = Date.now()
  if (wall !== last.wall) {
    // The time that the process has run tells a clock that was set from time that has passed.
    const running = performance.now()
    const step = Math.round(wall - last.wall - (running - last.running))
    if (Math.abs(step) >= 1000) {
      const givenBack = Math.min(lead, step >= LONG_STEP ? step : Math.min(step, setBack))
      if (givenBack > 0) earlierLeads.push({ upTo: latest, lead })
      lead -= Math.max(0, givenBack)
      setBack = Math.max(0, setBack - step)
    }
    last = { wall, running }
  }
  lead = Math.max(lead, Math.floor(latest / 1000) - wall)
  return wall + lead
}

/** Keeps the pace of wall time, but only ever goes up, and comes after any stamp that it is given. */
export function nextStamp(after: Stamp = 0): Stamp {
  if (after > latest) latest = Math.ceil(after)
  latest = Math.max(latest + 1, now() * 1000)
  return latest
}

/** Jumps past another machine's stamp, so that whatever happens here next counts as later. */
export function observeStamp(stamp: Stamp): void {
  if (stamp > latest) latest = Math.ceil(stamp)
  now()
}

/** Sorts between a stamp and the one before it. */
export function justBefore(stamp: Stamp): Stamp {
  return stamp - 0.5
}

/** A stamp as a wall time that is not in the future. */
export function stampToTime(stamp: Stamp): number {
  const time = Math.min(Math.floor(stamp / 1000), now())
  return time - (earlierLeads.find(({ upTo }) => stamp <= upTo)?.lead ?? lead)
}

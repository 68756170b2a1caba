// Responses arrive in any order, so every fact carries a stamp, and the newest stamp wins. Stamps are stored with the
// cache and compared with a server renderer's, so they follow wall time. But they never go back: when wall time does,
// or when a stamp from a faster clock is seen, this clock stays ahead of wall time by that much.

/** When something was known, in microseconds since the epoch. The spare digits order events within a millisecond. */
export type Stamp = number

let latest: Stamp = 0
/** How many milliseconds this clock is ahead of wall time. Without it, a jump would stop it until wall time caught up. */
let lead = 0

function now(): number {
  const wall = Date.now()
  lead = Math.max(lead, Math.floor(latest / 1000) - wall)
  return wall + lead
}

/** A stamp that is later than every earlier one, and than `after`. */
export function nextStamp(after: Stamp = 0): Stamp {
  if (after > latest) latest = Math.ceil(after)
  latest = Math.max(latest + 1, now() * 1000)
  return latest
}

/** The stamp of a read that is sent now, to a server whose reads may be `lag` milliseconds behind its writes. */
export function readStamp(lag = 0, after: Stamp = 0): Stamp {
  return nextStamp(after) - lag * 1000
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
  return Math.min(Math.floor(stamp / 1000), now()) - lead
}

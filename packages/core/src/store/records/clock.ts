// Responses arrive in any order, so every fact carries a stamp, and the newest stamp wins. Stamps are stored with the
// cache and compared with a server renderer's, so they follow wall time. But they never go back: while wall time is
// behind the last stamp, they count up in microseconds.

/** When something was known, in microseconds since the epoch. The spare digits order events within a millisecond. */
export type Stamp = number

let latest: Stamp = 0
/** How many milliseconds ahead of wall time another machine's clock was seen to be. This one keeps that pace. */
let lead = 0

/** A stamp that is later than every earlier one, and than `after`. */
export function nextStamp(after: Stamp = 0): Stamp {
  observeStamp(after)
  latest = Math.max(latest + 1, (Date.now() + lead) * 1000)
  return latest
}

/** Jumps past another machine's stamp, so that whatever happens here next counts as later. */
export function observeStamp(stamp: Stamp): void {
  if (stamp <= latest) return
  latest = Math.ceil(stamp)
  lead = Math.max(lead, Math.floor(latest / 1000) - Date.now())
}

/** Sorts between a stamp and the one before it. */
export function justBefore(stamp: Stamp): Stamp {
  return stamp - 0.5
}

/** A stamp as a wall time that is not in the future. */
export function stampToTime(stamp: Stamp): number {
  return Math.min(Math.floor(stamp / 1000) - lead, Date.now())
}

const DAY = /^\d{4}-\d\d-\d\d$/
/** What nearly every server sends, whose digits stand at fixed places. */
const COMMON = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/
/** The one form that every engine must read alike. */
const NATIVE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)$/
/** Go adds the zone's name after the offset, and may add its monotonic clock. */
const INSTANT =
  /^([+-]\d{6}|\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-4]):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)? ?(?:Z|(?:UTC|GMT)?(?:([+-])(\d\d)(?::?(\d\d))?(?: [a-z+\d-]{3,5})?)?)(?: m=[+-][\d.]+)?)?$/i

/** Reads ISO 8601. `Date.parse` alone will not do: engines differ on most forms, and take no zone as local time. */
export function parseInstant(text: string): Date | undefined {
  // The two digits from `index` on. Each has the code of '0', 48, too much: 10 * 48 + 48 in all.
  const at = (index: number): number => text.charCodeAt(index) * 10 + text.charCodeAt(index + 1) - 528
  // Every month has its first 28 days.
  if (COMMON.test(text) && at(8) > 0 && at(8) <= 28) {
    const milliseconds = text.length > 20 ? at(20) * 10 + text.charCodeAt(22) - 48 : 0
    return new Date(Date.UTC(at(0) * 100 + at(2), at(5) - 1, at(8), at(11), at(14), at(17), milliseconds))
  }
  if (NATIVE.test(text)) {
    const date = new Date(text)
    // Some engines roll 30 February over into March.
    if (date.getUTCDate() === Number(text[8]) * 10 + Number(text[9])) return date
  }
  const match = INSTANT.exec(text)
  if (!match) return undefined
  const [year, month, day, hour = 0, minute = 0, second = 0, fraction = ''] = match.slice(1)
  const [sign, zoneHour = 0, zoneMinute = 0] = match.slice(8)
  const date = new Date(0)
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day))
  // A day that does not exist has rolled over into another month.
  if (date.getUTCMonth() !== Number(month) - 1) return undefined
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute))
  date.setUTCHours(
    Number(hour),
    Number(minute) - offset,
    Number(second),
    Number(fraction.padEnd(3, '0').slice(0, 3)),
  )
  return validDate(date)
}

export function isDay(value: unknown): boolean {
  return typeof value === 'string' && DAY.test(value) && parseInstant(value) !== undefined
}

export function validDate(value: unknown): Date | undefined {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : undefined
}

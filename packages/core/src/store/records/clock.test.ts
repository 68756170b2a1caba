import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const NOW = Date.UTC(2030, 0)
const MINUTE = 60_000

let clock
beforeEach(async () => {
  vi.useFakeTimers({ now: NOW })
  vi.resetModules()
  clock = await import('./clock')
})
afterEach(() => void vi.useRealTimers())

test('stamps follow wall time, and go up within one millisecond', () => {
  expect([clock.nextStamp(), clock.nextStamp()]).toEqual([NOW * 1000, NOW * 1000 + 1])
  vi.setSystemTime(NOW + 5)
  expect(clock.stampToTime(clock.nextStamp())).toBe(NOW + 5)
})

test('stamps go on up when the wall clock is set back', () => {
  const before = clock.nextStamp()
  vi.setSystemTime(NOW - MINUTE)
  const after = clock.nextStamp()
  expect(after).toBeGreaterThan(before)
  vi.setSystemTime(NOW - MINUTE + 10)
  expect(clock.nextStamp()).toBe(before + 10_000)
})

test("after a jump past another machine's stamp, the clock keeps that machine's pace", () => {
  const theirs = (NOW + MINUTE) * 1000
  clock.observeStamp(theirs)
  expect(clock.nextStamp()).toBeGreaterThan(theirs)
  vi.setSystemTime(NOW + 20_000)
  expect(clock.nextStamp()).toBe(theirs + 20_000_000)
})

test('a stamp from a clock that is ahead ages from when it was seen', () => {
  const theirs = (NOW + MINUTE) * 1000
  expect(clock.stampToTime(theirs)).toBe(NOW)
  clock.observeStamp(theirs)
  vi.setSystemTime(NOW + 20_000)
  expect(clock.stampToTime(theirs)).toBe(NOW)
})

test('an earlier stamp does not move the clock', () => {
  clock.observeStamp((NOW - MINUTE) * 1000)
  expect(clock.nextStamp()).toBe(NOW * 1000)
})

test('there is room between two stamps', () => {
  const [first, second] = [clock.nextStamp(), clock.nextStamp()]
  expect(clock.justBefore(second)).toBeGreaterThan(first)
  expect(clock.justBefore(second)).toBeLessThan(second)
})

// Reads CPU time from a Chromium trace. An event's `tts` and `tdur` are on its thread's own clock, in microseconds.
// That clock stops while the thread waits, also for a core, so a busy machine changes it little.

export const CATEGORIES = ['blink.user_timing', 'toplevel']

/** The CPU milliseconds of the page's main thread between a step's two marks: in all, and in its longest task. */
export function timeOfStep(events, step) {
  const [start, end] = [`${step}:start`, `${step}:end`].map((mark) => {
    const event = events.find(({ name }) => name === mark)
    if (event?.tts === undefined)
      throw new Error(`Expected the mark "${mark}" in the trace, with thread time`)
    return event
  })
  const tasks = events
    .filter(
      ({ name, pid, tid }) =>
        name === 'ThreadControllerImpl::RunTask' && pid === start.pid && tid === start.tid,
    )
    .map(({ tts, tdur = 0 }) => Math.min(tts + tdur, end.tts) - Math.max(tts, start.tts))
    .filter((overlap) => overlap > 0)
  if (tasks.length === 0) throw new Error(`Expected tasks in the trace during "${step}"`)
  return { total: (end.tts - start.tts) / 1000, longestTask: Math.max(...tasks) / 1000 }
}

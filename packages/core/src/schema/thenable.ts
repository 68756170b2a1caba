/**
 * Whether the app's own function returned a promise, or anything like one. Nothing waits for that result,
 * so its rejection is handled here: left alone, it would end a Node process.
 */
export function catchIfThenable(answer: unknown): answer is PromiseLike<unknown> {
  const isThenable = typeof (answer as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
  if (isThenable) Promise.resolve(answer).catch(() => {})
  return isThenable
}

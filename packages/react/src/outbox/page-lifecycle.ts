/**
 * Calls `onFreeze` just before the browser stops running the page, as it does to a tab in the background or a page in
 * the back/forward cache. Its promise resolves when the page runs again. Returns a function that stops watching.
 */
export function watchFreezing(onFreeze: (resumed: Promise<void>) => void): () => void {
  const { document } = globalThis
  if (!document?.addEventListener || !globalThis.addEventListener) return () => {}

  let onResume: (() => void) | undefined
  const freeze = (event: Event): void => {
    const isClosing = event.type === 'pagehide' && !(event as PageTransitionEvent).persisted
    if (onResume || isClosing) return
    onFreeze(new Promise((resolve) => (onResume = resolve)))
  }
  const resume = (): void => {
    onResume?.()
    onResume = undefined
  }
  // The app may save in its own handler of the event. A listener that is added while that is captured runs after it.
  const freezeLast = ({ currentTarget, type }: Event): void =>
    currentTarget!.addEventListener(type, freeze, { once: true })

  // Only Chromium has `freeze` and `resume`.
  const listeners = [
    [document, 'freeze', freezeLast],
    [document, 'resume', resume],
    [globalThis, 'pagehide', freezeLast],
    [globalThis, 'pageshow', resume],
  ] as const
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener, true)
  return () => {
    for (const [target, type, listener] of listeners) target.removeEventListener(type, listener, true)
  }
}

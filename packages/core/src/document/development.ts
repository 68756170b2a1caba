import { warnIfEdited, warnOfEditedTargets } from './edited-targets'
import { freezeDeeply } from './freeze'
import { warnOfNearMisses } from './near-misses'

declare const process: { env: { NODE_ENV?: string } }

/** How to fix a mistake. Each text goes on from a message that names the cause by itself. */
const ADVICE = {
  asyncAtomic: ', or its later operations would be lost',
  file: '. Send a FormData or the file itself as the body of useAction or client.request',
  looseInverse: ': name its target types, or drop the inverse',
  noId: '. If the client makes ids, set generateId',
  promise: '. Await it first, or pass the file itself',
  pushedResources: '. Pass the document, or the very result that the client gave: not its data, nor a copy',
  redirect: '. Send it to the final URL',
  takenName: (name?: string): string => `: rename it, and add { key: '${name}' }`,
  unknownField: ': declare it, or send it in $raw',
  wholeResource: '. Send changes(before, after)',
}

const AIDS = {
  advice: ADVICE,
  freezeDeeply,
  warnIfEdited,
  warnOfEditedTargets,
  warnOfNearMisses,
  warnOfNoLastPage: (log: (entry: { level: 'warn'; domain: 'request'; message: string }) => void): void =>
    log({
      level: 'warn',
      domain: 'request',
      message:
        'last() did nothing: the response does not say where the list ends. Have the server send a last link, or use next()',
    }),
  print: (warning: string): void => console.warn(`[sideload] ${warning}`),
}

export type Aids = typeof AIDS

/**
 * What only helps a developer, or `undefined` in production. Nothing else may refer to an aid: a bundler then drops
 * them all with the one branch below. Reading `process.env` is slow, so a hot path keeps the result. A function that
 * returned a boolean would leave the aids in the bundle.
 */
export function development(): Aids | undefined {
  try {
    // Bundlers replace this very expression and leave `process` undefined, so `typeof` cannot guard it.
    if (process.env.NODE_ENV !== 'production') return AIDS
  } catch {
    // With neither a bundler nor `process`, nothing says that this is development.
  }
  return undefined
}

/** The end of an error's message, which production does without. */
export function advice(topic: keyof typeof ADVICE, name?: string): string {
  const text = development()?.advice[topic] ?? ''
  return typeof text === 'string' ? text : text(name)
}

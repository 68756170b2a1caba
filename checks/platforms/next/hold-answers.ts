type Handler = (request: Request) => Promise<Response>

export interface HeldAnswers {
  readonly handle: Handler
  /** Holds the next answer for a path, and gives the function that lets it go. */
  readonly hold: (pathname: string) => () => void
}

/** An answer is made at once and held afterwards, so that a write can make it out of date on its way. */
export function holdAnswers(handle: Handler): HeldAnswers {
  const holds = new Map<string, Promise<void>>()
  return {
    async handle(request) {
      const { pathname } = new URL(request.url)
      const held = holds.get(pathname)
      holds.delete(pathname)
      const response = await handle(request)
      await held
      return response
    },
    hold(pathname) {
      let release!: () => void
      holds.set(pathname, new Promise((resolve) => (release = resolve)))
      return release
    },
  }
}

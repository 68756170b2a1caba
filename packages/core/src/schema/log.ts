import { development } from '../document/development'

/** One line for the `log` option. It never holds a header's value. */
export interface LogEntry {
  readonly level: 'debug' | 'warn' | 'error'
  readonly domain: 'request' | 'schema' | 'cache'
  readonly message: string
}

export type Log = (entry: LogEntry) => void

/** A failed request is left out: its error is thrown to the caller. */
export const defaultLog: Log = ({ level, message }) => {
  if (level === 'warn') development()?.print(message)
}

import { reasonFor } from '../api/reason'
import { Message } from './message'

export function LoadError({ what, error, retry }: { what: string; error: Error; retry: () => unknown }) {
  return (
    <Message
      role="alert"
      title={`The ${what} did not load`}
      action={
        <button className="button" onClick={() => retry()}>
          Try again
        </button>
      }
    >
      {reasonFor(error)}
    </Message>
  )
}

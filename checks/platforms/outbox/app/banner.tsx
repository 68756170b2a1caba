import { useOutbox, type Outbox } from '@sideload/react/outbox'

export function Banner({ outbox }: { outbox: Outbox | undefined }) {
  const { waiting, failed } = useOutbox(outbox)
  return (
    <aside>
      <p role="status">{waiting.length > 0 && `${waiting.length} waiting to be saved`}</p>
      <ul aria-label="Not saved">
        {failed.map(({ id, action, type, error, mayBeSaved, retry, discard }) => (
          <li key={id} title={error?.message}>
            The {action} of {type} {mayBeSaved ? 'may not be saved' : 'was not saved'}.{' '}
            <button onClick={retry}>Send again</button> <button onClick={discard}>Discard</button>
          </li>
        ))}
      </ul>
    </aside>
  )
}

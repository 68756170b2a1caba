import type { ReactNode } from 'react'
import { LogTable } from './log-table'
import type { RecordedRequest } from './recorder'
import { useFirst } from './show-more'

/** Brackets and commas are easier to read as they are. */
function readable(url: string): string {
  return url.replace(/%(5B|5D|2C)/g, decodeURIComponent)
}

export function RequestsTab({ requests: all }: { readonly requests: readonly RecordedRequest[] }): ReactNode {
  const [requests, more] = useFirst(all)
  if (requests.length === 0) return <p className="dim">Nothing has been sent since the inspector mounted.</p>
  return (
    <LogTable name="Requests" columns={['Time', 'Request', 'Response', 'Cause']} more={more}>
      {requests.map(({ number, at, method, url, cause, origin, outcome }) => (
        <tr key={number}>
          <td className="dim short">{new Date(at).toTimeString().slice(0, 8)}</td>
          <td>
            <code>
              <b>{method}</b> {readable(url)}
            </code>
          </td>
          <td
            className={`short ${!outcome ? 'sending' : Number(outcome.status) < 400 ? 'confirmed' : 'failed'}`}
          >
            {outcome?.status ?? 'waiting'} {outcome && <span className="dim">{outcome.milliseconds} ms</span>}
          </td>
          <td>
            {cause} <code className="dim origin">{origin}</code>
          </td>
        </tr>
      ))}
    </LogTable>
  )
}

import { fieldName, toStorable, type Connection } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import type { Write } from '../writes/write'
import type { WriteQueue } from '../writes/write-queue'
import { LogTable } from './log-table'
import type { Recorder } from './recorder'
import { useFirst } from './show-more'
import { nameWrite } from './wording'

interface Props {
  readonly model: Connection['model']
  readonly queue: Pick<WriteQueue<Write>, 'aheadOf'>
  readonly recorder: Pick<Recorder, 'writes' | 'triesOf'>
}

export function WritesTab({ model, queue, recorder }: Props): ReactNode {
  const [writes, more] = useFirst(recorder.writes)
  if (writes.length === 0) return <p className="dim">Nothing has been written.</p>

  const awaitedBy = (write: Write): string => {
    if (write.state === 'sending') return 'the answer'
    if (write.state !== 'waiting') return ''
    const ahead = queue.aheadOf(write).map(({ plan }) => nameWrite(plan))
    if (write.isSent) return 'the response to the update that took it along'
    if (write.isDelayed) return 'its delay to end'
    if (ahead.length > 0)
      return ahead.slice(0, 3).join(', ') + (ahead.length > 3 ? ` and ${ahead.length - 3} more` : '')
    if (!onlineManager.isOnline() && write.plan.networkMode !== 'always') return 'the network'
    return recorder.triesOf(write) > 0
      ? 'its next try'
      : 'onMutate, 16 open writes, or the outbox: its backlog, a pause or another tab'
  }
  // Only what may be kept is shown, which leaves out `writeOnly` values and an action's body.
  const fieldsOf = ({ plan }: Write): string =>
    plan.operations
      .slice(0, 10)
      .map((operation) => toStorable(model, operation).resource)
      .flatMap(({ type, attributes = {}, relationships = {} }) => [
        ...Object.entries(attributes).map(
          ([key, value]) => `${fieldName(model, type, key)}: ${JSON.stringify(value).slice(0, 80)}`,
        ),
        ...Object.keys(relationships).map((key) => fieldName(model, type, key)),
      ])
      .join(', ')
  return (
    <LogTable name="Writes" columns={['Write', 'State', 'Waits for', 'Fields']} more={more}>
      {writes.map((write, index) => (
        <tr key={index}>
          <th scope="row">{nameWrite(write.plan)}</th>
          <td className={`short ${write.state}`}>{write.state === 'sending' ? 'sent' : write.state}</td>
          <td className="awaited">{awaitedBy(write)}</td>
          <td>
            <code>{fieldsOf(write)}</code>
          </td>
        </tr>
      ))}
    </LogTable>
  )
}

import { connectionOf, type Connection } from '@sideload/core/internal'
import { useQueryClient, type QueryClient } from '@tanstack/react-query'
import { useId, useState, useSyncExternalStore, type KeyboardEvent, type ReactNode } from 'react'
import type { Binding } from '../cache/binding'
import { getBinding } from '../cache/get-binding'
import { isServer } from '../cache/is-server'
import { Recorder } from './recorder'
import { RequestsTab } from './requests-tab'
import { ResourcesTab, type ResourcesView } from './resources-tab'
import { STYLES } from './styles'
import { WritesTab } from './writes-tab'

/** The props of `Inspector`. */
export interface InspectorProps {
  /** The client that the hooks were made from. */
  readonly client: object
  /** By default it follows the system. */
  readonly theme?: 'light' | 'dark' | undefined
  /** Renders nothing, and still records requests and writes. */
  readonly hidden?: boolean | undefined
}

const TABS = ['Resources', 'Writes', 'Requests'] as const

const recorders = /* @__PURE__ */ new WeakMap<Binding, Recorder>()

/** It starts during the first render, before any hook's effect has sent a request, and goes on while the panel is closed. */
function recorderOf(queryClient: QueryClient, connection: Connection, binding: Binding): Recorder {
  if (!recorders.has(binding)) recorders.set(binding, new Recorder(queryClient, binding))
  const recorder = recorders.get(binding)!
  recorder.watch(connection)
  return recorder
}

export function Panel(props: InspectorProps): ReactNode {
  return isServer() ? null : <BrowserPanel {...props} />
}

function BrowserPanel({ client, theme, hidden }: InspectorProps): ReactNode {
  const queryClient = useQueryClient()
  const connection = connectionOf(client)
  const binding = getBinding(queryClient, connection)
  const recorder = recorderOf(queryClient, connection, binding)
  const version = useSyncExternalStore(
    recorder.subscribe,
    () => (hidden ? undefined : recorder.version),
    () => undefined,
  )
  const [tab, setTab] = useState<(typeof TABS)[number]>('Resources')
  const [view, onView] = useState<ResourcesView>({ type: '', search: '' })
  const id = useId()
  // It is hidden, or it hydrates what the server rendered, which is nothing.
  if (version === undefined) return null

  const moveByKey = (event: KeyboardEvent<HTMLElement>): void => {
    const at = TABS.indexOf(tab)
    const to = { ArrowLeft: at + TABS.length - 1, ArrowRight: at + 1, Home: 0, End: TABS.length - 1 }[
      event.key
    ]
    if (to === undefined) return
    event.preventDefault()
    setTab(TABS[to % TABS.length]!)
    event.currentTarget.querySelectorAll('button')[to % TABS.length]!.focus()
  }
  const { store, queries, queue } = binding
  const { model } = connection
  return (
    <section
      className="sideload"
      aria-label="Sideload inspector"
      style={{ colorScheme: theme ?? 'light dark' }}
    >
      <style>{STYLES}</style>
      <div role="tablist" onKeyDown={moveByKey}>
        {TABS.map((name) => (
          <button
            key={name}
            id={`${id}-${name}`}
            type="button"
            role="tab"
            aria-selected={name === tab}
            aria-controls={id}
            tabIndex={name === tab ? 0 : -1}
            onClick={() => setTab(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${tab}`}>
        {tab === 'Resources' && <ResourcesTab {...{ model, store, queries, version, view, onView }} />}
        {tab === 'Writes' && <WritesTab {...{ model, queue, recorder }} />}
        {tab === 'Requests' && <RequestsTab requests={recorder.requests} />}
      </div>
    </section>
  )
}

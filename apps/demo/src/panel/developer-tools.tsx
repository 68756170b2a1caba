import { Inspector } from '@sideload/react/devtools'
import { ReactQueryDevtoolsPanel } from '@tanstack/react-query-devtools'
import { client } from '../api'

export const TOOLS = ['Inspector', 'TanStack devtools'] as const

export type Tool = (typeof TOOLS)[number]

/** Both render nothing in a production build. The inspector stays mounted, so that it misses no request. */
export function DeveloperTools({ shown, onClose }: { shown: Tool | undefined; onClose: () => void }) {
  return (
    <div className="devtools" hidden={!shown}>
      <button className="button" onClick={onClose}>
        Close
      </button>
      <Inspector client={client} hidden={shown !== 'Inspector'} />
      {shown === 'TanStack devtools' && <ReactQueryDevtoolsPanel style={{ height: '100%' }} />}
    </div>
  )
}

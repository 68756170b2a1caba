import { useRef, useState } from 'react'
import { useOnline } from '../ui/use-online'
import { Conditions } from './conditions'
import { DeveloperTools, TOOLS, type Tool } from './developer-tools'
import './panel.css'
import { resetDemo } from './reset-demo'

const hasRoomBeside = () => matchMedia('(width >= 66rem)').matches

export function NetworkPanel() {
  const [isOpen, setOpen] = useState(hasRoomBeside)
  const [tool, setTool] = useState<Tool>()
  const toggle = useRef<HTMLButtonElement>(null)
  const isOnline = useOnline()

  function show(next: Tool | undefined) {
    setTool(next)
    if (!hasRoomBeside()) setOpen(false)
    // The button that was pressed may be about to go.
    if (!next || !hasRoomBeside()) toggle.current?.focus()
  }

  return (
    <aside className="panel" aria-label="Network">
      <button
        ref={toggle}
        className="button panel-toggle"
        aria-expanded={isOpen}
        data-online={isOnline}
        onClick={() => setOpen(!isOpen)}
      >
        {isOnline ? 'Network' : 'Network: offline'}
      </button>
      {isOpen && (
        <div className="panel-body">
          <header>
            <h2>Try a bad connection</h2>
            <p>Go offline, move a card or write something, and reload. It is sent when you are back.</p>
          </header>
          <Conditions />
          <header>
            <h2>Start again</h2>
            <p>The server is a mock that keeps its data in this browser.</p>
          </header>
          <button className="button" onClick={resetDemo}>
            Reset the demo
          </button>
          {import.meta.env.DEV && (
            <>
              <header>
                <h2>See inside</h2>
                <p>What is cached, what waits, and why each request was sent.</p>
              </header>
              <div className="actions">
                {TOOLS.map((name) => (
                  <button
                    key={name}
                    className="button"
                    aria-expanded={name === tool}
                    onClick={() => show(name === tool ? undefined : name)}
                  >
                    {name}
                  </button>
                ))}
              </div>
            </>
          )}
        </div>
      )}
      <DeveloperTools shown={tool} onClose={() => show(undefined)} />
    </aside>
  )
}

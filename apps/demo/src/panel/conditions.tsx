import { useSyncExternalStore } from 'react'
import { network } from '../backend/network'

const SWITCHES = [
  ['isOffline', 'Go offline'],
  ['refusesNextWrite', 'Refuse the next write'],
  ['holdsWrites', 'Hold writes until unticked'],
  ['isDown', 'Take the server down'],
] as const

export function Conditions() {
  const conditions = useSyncExternalStore(network.subscribe, network.get)

  return (
    <div className="conditions">
      <label className="latency">
        Latency <span aria-hidden>{conditions.latency} ms</span>
        <input
          type="range"
          max={3000}
          step={100}
          value={conditions.latency}
          aria-valuetext={`${conditions.latency} milliseconds`}
          onChange={(event) => network.set({ latency: event.target.valueAsNumber })}
        />
      </label>
      {SWITCHES.map(([name, label]) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={conditions[name]}
            onChange={(event) => network.set({ [name]: event.target.checked })}
          />
          {label}
        </label>
      ))}
    </div>
  )
}

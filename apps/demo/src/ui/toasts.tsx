import { useSyncExternalStore } from 'react'

export const TOAST_TIME = 6000

interface Toast {
  id: string
  text: string
  undo?: () => void
}

let toasts: readonly Toast[] = []
const listeners = new Set<() => void>()

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

function show(next: readonly Toast[]) {
  toasts = next
  listeners.forEach((listener) => listener())
}

const close = (id: string) => show(toasts.filter((one) => one.id !== id))

/** Shows a line for a few seconds, on whichever page the user goes to. */
export function toast(text: string, undo?: () => void): void {
  const id = crypto.randomUUID()
  show([...toasts, { id, text, undo }])
  setTimeout(() => close(id), TOAST_TIME)
}

export function Toasts() {
  return useSyncExternalStore(subscribe, () => toasts).map(({ id, text, undo }) => (
    <p key={id} className="toast">
      {text}
      {undo && (
        <button
          onClick={() => {
            close(id)
            undo()
          }}
        >
          Undo
        </button>
      )}
    </p>
  ))
}

import { Accessibility, defaultPreset, KeyboardSensor, PointerSensor, type Draggable } from '@dnd-kit/dom'
import { isSortable } from '@dnd-kit/react/sortable'

/** A pointer takes a card anywhere, and a finger after a short hold. The keyboard takes it by its handle. */
export const sensors = [
  PointerSensor.configure({ activatorElements: ({ element }) => [element], preventActivation: () => false }),
  KeyboardSensor,
]

interface Drag {
  operation: { source: Draggable | null }
  canceled?: boolean
}

const placeOf = ({ operation: { source } }: Drag) =>
  isSortable(source) ? `${source.data.title}: ${source.group}, place ${source.index + 1}.` : ''

/** By default, a screen reader would be told the cards' ids. */
export const plugins = [
  ...defaultPreset.plugins,
  Accessibility.configure({
    announcements: {
      dragstart: (drag: Drag) => `Picked up ${placeOf(drag)}`,
      dragover: placeOf,
      dragend: (drag: Drag) => (drag.canceled ? 'The move was cancelled.' : `Dropped ${placeOf(drag)}`),
    },
  }),
]

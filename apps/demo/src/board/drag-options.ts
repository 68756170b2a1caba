import { defaultCollisionDetection, type CollisionDetector } from '@dnd-kit/collision'
import {
  Accessibility,
  defaultPreset,
  KeyboardSensor,
  PointerSensor,
  type Draggable,
  type Droppable,
} from '@dnd-kit/dom'
import { isSortable } from '@dnd-kit/react/sortable'

/** A pointer takes a card anywhere, and a finger after a short hold. The keyboard takes it by its handle. */
export const sensors = [
  PointerSensor.configure({ activatorElements: ({ element }) => [element], preventActivation: () => false }),
  KeyboardSensor,
]

/**
 * A column takes a drop only where no card does. A low `collisionPriority` would do that too, but the arrow keys
 * would then pass over an empty column.
 */
export const behindCards: CollisionDetector = (input) => {
  const collision = defaultCollisionDetection(input)
  return collision && { ...collision, priority: 0 }
}

interface Drag {
  operation: { source: Draggable | null; target: Droppable | null }
  canceled?: boolean
}

/** Such as "The kettle: draft, place 2." The target is a card, or a column. */
function describe({ operation: { source, target } }: Drag): string {
  const card = isSortable(target) ? target : isSortable(source) && !target ? source : undefined
  const place = card ? `${card.group}, place ${card.index + 1}` : target?.id
  return `${source?.data.title}: ${place}.`
}

/** By default, a screen reader would be told the cards' ids. */
export const plugins = [
  ...defaultPreset.plugins,
  Accessibility.configure({
    announcements: {
      dragstart: (drag: Drag) => `Picked up ${describe(drag)}`,
      dragover: describe,
      dragend: (drag: Drag) => (drag.canceled ? 'The move was cancelled.' : `Dropped ${describe(drag)}`),
    },
  }),
]

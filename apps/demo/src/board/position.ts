/** A position above every card that was placed before now. */
export const topPosition = (): number => -Date.now() / 1000

/** The position for a card that is dropped at `index` among `others`. No other card has to be written. */
export function positionAt(
  index: number,
  others: readonly { position?: number }[],
  { hasNext }: { hasNext: boolean },
): number {
  // Below the last loaded card is a page that has not loaded, where the card would be out of sight.
  const place = hasNext ? Math.min(index, others.length - 1) : index
  const above = others[place - 1]?.position
  const below = others[place]?.position
  if (above === undefined) return below === undefined ? 0 : below - 1
  return below === undefined ? above + 1 : (above + below) / 2
}

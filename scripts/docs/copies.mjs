import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../workspace.mjs'

/** A line that is only a link to a file, such as [`app/page.tsx`](../apps/next/app/page.tsx). */
const CAPTION = /^\[`[^`]+`\]\(([^)\s]+)\)$/

/** The file of which a block is a copy: the one in the caption above it, with an empty line between. */
function originalOf(page, block) {
  const caption = page.prose.find(({ line }) => line === block.line - 3)
  const target = CAPTION.exec(caption?.text ?? '')?.[1]
  return target && join(dirname(page.path), decodeURIComponent(target))
}

/** The page without its copies. Their own app type-checks them, with packages that the workspace does not have. */
export function withoutCopies(page) {
  return { ...page, blocks: page.blocks.filter((block) => !originalOf(page, block)) }
}

/** The blocks that differ from the file in their caption, each placed at the first line that does. */
export function checkCopies(page) {
  return page.blocks.flatMap((block) => {
    const path = originalOf(page, block)
    if (!path) return []
    if (!existsSync(join(root, path)))
      return `${page.path}:${block.line}: there is no ${path} to compare with`
    const wanted = readFileSync(join(root, path), 'utf8').split(/\r?\n/)
    const shown = block.code.split('\n')
    const at = (wanted.length > shown.length ? wanted : shown).findIndex((_, at) => wanted[at] !== shown[at])
    if (at < 0) return []
    const [expected, got] = [wanted[at], shown[at]].map((text) => JSON.stringify(text) ?? 'the end')
    return `${page.path}:${block.line + at}: expected ${expected}, as in ${path}:${at + 1}, got ${got}`
  })
}

import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** Starts the `chromium` on the `PATH`, or the browser at `CHROMIUM`. */
export function launch() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync)
  if (!executablePath) throw new Error("Expected chromium on PATH, or the browser's path in CHROMIUM")
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}

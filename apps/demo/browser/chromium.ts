import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/** Where Chromium is, and how to start it. Playwright and Puppeteer both take this. */
export function launchOptions() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync)
  if (!executablePath)
    throw new Error(`None of ${NAMES.join(', ')} is on PATH. Set CHROMIUM to the browser's path.`)

  return {
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  }
}

export const launch = () => chromium.launch(launchOptions())

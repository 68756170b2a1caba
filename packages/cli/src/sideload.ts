#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { run, type Host } from './command/run'

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await run(process.argv.slice(2), {
  folder: process.cwd(),
  manifest: JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as Host['manifest'],
  writeOut: (text) => process.stdout.write(text),
  writeError: (text) => process.stderr.write(text),
})

import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.mjs'

/** Runs a command to its end. `output` is all that it printed. */
export function run(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity }
  const { status, stdout, stderr, error } = spawnSync(command, args, options)
  if (error) throw error
  return { ok: status === 0, stdout, output: `${stdout}${stderr}`.trim() }
}

/** What a command prints, where its failure would leave nothing to check. */
export function outputOf(cwd, command, args) {
  const { ok, stdout, output } = run(cwd, command, args)
  if (!ok) throw new Error(`Failed in ${cwd}: ${command} ${args.join(' ')}\n${output}`)
  return stdout
}

/** The path of a tool that today's workspace has installed. */
export const tool = (name) => join(root, 'node_modules/.bin', name)

import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

if (!process.env.SIDELOAD_APP)
  throw new Error('Expected SIDELOAD_APP to be the folder of an installed app. Use npm run test:platforms')

/** The copy of the app under test, with the packed packages in it. */
export const app: string = process.env.SIDELOAD_APP

/** Runs a program in that copy. A failure has all that it printed. */
export async function runInApp(program: string, args: string[], env: object = {}): Promise<void> {
  const options = { cwd: app, env: { ...process.env, NODE_ENV: 'production', ...env }, maxBuffer: Infinity }
  await promisify(execFile)(program, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
}

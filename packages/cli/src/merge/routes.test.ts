import { expect, it } from 'vitest'
import { generate } from '../../test/command'
import { answering, listing, many, openApi, resource } from '../../test/descriptions'

const task = resource('task')
const item = { get: answering(task) }

it.each([
  [undefined, { '/task': listing(task) }],
  ['v1/tasks', { '/v1/search': listing(task), '/v1/tasks': listing(task) }],
  ['todos', { '/todos/latest': listing(task), '/todos/{todo_id}': item }],
  ['tasks/', { '/tasks/': listing(task), '/tasks/{id}/': item }],
  ['tasks', { '/teams/{id}/tasks': listing(task), '/tasks/{id}': item }],
  ['teams/{teamId}/tasks', { '/teams/{id}/tasks': listing(task) }],
  [
    undefined,
    { '/teams': listing(resource('teams', {}, { tasks: many('task') })), '/teams/{id}/tasks': listing(task) },
  ],
])('chooses the path %s', async (path, paths) => {
  expect((await generate(openApi(paths))).types.task.path).toBe(path)
})

it('reports the server URL with its variables filled in, and without its password', async () => {
  const servers = [
    { url: 'https://ada:hunter2@a.example/{version}/', variables: { version: { default: 'v3' } } },
  ]
  const { report, types } = await generate({ ...openApi({ '/tasks': listing(task) }), servers })
  expect(report).toContain("baseUrl: 'https://a.example/v3'")
  expect(types.task.path).toBe('tasks')
})

import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { createBlog } from '../../../apps/next/mock/blog'
import { listen, type Listening } from '../../../apps/next/mock/listen'
import { openTab } from '../open-tab'
import { holdAnswers } from './hold-answers'
import { startNext } from './start-next'

const FIRST_PAGE = ['Alder by Ada', 'Birch by Grace', 'Cedar by Ada']
const SECOND_PAGE = ['Dogwood by Grace', 'Elm by Ada', 'Fir by Grace']
const COMMENTS = ['Grace: Is that the one by the river?', 'Ada: The very same.']

const blog = createBlog()
const answers = holdAnswers(blog.handle)
let api: Listening
let next: Listening

beforeAll(async () => void (api = await listen(answers.handle)))
afterAll(() => api.close())
beforeEach(blog.reset)

function hold(path: string): () => void {
  const release = answers.hold(`/api${path}`)
  onTestFinished(release)
  return release
}

function requestsBy(sender: 'browser' | 'server'): string[] {
  return blog.requests
    .filter(({ url }) => url.pathname.startsWith('/api/'))
    .filter(({ headers }) => /Chrome/.test(headers.get('user-agent') ?? '') === (sender === 'browser'))
    .map(({ method, path }) => `${method} ${path}`)
}

/** Opens a page as Ada, and does not wait for the end of its stream. */
async function visit(path: string) {
  const tab = await openTab(next.origin)
  const { page } = tab
  await page.context().addCookies([{ name: 'session', value: '1', url: next.origin, httpOnly: true }])
  const response = await page.goto(path, { waitUntil: 'commit' })

  /** Waits until React has taken an element over. Before that, a click on it would be lost. */
  async function hydrated(role: 'button' | 'link' | 'list', name: string) {
    const element = page.getByRole(role, { name, exact: true })
    const keys = () => element.evaluate((node) => Object.keys(node).join())
    await expect.poll(keys).toContain('__reactProps')
    return element
  }
  const click = async (role: 'button' | 'link', name: string) => (await hydrated(role, name)).click()

  async function submit(label: string, text: string, name: string) {
    const button = await hydrated('button', name)
    await page.getByRole('textbox', { name: label }).fill(text)
    await button.click()
  }
  return {
    ...tab,
    hydrated,
    click,
    submit,
    /** The document as it was sent, without the data in its scripts. */
    markup: async () => (await response!.text()).replace(/<script.*?<\/script>|<!--.*?-->/gs, ''),
    heading: () => page.getByRole('heading').textContent(),
    async rename(name: string) {
      const saved = page.waitForResponse('/api/people/1')
      await submit('New name', name, 'Rename')
      await (await saved).finished()
      await page.getByText(`Signed in as ${name}`).waitFor()
    },
  }
}

// Only the development server has React's warnings, StrictMode, and its own checks of what is prerendered.
describe.each(['start', 'dev'] as const)('next %s', (command) => {
  beforeAll(async () => {
    next = await startNext(command, api.origin)
    // The development server compiles a route on its first visit, which can take longer than a test waits.
    for (const path of ['/', '/about', '/articles/1']) await (await fetch(next.origin + path)).text()
  })
  afterAll(() => next?.close())

  it('prefetches with the cookie, and the browser asks for nothing but the next page', async () => {
    const { markup, click, rows } = await visit('/')
    expect(await markup()).toMatch(/Signed in as Ada/)
    expect(await markup()).toMatch(/Alder<\/a> by Ada/)
    await click('button', 'More')
    await expect.poll(() => rows('Articles')).toEqual([...FIRST_PAGE, ...SECOND_PAGE])
    expect(requestsBy('browser')).toEqual(['GET /articles'])
  })

  it('shows no reader what another was sent, and sends no cookie back', async () => {
    const ask = async (cookie: string) => (await fetch(next.origin, { headers: { cookie } })).text()
    const [ada, nobody] = await Promise.all([ask('session=1; secret=hunter2'), ask('')])
    expect([ada.includes('Signed in as'), ada.includes('hunter2')]).toEqual([true, false])
    expect([nobody.includes('Signed in as'), nobody.includes('Sign in')]).toEqual([false, true])
  })

  it('reads with the client alone in a server component, on each request', async () => {
    blog.db.update('people', { id: '2', name: 'Grace Hopper' })
    expect(await (await visit('/about')).markup()).toContain('edited by Grace Hopper')
  })

  it('gives the metadata and the page one request', async () => {
    const { page, heading, markup } = await visit('/articles/1')
    await markup()
    await expect.poll(() => page.title()).toBe('Alder')
    expect(await heading()).toBe('Alder')
    expect(requestsBy('server').filter((line) => line === 'GET /articles/1')).toHaveLength(1)
  })

  it('says that an article is not found', async () => {
    const { page } = await visit('/articles/99')
    await page.getByText('This page could not be found').waitFor()
  })

  it('streams the comments after the article, with no request from the browser', async () => {
    const release = hold('/comments')
    const { page, hydrated, rows, markup } = await visit('/articles/1')
    await hydrated('button', 'Save')
    await page.getByText('Loading comments').waitFor()
    release()
    await hydrated('list', 'Comments')
    expect(await rows('Comments')).toEqual(COMMENTS)
    expect(await markup()).toContain(COMMENTS[1])
    expect(requestsBy('browser')).toEqual([])
  })

  it.each([
    ['an awaited prefetch', '/', '/articles', 'Articles', 'Alder</a> by Ada<', 'Alder by Augusta'],
    ['a streamed prefetch', '/articles/1', '/comments', 'Comments', COMMENTS[1], 'Augusta: The very same.'],
  ])(
    'hydrates %s that arrives after a write, then shows the write',
    async (_, path, held, list, sent, shown) => {
      const release = hold(held)
      const { rename, rows, markup } = await visit(path)
      await expect.poll(() => requestsBy('server')).toContain(`GET ${held}`)
      await rename('Augusta')
      release()
      expect(await markup()).toContain(sent)
      await expect.poll(() => rows(list)).toContain(shown)
    },
  )

  it('shows what a server action wrote, also in a list that was loaded before', async () => {
    const { page, click, submit, heading, rows } = await visit('/')
    await click('link', 'Alder')
    await submit('New title', 'Black alder', 'Save')
    await expect.poll(heading).toBe('Black alder')
    await expect.poll(() => page.title()).toBe('Black alder')
    await page.goBack()
    await expect.poll(() => rows('Articles')).toContain('Black alder by Ada')
    expect(requestsBy('server')).toContain('PATCH /articles/1')
    expect(requestsBy('browser')).toEqual([])
  })

  it('shows why a server action was refused', async () => {
    const { page, submit, heading } = await visit('/articles/1')
    await submit('New title', 'Alder'.repeat(9), 'Save')
    await page.getByText('A title has at most 40 characters').waitFor()
    expect(await heading()).toBe('Alder')
  })

  it('keeps the loaded pages through router.refresh(), and pages on', async () => {
    const { click, rows } = await visit('/')
    await click('button', 'More')
    await expect.poll(() => rows('Articles')).toHaveLength(6)
    blog.db.update('articles', { id: '1', title: 'Grey alder' })
    await click('button', 'Refresh')
    const refreshed = ['Grey alder by Ada', ...FIRST_PAGE.slice(1), ...SECOND_PAGE]
    await expect.poll(() => rows('Articles')).toEqual(refreshed)
    await click('button', 'More')
    await expect.poll(() => rows('Articles')).toEqual([...refreshed, 'Ginkgo by Ada'])
  })

  it('loads in the browser what an awaited prefetch failed to', async () => {
    blog.failNext({ path: '/articles' }, { status: 503 })
    const { rows, markup } = await visit('/')
    expect(await markup()).not.toContain('Alder')
    await expect.poll(() => rows('Articles')).toEqual(FIRST_PAGE)
    expect(requestsBy('browser')).toEqual(['GET /articles'])
  })

  it('takes a streamed prefetch that fails to the error page, which can try again', async () => {
    blog.failNext({ path: '/comments' }, { status: 503 })
    const release = hold('/comments')
    const { hydrated, rows, problems } = await visit('/articles/1')
    await hydrated('button', 'Save')
    expect(problems).toEqual([])
    release()
    const tryAgain = await hydrated('button', 'Try again')
    // React reports every error that a boundary catches.
    problems.length = 0
    await tryAgain.click()
    await expect.poll(() => rows('Comments')).toEqual(COMMENTS)
  })
})

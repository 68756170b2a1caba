import axe from 'axe-core'
import { expect, test } from 'vitest'
import { LOAF, visit, writeDraft } from './visit'

const SCREENS = [
  ['light', 'desktop', { width: 1280, height: 800 }],
  ['dark', 'desktop', { width: 1280, height: 800 }],
  ['light', 'phone', { width: 320, height: 640 }],
  ['dark', 'phone', { width: 320, height: 640 }],
]

async function audit(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
  const problems = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  const overflows = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)
  return overflows ? [...problems, 'scrolls sideways'] : problems
}

test.each(SCREENS)(
  'no page has a serious axe finding or scrolls sideways: %s, %s',
  async (colorScheme, device, viewport) => {
    const options = { colorScheme, viewport, reducedMotion: 'reduce', refusals: [404, 422, 503] }
    const { page, link, button, heading, textbox, checkbox, tab } = await visit('/articles/0', options)
    await page.evaluate(axe.source)

    async function check(name, sign) {
      await sign.waitFor()
      expect.soft(await audit(page), name).toEqual([])
    }
    async function toggle(condition) {
      if (device === 'phone') await button(/^Network/).click()
      await checkbox(condition).click()
      if (device === 'phone') await button(/^Network/).click()
    }

    await check('not found', heading('There is no such article'))
    await link('Commonplace').click()
    await check('feed', heading(LOAF.title))
    await link(LOAF.title).click()
    await button('Change tags').click()
    await check('article', button('Show older comments'))

    await link('Edit').click()
    await textbox('Title').fill('Long'.repeat(30))
    await check('refused edit', page.locator('[aria-invalid]'))
    await toggle('Go offline')
    await textbox('Title').fill('Long'.repeat(31))
    await link('Done').click()
    await check('waiting edit', page.getByText('1 change is waiting'))
    await toggle('Go offline')
    await check('failed edit', link('Back to your text'))
    await link('Back to your text').click()
    await check('restored edit', button('Save mine'))
    await button('Discard mine').click()

    await link('Write').click()
    await check('new article', button('Save draft'))
    await button('Discard').click()
    await check('board', heading('Published 92'))
    await link('Commonplace').click()
    await writeDraft({ link, button, heading, textbox }, 'Building a boat')
    await link('Building a boat').click()
    await check('draft', button('Publish'))
    await link('Your page, MS').click()
    await button('Rename').click()
    await check('author', page.getByRole('article').first())

    await link('Commonplace').click()
    await page.getByRole('searchbox').fill('zeppelin')
    await check('no results', page.getByText('Nothing matches'))
    await toggle('Take the server down')
    await page.getByRole('searchbox').fill('bread')
    await check('failed read', button('Try again'))
    if (device === 'phone') await button(/^Network/).click()
    await check('panel', checkbox('Go offline'))
    await button('Inspector').click()
    await button(/^articles 1200/).click()
    for (const name of ['Resources', 'Writes', 'Requests']) {
      await tab(name).click()
      await check(name, page.getByRole('tabpanel', { name }).getByRole('table'))
    }
  },
)

test('an article can be reached and commented on by keyboard alone, with the focus always visible', async () => {
  const { page, link, button, textbox, writes } = await visit('/')
  async function tabTo(target) {
    await target.waitFor()
    for (let presses = 0; presses < 20; presses++) {
      await page.keyboard.press('Tab')
      expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe('solid')
      if (await target.evaluate((element) => element === document.activeElement)) return
    }
    expect.fail(`Tab does not reach ${target}`)
  }

  await tabTo(link('Skip to content'))
  await page.keyboard.press('Enter')
  await tabTo(link(LOAF.title))
  await page.keyboard.press('Enter')
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe('MAIN')
  await tabTo(textbox('Add a comment'))
  await page.keyboard.type('No mouse needed.')
  await tabTo(button('Post comment'))
  await page.keyboard.press('Enter')

  await expect.poll(writes).toEqual(['POST /api/comments 201'])
})

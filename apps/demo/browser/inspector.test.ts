import { expect, test } from 'vitest'
import { visit } from './visit'

async function inspect(options) {
  const app = await visit('/browser/inspector-page/index.html', options)
  await app.button('Show more of 10000').waitFor()
  return app
}

const focused = (page) =>
  page.evaluate(() => {
    const { ariaLabel, textContent } = document.activeElement
    const { outlineStyle } = getComputedStyle(document.activeElement)
    return outlineStyle === 'solid' ? (ariaLabel ?? textContent).replace(/\s+/g, ' ').trim() : 'no ring'
  })

test('every part is reached by keyboard alone, with the focus always visible', async () => {
  const { page, button } = await inspect()
  async function press(...steps) {
    for (const [key, expected] of steps) {
      await page.keyboard.press(key)
      expect(await focused(page), key).toBe(expected)
    }
  }

  await press(['Tab', 'Resources'], ['Tab', 'Type'], ['Tab', 'Search'])
  await page.keyboard.type('notes:12')
  await button('Show more of 111').waitFor()
  await press(
    ['Tab', 'notes 12 Note 12.'],
    ['End', 'notes 1288 Note 1288.'],
    ['Home', 'notes 12 Note 12.'],
    ['ArrowDown', 'notes 120 Note 120.'],
    ['Tab', 'Show more of 111'],
    ['Enter', 'All 111 are shown'],
    ['Tab', 'Resource'],
    ['Tab', 'people 1'],
    ['Enter', 'people 1'],
  )
  await page.getByRole('cell', { name: '"Ada"' }).waitFor()

  await page.evaluate(() => window.update({ id: '1', name: 'Adèle' }))
  await page.getByRole('cell', { name: '"Adèle"' }).waitFor()
  await press(
    ['Shift+Tab', 'Resource'],
    ['Shift+Tab', 'All 111 are shown'],
    ['Shift+Tab', 'notes 12 Note 12.'],
    ['Shift+Tab', 'Search'],
    ['Shift+Tab', 'Type'],
    ['Shift+Tab', 'Resources'],
    ['ArrowRight', 'Writes'],
    ['Tab', 'Writes, newest first'],
    ['Shift+Tab', 'Writes'],
    ['End', 'Requests'],
    ['Tab', 'Requests, newest first'],
  )
})

test('no header or writeOnly value is in any tab, while a write is pending or after it', async () => {
  const { page, tab, button } = await inspect()
  await page.getByRole('combobox').selectOption('people')
  await button('people 1 Ada').click()
  async function expectNoSecret(signs) {
    for (const [name, sign] of Object.entries(signs)) {
      await tab(name).click()
      await page.getByRole('cell', { name: sign }).first().waitFor()
      expect(await page.getByRole('tabpanel').innerHTML()).not.toMatch(/SECRET|password/)
    }
  }

  await page.evaluate(() => {
    const held = new Promise((resolve) => (window.release = resolve))
    window.api.setDelay(() => held)
    window.update({ id: '1', name: 'Adèle', password: 'SECRET' })
  })
  await expectNoSecret({ Resources: 'Adèle', Writes: 'the answer', Requests: 'PATCH' })
  await page.evaluate(() => window.release())
  await expectNoSecret({ Writes: 'confirmed', Requests: 'PATCH', Resources: 'Adèle' })

  const sent = await page.evaluate(() => {
    const { headers, body } = window.api.requests.find(({ method }) => method === 'PATCH')
    return [headers.get('authorization'), headers.get('x-key'), body.data.attributes.password]
  })
  expect(sent).toEqual(['SECRET', 'SECRET', 'SECRET'])
})

test('10,000 resources take fewer than 1,000 elements, and the last of them can be found', async () => {
  const { page, button } = await inspect()
  await button('notes 0 Note 0.').click()
  await button('people 1').click()
  await button('Show more of 9999').waitFor()
  expect(await page.locator('#root *').count()).toBeLessThan(1000)

  await page.getByRole('searchbox').fill('note 9998')
  await expect
    .poll(() => page.getByRole('list', { name: 'Resources' }).getByRole('button').allInnerTexts())
    .toEqual(['notes 9998 Note 9998.'])
})

test('it looks the same with and without the styles of its page, and fits a phone', async () => {
  const { page, tab, button } = await inspect({ viewport: { width: 320, height: 640 } })
  await button('notes 0 Note 0.').click()
  await page.evaluate(() => window.update({ id: '1', name: 'Adèle' }))
  await tab('Writes').click()
  await page.getByText('confirmed').waitFor()
  await page.addStyleTag({ content: 'body { margin: 0 } #root { height: 100dvh }' })
  const stylesOf = (isStyled) =>
    page.evaluate((isStyled) => {
      document.styleSheets[0].disabled = !isStyled
      return [...document.querySelectorAll('#root :not(style)')].flatMap((element) =>
        [null, '::before'].map((part) => {
          const { font, color, background, margin, padding, border, content, width } = getComputedStyle(
            element,
            part,
          )
          return [element.tagName, font, color, background, margin, padding, border, content, width].join()
        }),
      )
    }, isStyled)

  for (const name of ['Resources', 'Writes', 'Requests']) {
    await tab(name).click()
    expect(await stylesOf(false)).toEqual(await stylesOf(true))
    const overflows = await page
      .locator('.scrolls')
      .evaluateAll((all) => all.map((one) => one.scrollWidth > one.clientWidth))
    expect(overflows).not.toContain(true)
  }
})

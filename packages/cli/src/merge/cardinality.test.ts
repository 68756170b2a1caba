import { describe, expect, it } from 'vitest'
import { fieldsOf, generate, marksOf } from '../../test/command'
import {
  answering,
  arrayOf,
  harOf,
  identifier,
  listing,
  many,
  one,
  openApi,
  ref,
  resource,
} from '../../test/descriptions'

describe.each([
  ['lists', many],
  ['objects', one],
])('where all relationships are described as %s', (_, linkage) => {
  const schemas = {
    club: resource(
      'club',
      {},
      { locker: linkage('locker'), member: linkage('member'), city: linkage('city') },
    ),
    locker: resource('locker', {}, { club: linkage('club'), key: linkage('key') }),
    city: resource('city', {}, { club: linkage('club') }),
  }
  // As in Elide, a related route is a list whatever the relationship is.
  const routes = (parent, key, data) => ({
    [`${parent}/${key}`]: listing(schemas[key] ? ref(key) : resource(key)),
    [`${parent}/relationships/${key}`]: { get: answering(data) },
  })
  const api = openApi(
    {
      '/club': listing(ref('club')),
      ...routes('/club/{id}', 'locker', arrayOf(identifier('locker'))),
      ...routes('/club/{id}', 'member', arrayOf(identifier('member'))),
      ...routes('/club/{id}', 'city', identifier('city')),
      ...routes('/club/{clubId}/locker/{lockerId}', 'key', identifier('key')),
    },
    schemas,
  )

  it('goes by the route of the linkage, at any depth', async () => {
    const { types, report } = await generate(api)
    expect(fieldsOf(types.club)).toEqual({
      locker: 'toMany locker',
      member: 'toMany member',
      city: 'toOne city',
    })
    expect(fieldsOf(types.locker).key).toBe('toOne key')
    expect(report).not.toMatch(/shows its linkage: [^:]*(locker\.key|club\.city)/)
  })

  it('guesses a back reference, which has no route', async () => {
    const { types, report } = await generate(api)
    expect([fieldsOf(types.locker).club, fieldsOf(types.city).club]).toEqual(['toOne club', 'toMany club'])
    expect(report).toContain('by its name, as no input shows its linkage: locker.club, city.club')
  })
})

it('keeps a list with a name in the singular, but doubts it if no relationship is an object', async () => {
  const { types, file } = await generate(
    openApi({ '/posts': listing(resource('posts', {}, { next: many('posts') })) }),
  )
  expect(fieldsOf(types.posts).next).toBe('toMany posts')
  expect(marksOf(file).next).toBe('to-one or to-many is in doubt')
})

it('doubts a relationship whose route says the other', async () => {
  const posts = resource('posts', {}, { next: one('posts'), replies: many('posts') })
  const { file } = await generate(openApi({ '/posts': listing(posts), '/posts/{id}/next': listing(posts) }))
  expect(marksOf(file)).toEqual({ next: 'to-one or to-many is in doubt' })
})

describe('in samples', () => {
  const API = 'https://a.example'
  const club = (relationships) => [`${API}/clubs/1`, { data: { type: 'clubs', id: '1', relationships } }]
  const locker = { type: 'lockers', id: '2', attributes: {} }

  it('takes only the target from the response to a POST on a related route', async () => {
    const lockers = { data: [], links: { related: '/clubs/1/lockers' } }
    const { types } = await generate(
      harOf(club({ lockers }), [`${API}/clubs/1/lockers`, { data: locker }, 201, 'POST']),
    )
    expect(fieldsOf(types.clubs)).toEqual({ lockers: 'toMany lockers' })
  })

  it('does not take a filtered list of one for a to-many', async () => {
    const related = `${API}/lockers?filter[club_id]=1`
    const { types, file } = await generate(
      harOf(club({ safe: { links: { related } } }), [related, { data: [locker] }]),
    )
    expect(fieldsOf(types.clubs)).toEqual({ safe: 'toOne lockers' })
    expect(marksOf(file).safe).toBe('to-one or to-many by its name')
  })

  it('doubts empty linkage that the name contradicts', async () => {
    const { file } = await generate(harOf(club({ city: { data: [] }, towns: { data: [] } })))
    expect(marksOf(file).city).toContain('in doubt')
    expect(marksOf(file).towns).not.toContain('in doubt')
  })
})

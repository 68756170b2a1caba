export const meOptions = { path: 'me' } as const
export const feedOptions = { include: ['author'], page: { size: 3 } } as const
export const articleOptions = { include: ['author'] } as const
export const commentOptions = (article: string) => ({ include: ['author'], filter: { article } }) as const

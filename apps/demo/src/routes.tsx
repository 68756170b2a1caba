import type { RouteObject } from 'react-router'
import { ArticlePage } from './article/article-page'
import { AuthorPage } from './author/author-page'
import { BoardPage } from './board/board-page'
import { EditPage } from './editor/edit-page'
import { WritePage } from './editor/write-page'
import { FeedPage } from './feed/feed-page'
import { Layout } from './layout/layout'
import { NotFound } from './ui/not-found'

export const routes: RouteObject[] = [
  {
    element: <Layout />,
    children: [
      { path: '/', element: <FeedPage /> },
      { path: '/board', element: <BoardPage /> },
      { path: '/write', element: <WritePage /> },
      { path: '/articles/:id', element: <ArticlePage /> },
      { path: '/articles/:id/edit', element: <EditPage /> },
      { path: '/authors/:id', element: <AuthorPage /> },
      { path: '*', element: <NotFound what="page" /> },
    ],
  },
]

import { useEffect } from 'react'
import { useLocation, useNavigate, useParams } from 'react-router'
import { ARTICLE_PARTS, useResource } from '../api'

/** The article in the address. */
export function useArticle(options?: { refetchOnMount: 'always' }) {
  const { id } = useParams()
  // The feed has loaded all of this already, so coming from there needs no request and no spinner.
  const query = useResource('articles', id, { include: ARTICLE_PARTS, ...options })

  // A new article opens under its temporary id. Once it has a real one, that is the address to share or reload.
  const navigate = useNavigate()
  const { pathname, search } = useLocation()
  const realId = query.data?.id
  useEffect(() => {
    // The user may have followed a link whose page has yet to render.
    const isStillHere = window.location.pathname === pathname
    if (id && realId && realId !== id && isStillHere)
      void navigate(pathname.replace(id, realId) + search, { replace: true, preventScrollReset: true })
  }, [id, realId, pathname, search, navigate])

  return query
}

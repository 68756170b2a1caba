import { useEffect, useRef, useState } from 'react'
import { Link, NavLink, Outlet, ScrollRestoration, useLocation } from 'react-router'
import { MY_ID, useResource } from '../api'
import { NetworkPanel } from '../panel/network-panel'
import { Avatar } from '../ui/avatar'
import { Toasts } from '../ui/toasts'
import { Notices } from '../unsaved/notices'
import type { ShownIds } from '../unsaved/use-unsaved'
import { Waiting } from '../unsaved/waiting'
import './layout.css'

export function Layout() {
  const me = useResource('people', MY_ID).data
  const main = useFocusOnNavigation()
  const [shownInForm, setShownInForm] = useState<ShownIds>([])

  return (
    <div className="layout">
      <a className="skip-link button" href="#main">
        Skip to content
      </a>
      <header className="masthead">
        <Link className="wordmark" to="/">
          Commonplace
        </Link>
        <nav aria-label="Site">
          <NavLink className="tab" to="/board">
            Board
          </NavLink>
          <Link className="button" to="/write">
            Write
          </Link>
          <Link
            to={`/authors/${MY_ID}`}
            aria-label={me?.initials ? `Your page, ${me.initials}` : 'Your page'}
          >
            <Avatar person={me} />
          </Link>
        </nav>
      </header>
      <NetworkPanel />
      <Notices except={shownInForm} />
      <main id="main" ref={main} tabIndex={-1}>
        <Outlet context={setShownInForm} />
      </main>
      <div className="corner" role="status">
        <Toasts />
        <Waiting />
      </div>
      <ScrollRestoration />
    </div>
  )
}

/** The link that was followed has gone, so the keyboard starts from the new page, unless that took focus. */
function useFocusOnNavigation() {
  const { pathname } = useLocation()
  const main = useRef<HTMLElement>(null)
  const shown = useRef(pathname)

  useEffect(() => {
    if (shown.current === pathname) return
    shown.current = pathname
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true })
  }, [pathname])

  return main
}

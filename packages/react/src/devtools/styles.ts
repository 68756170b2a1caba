/**
 * Everything starts from the browser's own styles, so that those of the page do not reach in. `:not(#_#_)` matches
 * every element, and gives each rule the weight of two ids.
 */
export const STYLES = `
.sideload:not(#_#_) {
  --ink: light-dark(#1c2024, #e6e8eb);
  --dim: light-dark(#5a626b, #a0a7b0);
  --paper: light-dark(#ffffff, #16181c);
  --shade: light-dark(#f1f3f5, #23262c);
  --line: light-dark(#d7dbe0, #383d45);
  --accent: light-dark(#1550c0, #8ab4ff);
  --pending: light-dark(#7a4b00, #ffcf70);
  --pending-paper: light-dark(#fff3d6, #3a2e12);
  all: initial; direction: ltr;
  display: flex; flex-direction: column; height: 100%; min-height: 12rem; container-type: inline-size;
  color: var(--ink); background: var(--paper); font: 13px/1.45 system-ui, sans-serif; text-align: left;
  & :where(:not(style)) { all: revert; box-sizing: border-box; }
  & ::before, & ::after { all: revert; }
  & :is(button, input, select) { font: inherit; color: inherit; }
  & button { border: 0; padding: 0; background: none; cursor: pointer; text-align: left; }
  & :is(input, select) { min-width: 0; padding: 4px 6px; border: 1px solid var(--line); border-radius: 4px; background: var(--paper); }
  & :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
  & code { font: 12px/1.55 ui-monospace, monospace; overflow-wrap: anywhere; }
  & mark { padding: 0 5px; border-radius: 4px; color: var(--pending); background: var(--pending-paper); font-size: 12px; font-weight: normal; }
  & :is(h3, h4, p) { margin: 0; padding: 8px 10px; font-size: inherit; }
  & ul { margin: 0; padding: 0; list-style: none; }
  & table { width: 100%; border-collapse: collapse; font: inherit; color: inherit; }
  & :is(th, td) { padding: 4px 10px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
  & tbody th { font-weight: 500; }
  & thead th { position: sticky; top: 0; color: var(--dim); background: var(--shade); font-weight: 500; }
  & [role='tablist'] { display: flex; border-bottom: 1px solid var(--line); background: var(--shade); }
  & [role='tab'] { padding: 7px 14px; color: var(--dim); }
  & [role='tab'][aria-selected='true'] { color: var(--ink); box-shadow: inset 0 -2px var(--accent); }
  & :is([role='tabpanel'], .list) { display: flex; flex: 1; flex-direction: column; min-height: 0; min-width: 0; }
  & .split { display: grid; flex: 1; min-height: 0; grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr); }
  & .scrolls { flex: 1; min-height: 0; overflow: auto; }
  & .filters { display: flex; gap: 6px; padding: 6px 10px; }
  & .filters input { flex: 1; }
  & .list { border-right: 1px solid var(--line); }
  & .list li button { width: 100%; padding: 3px 10px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
  & .list li button:is(:hover, [aria-current='true']) { background: var(--shade); }
  & .list li [aria-current='true'] { box-shadow: inset 2px 0 var(--accent); }
  & .detail li { padding: 0 10px 6px; }
  & .targets { display: flex; gap: 10px; }
  & .targets > .dim { flex: none; width: 6.875rem; }
  & summary { cursor: pointer; }
  & details[open] summary code { display: none; }
  & .detail table { table-layout: fixed; overflow-wrap: anywhere; }
  & .detail thead th:first-child { width: 7.5rem; }
  & ::placeholder { color: var(--dim); }
  & .links { display: flex; flex-wrap: wrap; gap: 0 12px; }
  & :is(.links button, .more) { color: var(--accent); text-decoration: underline; }
  & .scrolls > .more { padding: 8px 10px; }
  & .changed { background: var(--pending-paper); }
  & .more[aria-disabled='true'] { color: var(--dim); text-decoration: none; cursor: default; }
  & .log :is(th, td):not(.short) { min-width: 8rem; }
  & .log tbody th { overflow-wrap: anywhere; }
  & .origin { display: block; }
  & .short { white-space: nowrap; }
  & :is(.waiting, .sending) { color: var(--pending); }
  & .confirmed { color: light-dark(#176b35, #7fd79b); }
  & .failed { color: light-dark(#b3261e, #ff9b93); }
  & :is(.dim, .cancelled) { color: var(--dim); }
  @container (max-width: 560px) {
    & .split { grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr); }
    & .list { border-right: 0; border-bottom: 1px solid var(--line); }
    & .log :is(table, tbody) { display: block; }
    & .log :is(thead, td:empty) { display: none; }
    & .log tr { display: flex; flex-wrap: wrap; gap: 0 10px; padding: 6px 10px; border-bottom: 1px solid var(--line); }
    & .log :is(th, td) { padding: 0; border: 0; }
    & .log td:not(.short) { order: 1; width: 100%; }
    & .log .awaited::before { content: 'waits for '; color: var(--dim); }
  }
}
`

/** Everything starts from the browser's own styles, so that those of the page do not reach in. */
export const STYLES = `
.sideload, .sideload :where(:not(style)) { all: revert; box-sizing: border-box; }
.sideload {
  --ink: light-dark(#1c2024, #e6e8eb);
  --dim: light-dark(#5a626b, #a0a7b0);
  --paper: light-dark(#ffffff, #16181c);
  --shade: light-dark(#f1f3f5, #23262c);
  --line: light-dark(#d7dbe0, #383d45);
  --accent: light-dark(#1550c0, #8ab4ff);
  --pending: light-dark(#7a4b00, #ffcf70);
  --pending-paper: light-dark(#fff3d6, #3a2e12);
  display: flex; flex-direction: column; height: 100%; min-height: 12rem; container-type: inline-size;
  color: var(--ink); background: var(--paper); font: 13px/1.45 system-ui, sans-serif; text-align: left;
}
.sideload :is(button, input, select) { font: inherit; color: inherit; }
.sideload button { border: 0; padding: 0; background: none; cursor: pointer; text-align: left; }
.sideload :is(input, select) { min-width: 0; padding: 4px 6px; border: 1px solid var(--line); border-radius: 4px; background: var(--paper); }
.sideload :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.sideload code { font: 12px/1.55 ui-monospace, monospace; overflow-wrap: anywhere; }
.sideload mark { padding: 0 5px; border-radius: 4px; color: var(--pending); background: var(--pending-paper); font-size: 12px; font-weight: normal; }
.sideload :is(h3, h4, p) { margin: 0; padding: 8px 10px; font-size: inherit; }
.sideload ul { margin: 0; padding: 0; list-style: none; }
.sideload table { width: 100%; border-collapse: collapse; font: inherit; color: inherit; }
.sideload :is(th, td) { padding: 4px 10px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
.sideload tbody th { font-weight: 500; }
.sideload thead th { position: sticky; top: 0; color: var(--dim); background: var(--shade); font-weight: 500; }
.sideload [role='tablist'] { display: flex; border-bottom: 1px solid var(--line); background: var(--shade); }
.sideload [role='tab'] { padding: 7px 14px; color: var(--dim); }
.sideload [role='tab'][aria-selected='true'] { color: var(--ink); box-shadow: inset 0 -2px var(--accent); }
.sideload :is([role='tabpanel'], .list) { display: flex; flex: 1; flex-direction: column; min-height: 0; min-width: 0; }
.sideload .split { display: grid; flex: 1; min-height: 0; grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr); }
.sideload .scrolls { flex: 1; min-height: 0; overflow: auto; }
.sideload .filters { display: flex; gap: 6px; padding: 6px 10px; }
.sideload .filters input { flex: 1; }
.sideload .list { border-right: 1px solid var(--line); }
.sideload .list li button { width: 100%; padding: 3px 10px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.sideload .list li button:is(:hover, [aria-current='true']) { background: var(--shade); }
.sideload .list li [aria-current='true'] { box-shadow: inset 2px 0 var(--accent); }
.sideload .detail li { padding: 0 10px 6px; }
.sideload .detail td > code { display: block; max-height: 6.2em; overflow: auto; }
.sideload .links { display: flex; flex-wrap: wrap; gap: 0 12px; }
.sideload :is(.links button, .more) { color: var(--accent); text-decoration: underline; }
.sideload .scrolls > .more { padding: 8px 10px; }
.sideload .changed { background: var(--pending-paper); }
.sideload .origin { display: block; }
.sideload .short { white-space: nowrap; }
.sideload :is(.waiting, .sending) { color: var(--pending); }
.sideload .confirmed { color: light-dark(#176b35, #7fd79b); }
.sideload .failed { color: light-dark(#b3261e, #ff9b93); }
.sideload :is(.dim, .cancelled) { color: var(--dim); }
@container (max-width: 560px) {
  .sideload .split { grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr); }
  .sideload .list { border-right: 0; border-bottom: 1px solid var(--line); }
}
`

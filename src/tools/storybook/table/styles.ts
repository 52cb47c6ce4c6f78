/** The table sets its own background and font, so that it does not depend on the page's styles. */
export const TABLE_CSS = `
.rti-review {
  --rti-ground: #fff; --rti-raised: #f6f8fa; --rti-line: #d9dee4; --rti-text: #1f2328; --rti-quiet: #57606a;
  --rti-accent: #0b62c4; --rti-error: #b91c1c; --rti-warning: #8a5200;
  --rti-mono: 11.5px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; padding: 12px; border-radius: 10px;
  color-scheme: light; accent-color: var(--rti-accent); background: var(--rti-ground); color: var(--rti-text);
  font: 13px/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif; text-align: start;
}
.rti-review[data-dark='true'] {
  --rti-ground: #16191d; --rti-raised: #20252b; --rti-line: #363d46; --rti-text: #e8ebef; --rti-quiet: #a3adb8;
  --rti-accent: #7ab7ff; --rti-error: #ff9b94; --rti-warning: #f0bd5e;
  color-scheme: dark;
}
.rti-review [data-severity='error'] { --rti-tone: var(--rti-error); }
.rti-review [data-severity='warning'] { --rti-tone: var(--rti-warning); }
.rti-review [data-severity='untranslated'] { --rti-tone: var(--rti-quiet); }
.rti-review :focus-visible { outline: 2px solid var(--rti-accent); outline-offset: 1px; }
.rti-review code:not(.rti-sample *) { padding: 0; background: none; color: var(--rti-quiet); font: var(--rti-mono); }

.rti-totals {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(196px, 1fr)); gap: 6px;
  margin: 0; padding: 0; list-style: none;
}
.rti-totals li {
  display: flex; flex-wrap: wrap; align-content: start; gap: 0 8px; padding: 6px 10px; border-radius: 6px;
  background: var(--rti-raised); box-shadow: inset 3px 0 var(--rti-tone, #2da44e);
}
.rti-totals div { flex: 100%; }
.rti-totals span { color: var(--rti-quiet); font-size: 12px; }
.rti-totals button, .rti-errors button {
  padding: 0; border: 0; background: none; color: var(--rti-tone, var(--rti-accent)); font: inherit;
  font-size: 12px; text-align: start; cursor: pointer;
}
.rti-totals button[data-severity='error'] { font-weight: 600; }
:is(.rti-totals, .rti-errors) button:is(:hover, [aria-pressed='true']) { text-decoration: underline; }

.rti-errors { padding: 6px 10px; border: 1px solid var(--rti-line); border-radius: 6px; }
.rti-errors summary { color: var(--rti-error); font-weight: 600; cursor: pointer; }
.rti-errors ul {
  display: grid; grid-template-columns: auto fit-content(45%) auto minmax(0, 1fr); gap: 2px 14px;
  align-items: baseline; margin: 4px 0; padding: 0; font-size: 12px;
}
.rti-errors li { display: contents; }
.rti-errors li button { font: var(--rti-mono); overflow-wrap: anywhere; }
.rti-errors b { color: var(--rti-error); font-weight: 500; }
.rti-errors span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }

.rti-bar, .rti-bar label, .rti-pager { display: flex; align-items: center; gap: 6px; }
.rti-bar { flex-wrap: wrap; gap: 8px 14px; }
.rti-bar label, .rti-pager output { color: var(--rti-quiet); white-space: nowrap; }
.rti-bar :is(button, select, [type='search']) {
  box-sizing: border-box; height: 28px; padding: 0 8px; border: 1px solid var(--rti-line); border-radius: 6px;
  background: var(--rti-ground); color: var(--rti-text); font: inherit;
}
.rti-bar select { max-width: 120px; }
.rti-bar button { background: var(--rti-raised); cursor: pointer; }
.rti-bar button:disabled { opacity: 0.5; cursor: default; }
.rti-bar [type='search'] { flex: 0 1 170px; min-width: 0; }
.rti-bar [type='range'] { width: 72px; }
.rti-pager { margin-inline-start: auto; }

.rti-scroller {
  max-height: calc(100vh - 110px); overflow: auto; border: 1px solid var(--rti-line); border-radius: 6px;
}
.rti-scroller > table { min-width: 100%; border-collapse: separate; border-spacing: 0; font: inherit; }
.rti-scroller :is(th, td):not(.rti-sample *) {
  padding: 8px 12px; border-bottom: 1px solid var(--rti-line); text-align: start; vertical-align: top;
}
.rti-scroller thead th {
  position: sticky; top: 0; z-index: 2; background: var(--rti-raised); font-weight: 600; white-space: nowrap;
}
.rti-scroller [scope='row'] {
  position: sticky; left: 0; z-index: 1; width: min(220px, 25vw); min-width: min(220px, 25vw);
  background: var(--rti-ground); box-shadow: 1px 0 var(--rti-line); font-weight: 400; overflow-wrap: anywhere;
}
.rti-scroller thead th:first-child { left: 0; z-index: 3; box-shadow: 1px 0 var(--rti-line); }
.rti-about { position: sticky; top: 44px; }
.rti-review .rti-about > code { color: var(--rti-text); }
.rti-about > p { margin: 4px 0 0; color: var(--rti-quiet); font-size: 12px; }
.rti-scroller td:is([data-severity='error'], [data-severity='warning']) {
  background: color-mix(in srgb, var(--rti-tone) 7%, transparent);
}
:is(.rti-about, .rti-cell) > pre {
  margin: 6px 0 0; padding: 4px 6px; border-radius: 4px; background: var(--rti-raised); color: var(--rti-quiet);
  font: var(--rti-mono); white-space: pre-wrap; overflow-wrap: anywhere;
}

.rti-cell > div + div { margin-top: 6px; }
.rti-cell small:not(.rti-sample *) { display: block; color: var(--rti-quiet); font: var(--rti-mono); }
.rti-cell > p { margin: 6px 0 0; font-size: 12px; overflow-wrap: anywhere; }
.rti-cell > p b, .rti-cell > p[data-severity='untranslated'] { color: var(--rti-tone); font-weight: 600; }
.rti-sample { margin: 0 -4px; padding: 1px 3px; border: 1px dashed var(--rti-line); border-radius: 3px; font-size: 14px; }
td[data-severity='untranslated'] .rti-sample { color: var(--rti-quiet); }
`;

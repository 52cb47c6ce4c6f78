export const REPORT_STYLES = `
:root {
  color-scheme: light dark;
  --paper: #f6f4ef; --card: #fff; --well: #fbfaf7; --ink: #1f2430; --faint: #5d6473; --line: #e4e0d6;
  --accent: #4338ca; --red: #b4232c; --amber: #8f4a06;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #14161c; --card: #1e212a; --well: #191c24; --ink: #e9eaee; --faint: #a3a9b8; --line: #303543;
    --accent: #a5b4fc; --red: #fca5a5; --amber: #fcd34d;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 972px; margin: auto; padding: clamp(16px, 4vw, 40px);
  background: var(--paper); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.5 Inter, system-ui, 'Segoe UI', 'Noto Sans', sans-serif;
}
h1, h2, h3, p { margin: 0; }
h1, h2 { font: 600 clamp(24px, 6vw, 32px)/1.25 'Source Serif 4', Charter, Georgia, 'Noto Serif', serif; }
h2 { margin-top: 28px; font-size: 20px; }
a { color: var(--accent); text-underline-offset: 0.18em; }
header p { color: var(--faint); }
.caption { color: var(--faint); font-size: 11px; font-weight: 600; letter-spacing: 0.07em; text-transform: uppercase; }

form { display: grid; gap: 8px; margin-top: 22px; }
fieldset { display: flex; flex-wrap: wrap; gap: 6px; position: relative; margin: 0; padding: 0 0 0 68px; border: 0; }
legend { position: absolute; top: 7px; left: 0; padding: 0; }
label {
  position: relative; padding: 4px 12px; border: 1px solid var(--line); border-radius: 99px;
  background: var(--card); font-size: 13px;
}
label b { margin-left: 2px; color: var(--faint); font-weight: 400; }
label input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
label:hover { border-color: var(--faint); }
label:has(:checked) { border-color: var(--ink); background: var(--ink); color: var(--paper); }
label:has(:checked) b { color: inherit; }
label:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px; }

.card { margin-top: 14px; overflow: hidden; border: 1px solid var(--line); border-radius: 14px; background: var(--card); break-inside: avoid; }
.error { --tone: var(--red); --outline: #e11d48; }
.warning { --tone: var(--amber); --outline: #d97706; }
.card header, .subject { display: flex; flex-wrap: wrap; gap: 4px 10px; align-items: baseline; }
.card header { padding: 16px 22px 10px; font-size: 13px; }
.subject { flex: 1 1 70%; }
.subject code { font: 12px var(--mono); }
.harm { padding: 0 22px 6px; color: var(--faint); font-size: 13px; }
.harm .code { margin-right: 6px; }
.code {
  padding: 1px 8px; border-radius: 6px; color: var(--tone); font-weight: 600;
  background: color-mix(in srgb, var(--tone) 11%, transparent);
}
h3 { margin-right: auto; font: 600 14px/1.5 var(--mono); }
h3 em { font-family: system-ui, sans-serif; font-style: normal; }
.sides { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr)); gap: 0 28px; padding: 6px 22px 0; }
.side { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; padding-bottom: 16px; }
.source { --outline: #6366f1; }
.picture {
  position: relative; overflow: hidden; border: 1px solid var(--line); border-radius: 8px;
  background: repeating-linear-gradient(135deg, var(--line) 0 3px, var(--well) 3px 8px);
}
.picture img { position: absolute; outline: 1px solid var(--ink); }
.picture i { position: absolute; border-radius: 2px; outline: 2px solid var(--outline); outline-offset: 2px; filter: drop-shadow(0 0 1px #fff); }
.picture .cause { outline-style: dashed; }
.text { font-size: 16px; white-space: pre-wrap; }
footer ul { margin: 0; padding: 9px 22px; border-top: 1px solid var(--line); background: var(--well); font-size: 13px; }
footer li { display: flex; flex-wrap: wrap; gap: 2px 12px; align-items: baseline; }
footer code, .view { color: var(--faint); font: 12px var(--mono); }
.view { margin-left: auto; }
.nothing { display: none; margin-top: 28px; padding: 40px 22px; border: 1px dashed var(--faint); border-radius: 14px; color: var(--faint); text-align: center; }
.nothing:only-child { display: block; }
`;

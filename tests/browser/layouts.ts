// Each layout is measured on a page 375 px wide, left to right and right to left.

export const LONG = 'Benachrichtigungseinstellungen speichern';
const ARABIC = 'حفظ إعدادات الإشعارات لجميع الأجهزة';
const PROSE = 'The ferry leaves the harbour at dawn, whatever the weather, and is back by noon.';

const ELLIPSIS = 'overflow:hidden;white-space:nowrap;text-overflow:ellipsis';
const CLAMP = 'display:-webkit-box;-webkit-box-orient:vertical;overflow:hidden;-webkit-line-clamp';
const BOX = 'border:1px solid;white-space:nowrap';
const OVER = 'position:absolute;inset:0';

const div = (style, ...content) => `<div style="${style}">${content.join('')}</div>`;
const span = (style, content) => `<span style="${style}">${content}</span>`;
const cut = div(`width:120px;${ELLIPSIS}`, LONG);
const spilling = (style = '') =>
  div('display:flex', div('flex:none;width:60px', 'Einstellungen'), div(style, 'Konto'));
const overProse = (...content) => div('position:relative', div('', PROSE), ...content);

/** By code: the layout, and the texts at fault if they are not just `LONG`. */
export const FAULTY = {
  truncated: {
    'an ellipsis': [cut],
    'an ellipsis in Arabic': [div(`width:90px;${ELLIPSIS}`, ARABIC), ARABIC],
    'an ellipsis before wide padding': [
      div(
        'display:inline-block',
        div('height:0;visibility:hidden', 'Save'),
        div(`contain:inline-size;margin-inline-end:-39.5px;padding-inline-end:40px;${ELLIPSIS}`, 'Save'),
      ),
      'Save',
    ],
    'a text with tags, which is one text': [
      div(`width:120px;${ELLIPSIS}`, 'Read the <b>terms</b>\n and <i>more of them</i>'),
      'Read the terms and more of them',
    ],
    'one of two texts on a line': [div(`width:220px;${ELLIPSIS}`, `<bdi>Home</bdi> <bdi>${LONG}</bdi>`)],
    'a clamp': [div(`width:200px;${CLAMP}:2`, PROSE), PROSE],
    'a clamp between two elements': [div(`${CLAMP}:1`, `<b>Konto</b><br><i>${LONG}</i>`)],
    'a clamp over paragraphs': [div(`width:200px;${CLAMP}:2`, `<p>${PROSE}</p>`), PROSE],
    'a fixed height': [div('width:280px;height:22px;overflow:hidden', LONG)],
    'a line that is cut in half': [div('height:11px;overflow:hidden', LONG)],
    'a line after a break': [div('height:22px;overflow:hidden', 'One<br>Two'), 'One Two'],
    'a distant ancestor': [div('width:120px;overflow:clip', div('', div('width:400px', span('', LONG))))],
    containment: [div('width:120px;contain:paint;white-space:nowrap', LONG)],
    'a centred label': [
      `<button style="width:90px;display:flex;justify-content:center;${ELLIPSIS}">${LONG}</button>`,
    ],
    'the axis that does not scroll': [
      div('width:120px;height:30px;overflow:hidden auto;white-space:nowrap', LONG, div('height:99px')),
    ],
    'far down a list that scrolls': [div('height:50px;overflow:auto', div('height:900px'), cut)],
    'before the start of a scroller': [
      div('width:120px;overflow:auto;display:flex;justify-content:center;white-space:nowrap', LONG),
    ],
    'far down the page': [div('height:3000px') + cut],
    'a positioned text in its container': [
      div(
        'position:relative;width:120px;height:30px;overflow:hidden',
        span('position:absolute;white-space:nowrap', LONG),
      ),
    ],
    'a fixed text under a transform': [
      div(
        'translate:0 1px;width:120px;height:30px;overflow:hidden',
        span('position:fixed;white-space:nowrap', LONG),
      ),
    ],
    'a scaled box': [div('transform:scale(.5)', cut)],
    'a zoomed box': [div('zoom:1.5', cut)],
    'a rotated box': [div('rotate:8deg;margin:60px', cut)],
    'vertical text': [div('writing-mode:vertical-rl;height:120px;overflow:hidden;white-space:nowrap', LONG)],
    'a cell': [
      `<table style="table-layout:fixed;width:200px"><tr><td style="${ELLIPSIS}">${LONG}<td>Konto</table>`,
    ],
    'a modal dialog in a closed box': [div('height:0;overflow:hidden', `<dialog>${cut}</dialog>`)],
    'a fixed box that leaves the screen': [div('position:fixed;top:580px;width:150px', PROSE), PROSE],
    'a page that hides its sides': [
      `<style>body{overflow-x:hidden}</style>${div('white-space:nowrap', PROSE)}`,
      PROSE,
    ],
    'a shadow root': [
      `<div><template shadowrootmode="open">${div(`width:120px;${ELLIPSIS}`, '<slot></slot>')}</template>${LONG}</div>`,
    ],
    'gradient text': [
      div(`width:120px;color:transparent;background:linear-gradient(red,blue) text;${ELLIPSIS}`, LONG),
    ],
    'a placeholder': [`<input style="width:90px" placeholder="${LONG}">`],
    'a placeholder beside an icon': [
      `<input style="box-sizing:border-box;width:330px;padding-inline-start:120px" placeholder="${LONG}">`,
    ],
    'a placeholder in capitals': [
      `<style>::placeholder{text-transform:uppercase;letter-spacing:2px}</style><input style="width:330px" placeholder="${LONG}">`,
    ],
    'a placeholder of several lines': [
      `<textarea rows="1" style="overflow:hidden" placeholder="${PROSE}"></textarea>`,
      PROSE,
    ],
    'a chosen option': [`<select style="width:120px"><option>Ja<option selected>${LONG}</select>`],
    'an input that is a button': [`<input type="submit" style="width:90px" value="${LONG}">`],
  },
  overflow: {
    'a border': [div(`width:90px;${BOX}`, LONG)],
    'a border, in Arabic': [div(`width:90px;${BOX}`, ARABIC), ARABIC],
    'a background': [div('width:90px;background:oklch(90% .1 200 / 50%)', div('', LONG))],
    'a white card on grey': [div('background:#eee', div('width:90px;background:#fff', LONG))],
    'a button': [`<button style="width:90px">${LONG}</button>`],
    'a second line under a button': [div('width:280px;height:24px;background:#eee', LONG)],
    'a highlight in a box': [div(`width:90px;${BOX}`, `<mark>${LONG}</mark>`)],
    'a cell': [
      `<table style="table-layout:fixed;width:90px"><tr><td style="border:1px solid">${LONG}</table>`,
    ],
    'a scaled box': [div(`scale:.6;width:90px;${BOX}`, LONG)],
    'a label that was put inside a card': [
      div(
        `position:relative;width:90px;height:60px;${BOX}`,
        span('position:absolute;inset-inline-start:8px;top:8px', LONG),
      ),
    ],
    'a box in a scroller': [div('width:120px;overflow:auto', div(`width:90px;${BOX}`, LONG))],
    'the page': [div('white-space:nowrap', PROSE), PROSE],
    'the page, wholly': [div('display:flex', div('flex:none;width:400px'), div('', 'Konto')), 'Konto'],
    'the page, from a fixed box': [div('position:fixed;inset-inline-start:200px;white-space:nowrap', LONG)],
  },
  overlap: {
    'a neighbour, which is not to blame': [spilling(), 'Einstellungen'],
    'a neighbour far down the page': [div('height:3000px') + spilling(), 'Einstellungen'],
    'a neighbour far down a list': [
      div('height:50px;overflow:auto', div('height:900px'), spilling()),
      'Einstellungen',
    ],
    'a neighbour in a card': [div('position:relative;background:#eee', spilling()), 'Einstellungen'],
    'a neighbour in a dialog': [`${PROSE}<dialog>${spilling()}</dialog>`, 'Einstellungen'],
    'the next row': [div('width:280px', div('height:22px', LONG), div('', 'Konto'))],
    'the next cell': [
      `<table style="table-layout:fixed;width:300px"><tr valign="top"><td>${LONG}<td style="background:#eee">Konto</table>`,
    ],
    'a label in the corner': [
      div(
        'position:relative;background:#eee',
        LONG,
        span('position:absolute;top:0;inset-inline-end:20px', 'Konto'),
      ),
      LONG,
      'Konto',
    ],
  },
};

export const FINE = {
  wrapping: div('width:300px;border:1px solid', LONG, ' ', LONG),
  'wrapping in Arabic': div('width:120px;border:1px solid;overflow:hidden', ARABIC),
  'breaking inside a word': div('width:90px;border:1px solid;overflow-wrap:anywhere', LONG),
  'spaces that hang': div(
    'width:150px;border:1px solid;white-space:pre-wrap',
    `one two six${' '.repeat(30)}ten${' '.repeat(40)}\nend`,
  ),
  'an ellipsis that is not needed': div(
    `width:max-content;padding:0 3.3px;border:1px solid;${ELLIPSIS}`,
    LONG,
  ),
  'the same, scaled': div(`scale:.73;width:max-content;padding:0 13px;border:3px solid;${ELLIPSIS}`, LONG),
  'the same, zoomed': div(`zoom:.8;width:max-content;padding:0 13px;border:3px solid;${ELLIPSIS}`, LONG),
  'the same, in flex items': div(
    'display:flex',
    div(ELLIPSIS, 'Einstellungen'),
    div(ELLIPSIS, '<i>Konto</i> '),
  ),
  'a clamp that is not needed': div(`${CLAMP}:3`, PROSE),
  'spaced letters': div(
    'width:max-content;letter-spacing:8px;background:#eee',
    span('margin-inline-end:-8px', 'KONTO'),
  ),
  'a tight line': `<h1 style="line-height:.8;background:#eee;overflow:hidden">Äpfel und<br>Quitten</h1>`,
  'tight lines in Arabic': div(
    'font:24px/1 "Noto Sans Arabic";overflow:hidden',
    div('border:1px solid', ARABIC),
    div('', ARABIC),
  ),
  'tight lines in Thai': div(
    'font-size:24px;line-height:1;background:#eee',
    div('', 'ที่นี่ญี่ปุ่น'),
    div('', 'ผู้ใหญ่'),
  ),
  'superscripts and ruby': div(
    'background:#eee',
    'x<sup style="line-height:0">2</sup> H<sub>2</sub>O <ruby>Tokyo<rt>tōkyō</rt></ruby>',
  ),
  'a drop cap': `<style>p::first-letter{float:inline-start;font-size:60px;line-height:.7}</style><p style="background:#eee">${PROSE}</p>`,
  'a chip that wraps': div(
    'width:150px',
    `Take <mark style="padding:4px;border:1px solid">${PROSE}</mark> now`,
  ),
  columns: div('columns:2;background:#eee', div('border:1px solid', PROSE)),
  'a float': div('background:#eee', span('float:right', 'Konto'), PROSE),
  'a box of floats, with no height': div('background:#eee', span('float:left', 'Konto')),
  'white on white': div('height:20px;background:#fff', PROSE),
  'a transparent border': div('width:90px;border:1px solid transparent', LONG),
  'out of a box that cannot be seen': div('width:90px', LONG),
  'a short body with a background': `<style>body{height:20px;background:#eee}</style>${PROSE}`,

  'scrolling sideways': div(`width:120px;overflow:auto;${BOX}`, PROSE),
  'scrolling sideways, half way': `<div data-scrolled style="width:120px;overflow:auto;${BOX}">${PROSE}</div>`,
  'scrolling a reversed row': div(
    `width:120px;overflow:auto;display:flex;flex-direction:row-reverse;${BOX}`,
    PROSE,
  ),
  'scrolling with an ellipsis': div(`width:120px;${ELLIPSIS};overflow:auto`, PROSE),
  'scrolling in a card that clips':
    div('overflow:hidden;border:1px solid', div('width:150px;height:33px;overflow:auto', PROSE)) + PROSE,
  'scrolling a chat from its end': div(
    'width:150px;height:33px;overflow:auto;display:flex;flex-direction:column-reverse',
    div('', PROSE),
  ),
  'scrolling under a sticky header': `<div data-scrolled style="width:150px;height:60px;overflow:auto">${div('position:sticky;top:0', 'Konto')}${PROSE}</div>`,
  'a wide table in a scroller': div(
    'overflow:auto',
    `<table border style="white-space:nowrap"><tr><td>${LONG}<td>${LONG}</table>`,
  ),
  'a cell over two rows': `<table style="border-collapse:collapse"><caption>Konto</caption><tr style="background:#eee"><td rowspan="2">One<br>Two<td>A<tr><td>B</table>`,
  'a page that is locked for a dialog': `<style>html,body{height:100%;overflow:hidden}</style>${div('margin-top:570px', PROSE)}`,

  'for screen readers, by clip':
    span('position:absolute;width:1px;height:1px;overflow:hidden;clip:rect(0 0 0 0)', LONG) + 'Konto',
  'for screen readers, by clip-path': span('position:absolute;clip-path:inset(50%)', LONG) + 'Konto',
  'for screen readers, by size': span('position:absolute;width:1px;overflow:hidden', LONG) + 'Konto',
  'for screen readers, to the left': span('position:absolute;left:-9999px', LONG),
  'for screen readers, by indent': div('width:30px;background:#eee;text-indent:-9999px', 'Konto'),
  'for screen readers, by font size': div('width:30px;background:#eee;font-size:0', LONG),
  'for screen readers, inside a label': div(
    `width:120px;${ELLIPSIS}`,
    'Konto',
    span('position:absolute;width:1px;height:1px;overflow:hidden', LONG),
  ),
  'a skip link': span('position:absolute;top:-40px', LONG),
  'not displayed': div('display:none', cut),
  invisible: div('visibility:hidden', cut),
  transparent: div('opacity:0', cut),
  'scaled to nothing': div('transform:scale(0)', cut),
  collapsed: div('height:0;overflow:hidden', div('height:30px;overflow:auto', cut, PROSE)) + PROSE,
  'closed details': `<details><summary>Konto</summary>${LONG}${cut}</details>${PROSE}`,
  'skipped content': div('content-visibility:hidden', LONG, cut) + PROSE,
  'a drawer': div('position:fixed;top:0;right:0;width:200px;translate:100%', PROSE, cut),
  'the other slides': div(
    'display:flex;width:200px;overflow:hidden',
    div('flex:0 0 100%', PROSE),
    div('flex:0 0 100%', PROSE),
  ),
  'a ticker': `<style>@keyframes tick{to{translate:-100%}}</style>${div('width:120px;overflow:hidden', div('white-space:nowrap;animation:tick 9s infinite', LONG))}`,
  'the back of a card': div(
    'position:relative',
    div('', PROSE),
    div(`${OVER};transform:rotateY(180deg);backface-visibility:hidden`, LONG),
  ),

  'a menu that escapes a clip': div(
    'position:relative',
    div('width:60px;height:22px;overflow:hidden', span('position:absolute;white-space:nowrap', LONG)),
  ),
  'a portal with a fixed position': div(
    'width:60px;height:22px;overflow:hidden;border:1px solid',
    span('position:fixed;top:10px', LONG),
  ),
  'a label on a border': div(
    'position:relative;margin-top:20px;height:40px;border:1px solid',
    span('position:absolute;top:-12px', 'Konto'),
  ),
  'a heading that is pulled up': div('margin-top:20px;border:1px solid', div('margin-top:-12px', 'Konto')),
  'a legend': '<fieldset><legend>Konto</legend>Einstellungen</fieldset>',
  'a caption under an icon': div(
    'position:relative;width:30px;height:30px;background:#eee',
    span('position:absolute;top:100%', 'Einstellungen'),
  ),
  'a tilted card': div(
    'rotate:-20deg;margin:60px;width:150px;line-height:1;border:1px solid;overflow:hidden',
    div('', PROSE),
    div('', 'Konto'),
  ),
  'a label on its side': div(
    'transform:rotate(-90deg);margin:60px;width:max-content;line-height:1;background:#eee',
    'Einstellungen',
  ),
  'vertical text': div(
    'writing-mode:vertical-rl;height:150px;line-height:1;overflow:hidden',
    div('', PROSE),
    div('', 'Konto'),
  ),

  'a modal dialog': `${PROSE.repeat(20)}<dialog style="background:none">${PROSE}</dialog>`,
  'a fixed dialog': PROSE + div('position:fixed;inset:0', LONG),
  'a menu over text': overProse(div(`${OVER};background:#fff`, LONG)),
  'a menu that comes first': div(
    'position:relative',
    div(`${OVER};z-index:2;background:#fff`, LONG),
    div('position:relative;z-index:1', PROSE),
  ),
  'a veil over text': overProse(div(`${OVER};background:#0008`, LONG)),
  'a veil beside its text': overProse(div(`${OVER};background:#fff`), div(OVER, LONG)),
  'a veil that is a pseudo-element': `<style>.veil::before{content:'';${OVER};z-index:-1;background:#fff}</style>${overProse(`<div class="veil" style="${OVER};z-index:1">${LONG}</div>`)}`,
  'a picture over a fallback': overProse(
    `<canvas style="${OVER};width:100%;height:100%"></canvas>`,
    div(OVER, LONG),
  ),
  'a badge over a label': div(
    'position:relative;width:max-content',
    'Konto',
    span('position:absolute;right:0;background:red', '12'),
  ),
  'a count over an icon': div('position:relative', '★★★', span(OVER, '12')),
  'stacked avatars': div(
    'display:flex',
    ...['AB', 'CD', 'EF'].map((name) => div('margin-inline-end:-8px;background:#ccc', name)),
  ),
  'stacked cards': div(
    'display:grid',
    div('grid-area:1/1;background:#eee', PROSE),
    div('grid-area:1/1;background:#eee', LONG),
  ),
  'a watermark': overProse(div(`${OVER};font-size:40px;opacity:.1`, 'DRAFT')),
  'a shadow made of a copy': div('position:relative', 'Konto', span('position:absolute;inset:2px', 'Konto')),
  'a chart': `<svg width="60" height="20"><text y="15">${LONG}</text></svg>`,

  'a placeholder that fits': '<input placeholder="Suchen">',
  'a placeholder that sizes its field': `<input style="field-sizing:content" placeholder="${LONG}">`,
  'a small placeholder': `<style>::placeholder{font-size:6px}</style><input placeholder="${LONG}">`,
  'a placeholder under a value': `<input style="width:90px" placeholder="${LONG}" value="${LONG}">`,
  'an unseen placeholder': `<style>::placeholder{color:transparent}</style><input style="width:90px" placeholder="${LONG}">`,
  'a placeholder that wraps': `<textarea cols="40" rows="4" placeholder="${PROSE}"></textarea>`,
  'a placeholder in a closed box': div(
    'height:0;overflow:hidden',
    `<input style="width:90px" placeholder="${LONG}">`,
  ),
  'what a user typed': `<textarea rows="1" style="overflow:hidden">${PROSE}</textarea>`,
  'a drop-down as wide as its option': `<select><option>${LONG}</select><select style="appearance:none;border:0;padding:0 9px"><option>${LONG}</select>`,
  'a long option that is not chosen': `<select style="width:90px"><option>Ja<option>${LONG}</select>`,
  'buttons as wide as their labels': `<button>${LONG}</button><input type="submit" value="${LONG}">`,
};

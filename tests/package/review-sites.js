// Small pages that use no library. Each row is [HTML, { id: [English, German] }, findings].
// `[[id]]` is that message, and `[[id|text]]` gives its `{value}`. `((a|b))` is data: a in English, and b otherwise.
// A finding is "code victim < causes", or "code victim ?" if no message cures it. The translations are model-written.

const row = (width, html) => `<div style="display:flex;gap:4px;width:${width}px">${html}</div>`;
const cut = (width, html) => `<div class=cut style="width:${width}px">${html}</div>`;
const button = (html) => `<button style="flex:none">${html}</button>`;
const name = (text) => `<span class=cut>${text}</span>`;
const ICON = '<svg width=24 height=20><rect width=24 height=20 /></svg>';
const underIcon = (html) =>
  `<div style="position:relative;width:150px;white-space:nowrap">${html}<span style="position:absolute;inset-inline-end:0;top:0;pointer-events:none">${ICON}</span></div>`;
const SPACER = '<div style="height:1500px"></div>';

export const LAYOUTS = {
  'a label that is cut': [cut(110, '[[a]]'), { a: ['Keep', 'Dauerhaft aufbewahren'] }, ['truncated a < a']],
  'a name that a button cuts short': [
    row(220, name('Mira Lindqvist') + button('[[a]]')),
    { a: ['Follow', 'Jetzt abonnieren'] },
    ['truncated - < a'],
  ],
  'a name that a button removes': [
    row(220, name('Mira Lindqvist') + button('[[a]]')),
    { a: ['Invite', 'Zu dieser Gruppe einladen'] },
    ['hidden - < a'],
  ],
  'a cut that the source has, and that gets far worse': [
    row(300, name('The night train from Vienna to Palermo') + button('[[a]]')),
    { a: ['Book', 'Verbindlich buchen'] },
    ['truncated - < a'],
  ],
  'a tab that is lost': [
    '<nav style="display:flex;flex-wrap:wrap;gap:0 12px;width:240px;height:22px;overflow:hidden"><a>[[a]]</a><a>[[b]]</a></nav>',
    { a: ['Trips', 'Alle bevorstehenden Reisen'], b: ['Passes', 'Zeitkarten'] },
    ['hidden b < a'],
  ],
  'two buttons that are each too long': [
    row(260, name('Mira Lindqvist') + button('[[a]]') + button('[[b]]')),
    { a: ['Yes', 'Einverstanden'], b: ['No', 'Auf keinen Fall'] },
    ['hidden - < a b'],
  ],
  'a label under an icon that takes no clicks': [
    underIcon('[[a]]'),
    { a: ['Seat', 'Platzreservierung'] },
    ['truncated a < a'],
  ],
  'a label under an icon that CSS draws': [
    '<style>p::after { content: ""; position: absolute; inset-inline-end: 0; top: 50%; width: 24px; height: 16px; transform: translateY(-50%); background: #333 }</style><p style="position:relative;width:150px">[[a]]</p>',
    { a: ['Class', 'Beförderungsklasse'] },
    ['truncated a < a'],
  ],
  'a label over a pane that CSS draws': [
    '<style>p::before { content: ""; position: absolute; inset: 0; inset-inline-start: 70px; z-index: -1; background: #ddd }</style><p style="position:relative">[[a]]</p>',
    { a: ['Fare', 'Gesamtfahrpreis'] },
    [],
  ],
  'a label under an icon, below the fold': [
    SPACER + underIcon('[[a]]'),
    { a: ['Berth', 'Liegewagenplatzes'] },
    ['truncated a < a'],
  ],
  'a label under an icon, far down a scroller': [
    `<div style="height:200px;overflow:auto">${SPACER}${underIcon('[[a]]')}</div>`,
    { a: ['Cabin', 'Schlafwagenabteil'] },
    ['truncated a < a'],
  ],
  'a placeholder under an icon': [
    underIcon('<input style="box-sizing:border-box;width:150px;font:inherit" placeholder="[[a]]">'),
    { a: ['Find', 'Bahnhof suchen…'] },
    ['truncated a < a'],
  ],
  'a placeholder and an option that are cut': [
    '<input size=8 placeholder="[[a]]"><select style="width:90px"><option>[[b]]</select>',
    { a: ['From', 'Abfahrtsbahnhof eingeben'], b: ['Adult', 'Erwachsene Person'] },
    ['truncated a < a', 'truncated b < b'],
  ],
  'a heading under a fixed header that has grown': [
    '<header style="position:fixed;inset:0 0 auto;background:#ddd">[[a]]</header><p style="margin-top:26px">[[b]]</p>' +
      SPACER,
    {
      a: ['Sale ends soon', 'Unser großer Winterschlussverkauf endet schon sehr bald'],
      b: ['Offers', 'Angebote'],
    },
    ['hidden b < a'],
  ],
  'an icon button that is pushed off the page': [
    `<div style="display:flex;white-space:nowrap"><h3>[[a]]</h3><button aria-label=Menu style="flex:none;width:90px">${ICON}</button></div>`,
    { a: ['Timetable', 'Fahrplan und Verbindungen'] },
    ['overflow - < a'],
  ],
  'a label that leaves the page': [
    '<p style="white-space:nowrap">[[a]]</p>',
    { a: ['Free delivery today', 'Nur heute liefern wir alle Bestellungen kostenlos zu Ihnen'] },
    ['overflow a < a'],
  ],
  'a label that runs into the next column': [
    row(300, '<div style="flex:none;width:70px">[[a]]</div><div>12 Harbour Road</div>'),
    { a: ['Street', 'Straßenanschrift'] },
    ['overlap a < a'],
  ],
  'a message with tags and a value': [
    cut(200, '[[a|<i>Mira</i>]]'),
    { a: ['Sent to <b>{value}</b> today', '<b>{value}</b> hat dies heute schon erhalten'] },
    ['truncated a < a'],
  ],
  'one of two messages in a string': [
    cut(200, '[[a]]: [[b]]'),
    { a: ['Status', 'Lage'], b: ['late', 'voraussichtlich stark verspätet'] },
    ['truncated b < b'],
  ],
  'a translation that the app shows otherwise than its catalog has it': [
    cut(150, '((Until Friday|Gültig bis zum{day} einschließlich))'),
    { a: ['Until {day}', "Gültig bis zum'{day} einschließlich"] },
    ['missing-value a', 'truncated a < a'],
  ],
  'an empty translation': [
    '<p>[[a]]</p><button>[[b]]</button>',
    { a: ['Leave?', 'Gehen?'], b: ['Stay', ''] },
    ['hidden b < b'],
  ],
  'an id in place of a text': [
    '<p>[[a]]</p><p>((Luggage|@b))</p>',
    { a: ['Bikes', 'Räder'], b: ['Luggage'] },
    ['missing-message b'],
  ],
  'a message that is untranslated': [
    '<p>[[a]]</p><p>[[b]]</p>',
    { a: ['Meals', 'Essen'], b: ['Drinks'] },
    ['untranslated b ?'],
  ],
  'a plural that the app shows as it is written': [
    '<p>((3 stops|{n, plural, eins {# Halt} andere {# Halte}}))</p>',
    { a: ['{n, plural, one {# stop} other {# stops}}', '{n, plural, eins {# Halt} andere {# Halte}}'] },
    ['syntax a'],
  ],
  'a user’s text with braces in it': [
    '<p>[[a|((Bo|{bo}))]]</p>',
    { a: ['Booked by {value}', 'Gebucht von {value}'] },
    [],
  ],
  'a key that is shown without its namespace': [
    '<p>[[a]]</p><p>((Blankets|b))</p>',
    { a: ['Pillows', 'Kissen'], b: ['Blankets'] },
    ['missing-message b'],
  ],
  'a source text with no letters': [
    cut(90, '[[a|45]]'),
    { a: ['{value}%', '{value} Prozent ausgebucht'] },
    ['truncated a < a'],
  ],
  'a clock that replaces its text': [
    `${cut(150, '[[a|10]]')}<script>setInterval(() => (document.querySelector('div').textContent = '[[a|10]]'), 10)</script>`,
    { a: ['Leaves in {value} s', 'Fährt in {value} Sekunden vom Gleis ab'] },
    ['truncated a < a'],
  ],
  'a neighbour that has grown far more than its victim': [
    '<div style="display:flex;gap:8px;white-space:nowrap"><a>[[a]]</a><button>[[b]]</button></div>',
    { a: ['Jobs', 'Offene Stellen im Zugdienst'], b: ['Join', 'Gleich registrieren'] },
    ['overflow b < a'],
  ],
  'an overlap that the source has, and that gets far worse': [
    row(300, '<div style="flex:none;width:56px">[[a]]</div><div>12 Harbour Road</div>'),
    { a: ['Address', 'Rechnungsanschrift'] },
    ['overlap a < a'],
  ],
  'a link under a fixed footer that has grown, on a page that cannot scroll': [
    '<p style="margin-top:745px;margin-bottom:0">[[b]]</p><footer style="position:fixed;inset:auto 0 0;background:#ddd">[[a]]</footer>',
    {
      a: ['Prices include tax', 'Alle Preise enthalten die gesetzliche Mehrwertsteuer'],
      b: ['Log in', 'Anmelden'],
    },
    ['hidden b < a'],
  ],
  'a toast, a tooltip and a dropdown that cover more': [
    ['role=status style="', 'style="box-shadow:0 1px 4px;', 'style="']
      .map(
        (start, index) =>
          `<button aria-expanded=${index === 2}>x</button><div ${start}position:absolute;background:#eee">[[a]]</div><div>A long line of text about the journey</div>`,
      )
      .join(''),
    { a: ['Saved', 'Erfolgreich gespeichert'] },
    [],
  ],
  'a date that is long': [
    cut(130, '[[a|((Dec 24|24. Dezember 2026))]]'),
    { a: ['Due {value}', 'Bis {value}'] },
    ['truncated a ?'],
  ],
  'data that differs': [
    `<p>[[a]]</p>${cut(100, '((Bo|Maximiliane Oberhuber))')}`,
    { a: ['Driver', 'Fahrerin'] },
    ['truncated - ?'],
  ],
  'rows that are shuffled': [
    `<p>[[a]]</p>${cut(100, '((Bo|Maximiliane Oberhuber))')}${cut(100, '((Maximiliane Oberhuber|Bo))')}`,
    { a: ['Crew', 'Personal'] },
    [],
  ],
  'a banner that only the translation has, above a cut that is meant': [
    `((|<div>Beta</div>))<div><p>[[a]]</p>${cut(60, 'Maximiliane Oberhuber')}</div>`,
    { a: ['Guard', 'Zugbegleitung'] },
    [],
  ],
  'a user’s text that has a message’s word': [
    '<p>[[a]]</p><p>Platform tickets for Ada</p>',
    { a: ['Notes', 'Notizen'], b: ['Platform'] },
    [],
  ],
  'tabs that scroll': [
    '<nav style="display:flex;overflow:auto;width:200px"><button>[[a]]</button><button>[[b]]</button></nav>',
    { a: ['Out', 'Hinfahrt am frühen Morgen'], b: ['Back', 'Rückfahrt am späten Abend'] },
    [],
  ],
  'a wider menu over the page': [
    '<div style="position:absolute;background:#eee;height:90px">[[a]]</div><p>A long line of text about the journey ahead</p>',
    { a: ['Sign out', 'Überall sofort abmelden'] },
    [],
  ],
  'a text that moves under a fixed footer': [
    `<div style="height:735px"></div><div>[[a]]</div><div>Harbour Road</div>${SPACER}<div style="position:fixed;inset:auto 0 0;height:14px;background:#ddd"></div>`,
    { a: ['Please be on time', 'Bitte finden Sie sich unbedingt rechtzeitig am Bahnsteig ein'] },
    [],
  ],
  'text that comes late': [
    `<p>[[a]]</p><template>${cut(110, '[[b]]')}</template><img src=none onerror="setTimeout(() => document.body.append(this.previousSibling.content), 400)">`,
    { a: ['Loading', 'Lädt'], b: ['Done', 'Vollständig abgeschlossen'] },
    ['truncated b < b'],
  ],
};

/** The files of a site with a page for each row, at /<locale>/<index>. A row's ids get the prefix `p<index>.`. */
export function siteOf(rows, locales = { en: 'ltr', de: 'ltr' }) {
  const files = {};
  for (const [locale, dir] of Object.entries(locales)) {
    const side = locale === 'en' ? 0 : 1;
    const catalog = {};
    rows.forEach(([html, texts], index) => {
      for (const [id, pair] of Object.entries(texts)) catalog[`p${index}.${id}`] = pair[side];
      const body = html
        .replace(/\(\((.*?)\|(.*?)\)\)/g, (_, ...data) => data[side].replace('@', `p${index}.`))
        .replace(/\[\[(.+?)(?:\|(.*?))?\]\]/g, (_, id, value) =>
          (texts[id][side] ?? texts[id][0]).replace('{value}', value),
        );
      files[`site/${locale}/${index}.html`] =
        `<!doctype html><html lang=en dir=${dir}><meta charset=utf-8><style>
        body { margin: 8px; font: 16px/1.4 'DejaVu Sans', Verdana, sans-serif } button { font: inherit; white-space: nowrap }
        .cut { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }</style><body>${body}`;
    });
    files[`locales/${locale}.json`] = JSON.stringify(catalog);
  }
  return files;
}

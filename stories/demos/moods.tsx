import { RichText, RichTextProvider, type Theme, useRichTextTheme } from 'richtext-intl';

const moods: Record<string, Theme> = {
  calm: { base: { fontFamily: 'Source Serif, serif' }, tags: { b: { fontStyle: 'italic' } } },
  loud: { extends: 'calm', tags: { b: { mapText: 'upper', fontWeight: 900 } } },
};

function Switcher() {
  const { name, setTheme } = useRichTextTheme();
  return (
    <p lang="en" style={{ display: 'flex', gap: 8 }}>
      {Object.keys(moods).map((mood) => (
        <button key={mood} aria-pressed={mood === name} onClick={() => setTheme(mood)}>
          {mood}
        </button>
      ))}
    </p>
  );
}

export default function Moods() {
  return (
    <RichTextProvider themes={moods} theme="calm">
      <Switcher />
      <RichText id="shop.consent" values={{ name: 'Mira', day: '2026-03-14' }} />
    </RichTextProvider>
  );
}

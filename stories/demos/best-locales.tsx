import { matchLocale } from 'richtext-intl';

const offered = ['en', 'es-419', 'pt_BR', 'zh-TW'];
const wishes = ['es-MX', 'zh-HK', ['sv', 'pt-PT'], 'da, es;q=0.8, en;q=0.5', 'ko'];

export default function BestLocales() {
  return (
    <ul lang="en" dir="ltr">
      {wishes.map((wanted) => (
        <li key={String(wanted)}>
          <code>{JSON.stringify(wanted)}</code> gets <b>{matchLocale(wanted, offered)}</b>
        </li>
      ))}
    </ul>
  );
}

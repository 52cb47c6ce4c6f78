import { createFormatter, richString } from 'richtext-intl';
import { expect, test } from 'vitest';

const inGerman = (message) => createFormatter({ locale: 'de', timeZone: 'UTC' }).toText({ message });
const args = { names: { format: { list: {} } } };

function give() {
  const values = { day: new Date('2025-03-06T12:00Z'), names: ['Al', 'Bo'], trip: { to: { city: 'Rom' } } };
  const text = richString('{day, date, short} {names} {trip.to.city}', { values, args });
  function change() {
    values.day.setUTCFullYear(1999);
    values.names.push('Cy');
    values.trip.to.city = 'Bern';
  }
  return { values, text, change };
}

test.each([
  ['in another locale', (text) => text],
  ['after an edit', (text) => text.select({ literal: true }).replace(' ')],
  ['as a value', (text) => richString('{text}', { values: { text } })],
])('a RichString shows the values that it was given %s', (_, derive) => {
  const { text, change } = give();
  const derived = derive(text);
  change();
  expect(inGerman(derived)).toBe('6.3.25 Al und Bo Rom');
});

test('a later format gets them too', () => {
  const { text, change } = give();
  change();
  const format = (day) => day.getUTCFullYear();
  expect(text.select({ arg: 'day' }).style({ format }).text).toBe('2025 Al and Bo Rom');
});

test("its fragments give the caller's own objects until they change, and then what they were", () => {
  const { values, text, change } = give();
  expect(text.fragments[0].value).toBe(values.day);
  expect(text.fragments[2].value).toBe(values.names);
  change();
  expect([text.fragments[0].value, text.fragments[2].value]).toEqual([
    new Date('2025-03-06T12:00Z'),
    ['Al', 'Bo'],
  ]);
});

test('it keeps the `now` that it was given', () => {
  const now = new Date('2025-03-08T12:00Z');
  const values = { day: new Date('2025-03-06T12:00Z') };
  const text = richString('{day}', { values, now, args: { day: { format: { relative: 'day' } } } });
  now.setUTCDate(20);
  expect(inGerman(text)).toBe('vor 2 Tagen');
});

test('a value may hold itself', () => {
  const user = { name: 'Bo' };
  user.friends = Array(50).fill(user);
  expect(inGerman(richString('{user.name}', { values: { user } }))).toBe('Bo');
});

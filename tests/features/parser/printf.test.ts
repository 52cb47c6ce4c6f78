import { expect, test } from 'vitest';
import { html, show, text } from '../../support/show';

test.each([
  ['%2$@ %@ %1$s %@', ['a', 'b'], 'b a a b'],
  ['%d %i %u %ld %lld %zu %hhd', [1.9, -1.9, 3, 4, 5n, 6, -0.2], '1 -1 3 4 5 6 0'],
  ["%,d %'d %+d %+,.1f", [1234, 1234, 5, 1234.56], '1,234 1,234 +5 +1,234.6'],
  ['[%5d|%-5d|%05d|%.3d|%07.2f]', [42, 42, -42, 7, 3.14159], '[   42|42   |-0042|007|0003.14]'],
  ['%f %.0f %.f %.22f', [1.5, 2.4, 7, 0.5], '1.500000 2 7 0.5000000000000000000000'],
  ['%e %.2e %.0e', [1234.5, 0.00012, 1e100], '1.234500e+03 1.20e-04 1e+100'],
  ['%g %g %g %.3g %g %g', [100000, 1e6, 0.0001, 1234, 0.5, 0], '100000 1e+06 0.0001 1.23e+03 0.5 0'],
  ['%x %#X %#o %04x %x', [255, 255, 8, 10, -1], 'ff 0XFF 010 000a ffffffff'],
  ['%c%c %S [%4s|%-4s|%.2s]', [0x1f600, 'x', 'ab', 'a', 'a', '😀😀😀'], '😀x AB [   a|a   |😀😀]'],
  ['%d', ['12'], '12'],
  ["80% done, 10%-ige, 100%'s, %%, %y, {it's} %", [], "80% done, 10%-ige, 100%'s, %, %y, {it's} %"],
  ['https://a.example/my%20file%c3%a9/%s?x=%%20', ['b'], 'https://a.example/my%20file%c3%a9/b?x=%20'],
  ['mailto:a@b.example?body=caf%e9%0d%0a%20see %@', ['c'], 'mailto:a@b.example?body=caf%e9%0d%0a%20see c'],
  ['[a](/my%20file) %@', ['b'], '[a](/my%20file) b'],
  ['%.1s %d', ['🇳🇴🇸🇪', '12345678901234567891'], '🇳🇴 12345678901234567891'],
  ['{1} {0, number}', [1000, 'a'], 'a 1,000'],
  ['{0} %s', ['a'], '{0} a'],
])('%j', (message, values, expected) => expect(text(message, values)).toBe(expected));

test("numbers take the locale's digits and decimal mark", () => {
  expect(text('%.1f %.1e %@ %,d', [1.5, 15, 1234.5, 1234], { locale: 'de' })).toBe(
    '1,5 1,5e+01 1234,5 1.234',
  );
  expect(text('%02d %.1f', [7, 1.5], { locale: 'ar-EG' })).toBe('٠٧ ١٫٥');
});

test('a missing value shows its specifier, and a wrong one shows itself', () => {
  expect(show({ message: '%1$@ %2$.2f', values: ['a'] })).toMatchObject({
    html: 'a %2$.2f',
    codes: ['missing-value'],
  });
  expect(show({ message: '%d', values: ['many'] })).toMatchObject({ html: 'many', codes: ['invalid-value'] });
});

test('placeholders can be chosen, and count stands as the only value', () => {
  expect(html('%@ {a}', { placeholders: 'none', values: ['x'] })).toBe('%@ {a}');
  expect(html('%2$@', { placeholders: 'printf', values: { 2: 'x' } })).toBe('x');
  expect(html('%d left', { count: 3 })).toBe('3 left');
  expect(html('{n, plural, one {# day} other {# days}}', { count: 1 })).toBe('1 day');
});

test('%d cuts the fraction off a long decimal, and keeps its digits', () => {
  expect(text('%d', ['12345678901234567891.9'])).toBe('12345678901234567891');
});

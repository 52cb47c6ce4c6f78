/** Whether a specifier is rather a percentage that runs on into a word, as in "100%ig" and "100%natural". */
export function isPercentage({ 0: typed, index, input }: RegExpExecArray): boolean {
  const [before = '', after = ''] = [input[index - 1], input[index + typed.length]];
  return /^%[a-z]+$/i.test(typed) && /\d/.test(before) && /\p{Ll}/u.test(after);
}

import type { Part } from '../../../core/model/syntax.js';
import { own } from '../../../core/support/objects.js';
import { toArgument, toPrintfFormat } from '../../../features/parser/placeholders/printf.js';
import type { SyntaxContext } from '../../model/raw-message.js';
import { givenSizes, type TakeIndex } from '../shared/value-places.js';
import type { PrintfDialect } from './printf-dialects.js';

const KNOWN_CONVERSION = /[@sScdiufeEgGxXo]/;
const ADVICE = 'Give the value a format in `args`.';

/** A specifier that the kit cannot follow still takes its value, so that the later ones keep theirs. */
export function readSpecifier(
  match: RegExpExecArray,
  { synonyms, unknownFlag, idleFlag }: PrintfDialect,
  take: TakeIndex,
  { report }: SyntaxContext,
): Part {
  const { 0: source, groups = {} } = match;
  const letter = groups.conversion ?? groups.macro ?? 's';
  const conversion = own(synonyms, letter) ?? letter;
  const sizes = givenSizes(match, take);
  if (conversion === 'm') {
    report('unsupported', `${source} is the system's last error, and shows as typed. Use %s.`);
    return source;
  }
  const flags = (groups.earlyFlags ?? '') + groups.flags;
  const known = flags.replace(unknownFlag, '');
  const isKnown = KNOWN_CONVERSION.test(conversion);
  if (!isKnown) report('unsupported', `${source} is not applied, so its value shows as it is. ${ADVICE}`);
  else if (known !== flags) report('unsupported', `A flag of ${source} is left out. ${ADVICE}`);

  const format = {
    ...toPrintfFormat(match, isKnown ? conversion : 's', known.replace(idleFlag, '')),
    ...sizes,
  };
  const name = groups.name ?? groups.rubyName ?? groups.lateName ?? groups.bracedName;
  return name === undefined
    ? toArgument(match, take(groups.position), format)
    : { type: 'argument', name, source, format };
}

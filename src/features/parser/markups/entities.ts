/**
 * HTML 4's entity names, and `apos`. Each name takes the next code point, and a number skips that many. The tables on
 * npm list every character, and would be half as large again in a bundle.
 */
const NAMES_BY_CODE_POINT =
  '34 quot 3 amp apos 20 lt 1 gt 97 nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo ' +
  'not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 ' +
  'frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave ' +
  'Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml ' +
  'Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml ' +
  'igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ' +
  'ucirc uuml yacute thorn yuml 82 OElig oelig 12 Scaron scaron 22 Yuml 25 fnof 307 circ 21 tilde 180 ' +
  'Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 1 Sigma Tau ' +
  'Upsilon Phi Chi Psi Omega 7 alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi ' +
  'omicron pi rho sigmaf sigma tau upsilon phi chi psi omega 7 thetasym upsih 3 piv 7211 ensp emsp 5 ' +
  'thinsp 2 zwnj zwj lrm rlm 3 ndash mdash 3 lsquo rsquo sbquo 1 ldquo rdquo bdquo 1 dagger Dagger bull ' +
  '3 hellip 9 permil 1 prime Prime 5 lsaquo rsaquo 3 oline 5 frasl 103 euro 100 image 6 weierp 3 real 5 ' +
  'trade 18 alefsym 90 larr uarr rarr darr harr 32 crarr 26 lArr uArr rArr dArr hArr 43 forall 1 part ' +
  'exist 1 empty 1 nabla isin notin 1 ni 3 prod 1 sum minus 4 lowast 2 radic 2 prop infin 1 ang 6 and ' +
  'or cap cup int 8 there4 7 sim 8 cong 2 asymp 23 ne equiv 2 le ge 28 sub sup nsub 1 sube supe 13 ' +
  'oplus 1 otimes 13 perp 31 sdot 66 lceil rceil lfloor rfloor 702 loz 149 spades 2 clubs 1 hearts ' +
  'diams 385 lang rang';

let codePoints: Map<string, number> | undefined;

function codePointOf(name: string): number | undefined {
  if (!codePoints) {
    codePoints = new Map();
    let next = 0;
    for (const word of NAMES_BY_CODE_POINT.split(' ')) {
      if (+word) next += +word;
      else codePoints.set(word, next++);
    }
  }
  return codePoints.get(name);
}

/** An entity that names no character stays as typed. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, digits?: string, name?: string) => {
    const code = digits ? Number(`0${digits}`) : codePointOf(name!);
    const character = code && code <= 0x10ffff ? String.fromCodePoint(code) : '';
    return character && !/[\x80-\x9f\p{Cs}]/u.test(character) ? character : entity;
  });
}

/** A stretch of a URL: the message's own text, or a value's. */
export interface UrlPart {
  readonly text: string;
  readonly isValue: boolean;
}

// Any page will do whose scheme a link cannot have, since `https:x` is relative on an https page alone.
const PAGE = 'ftp://page.invalid/';
const MAX_HOST_LENGTH = 300;
/** A URL so far, when it has got as far as its host and no further. */
const IN_HOST = /^(\w+:)?\/\/[^/\\?#]*$/;

function originOf(url: string): string | undefined {
  try {
    const { protocol, host } = new URL(url, PAGE);
    return protocol + host;
  } catch {
    return undefined;
  }
}

/** The `.` and `..` in a URL's path, however a browser lets them be spelled. */
const countDotSegments = (url: string): number =>
  url
    .replace(/[?#][^]*|[\0- ]/g, '')
    .split(/[/\\]/)
    .filter((segment) => /^(\.|%2e){1,2}$/i.test(segment)).length;

/** Whether the message leaves a part of the host open, as in `https://{lang}.example.org`, and a value is just that. */
function fillsHost(before: string, value: string): boolean {
  if (before.endsWith('//')) return /^[\p{L}\p{N}_.-]+$/u.test(value);
  return /[.:-]$/.test(before) && /^[\p{L}\p{N}_-]+$/u.test(value);
}

function encode(value: string, isPhone: boolean): string {
  const encoded = encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('%40', '@');
  return isPhone ? encoded.replaceAll('%2B', '+') : encoded;
}

/**
 * Joins a URL. A value that begins it is the URL, and one straight after that, or after the host, may continue it.
 * Any other is encoded. `isSound` is false if a value has changed the host or climbed out of the path.
 */
export function fillUrl([first, ...rest]: readonly UrlPart[]): { url: string; isSound: boolean } {
  let url = first?.text ?? '';
  const isPhone = /^\s*(tel|sms):/i.test(url);
  /** The URL up to the first value that has no say in its host. */
  let fixedStart: string | undefined;
  /** The URL with a harmless word for each value. */
  let shape = url;

  rest.forEach(({ text, isValue }, index) => {
    if (isValue && fixedStart === undefined) {
      const isInHost = !first!.isValue && url.length < MAX_HOST_LENGTH && IN_HOST.test(url);
      if (!isInHost || !fillsHost(url, text)) fixedStart = url;
      const mayContinue = isInHost || (first!.isValue && index === 0);
      url += mayContinue && /^[/?#]/.test(text) ? text : encode(text, isPhone);
    } else url += isValue ? encode(text, isPhone) : text;
    shape += isValue ? 'x' : text;
  });

  // A first value of "/" is the site's root, which `{base}/page` must not turn into `//page`.
  if (first?.isValue && /^\s*[/\\]\s*$/.test(first.text)) fixedStart = '/';
  if (fixedStart === undefined) return { url, isSound: true };
  const origin = originOf(url);
  const keepsOrigin = origin !== undefined && origin === originOf(fixedStart);
  return { url, isSound: keepsOrigin && countDotSegments(url) <= countDotSegments(shape) };
}

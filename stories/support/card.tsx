import { type ReactElement, type ReactNode, useState } from 'react';
import { createFormatter } from 'richtext-intl';
import { Code } from './code.js';
import { type Palette, usePalette } from './themes.js';

/** Code to paste. The page's colours are spelled out, since no other page has its variables. */
function Listing({ code }: { code: string }): ReactElement {
  const palette = usePalette();
  const text = code.replace(/var\(--(\w+)\)/g, (variable, name: keyof Palette) => palette[name] ?? variable);
  const [copied, setCopied] = useState<string>();
  return (
    <div className="listing">
      <button
        type="button"
        className="button"
        onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(text))}
      >
        {copied === text ? 'Copied' : 'Copy'}
      </button>
      <Code text={text} />
    </div>
  );
}

interface CardProps {
  caption?: string;
  /** The language of the result. */
  locale: string;
  /** The result. */
  children: ReactNode;
  /** What stands beneath the result. */
  remarks?: ReactNode;
  code: string;
}

/** A result, above the code that makes it. */
export function Card({ caption, locale, children, remarks, code }: CardProps): ReactElement {
  // A locale that is not valid is for the result to report.
  const language = createFormatter({ locale, onProblem() {} });
  return (
    <div className="card">
      <div className="stage">
        {caption && <span className="caption">{caption}</span>}
        <div className="result" lang={language.locale} dir={language.dir}>
          {children}
        </div>
        {remarks}
      </div>
      <Listing code={code} />
    </div>
  );
}

/** A line beneath a result, such as its HTML. */
export const Note = ({ name, text }: { name: string; text: string }): ReactElement => (
  <p className="note">
    <span>{name}</span>
    <Code text={text} />
  </p>
);

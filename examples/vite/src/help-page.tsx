import { RichText } from 'richtext-intl/core';

export function HelpPage() {
  return (
    <>
      <RichText as="h1" id="help.title" />
      <RichText as="section" className="card" id="help.body" />
    </>
  );
}

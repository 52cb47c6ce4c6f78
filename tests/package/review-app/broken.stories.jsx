import { useEffect, useState } from 'react';
import { RichText } from 'richtext-intl';

export default { title: 'Broken', render: () => <RichText id="open" /> };

export const Throws = {
  render() {
    throw new Error('No data');
  },
};

export function ThrowsLater() {
  const [response, setResponse] = useState();
  useEffect(() => void fetch('no-such-file').then((late) => setTimeout(setResponse, 100, late)), []);
  if (response) throw new Error(`Status ${response.status} for ${response.url}`);
  return <RichText id="open" />;
}

export const PlayThrows = {
  play({ globals }) {
    if (globals.locale === 'de') throw new Error('\u001b[31mNo such button\u001b[0m\nin this page');
  },
};

export const Waits = { play: () => new Promise(() => {}) };

export const Spins = {
  play() {
    for (;;);
  },
};

export const Leaves = {
  play() {
    location.href = 'about:blank';
    return new Promise(() => {});
  },
};

/** Its text would lie over that of the next story, in German alone. */
export const Litters = {
  play({ globals }) {
    const toast = document.body.appendChild(document.createElement('div'));
    toast.textContent = 'A toast';
    toast.style.cssText = `position:absolute;top:${globals.locale === 'de' ? 60 : 300}px;left:16px`;
  },
};

export const Survives = {
  render: () => (
    <div style={{ marginTop: 44 }}>
      <RichText id="save" />
    </div>
  ),
};

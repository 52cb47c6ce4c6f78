import { useState } from 'react';
import { Link } from 'react-router';
import { RichText, richString, useLocale, useTranslations } from 'richtext-intl/core';
import { type Trip, TRIPS } from './trips';

const FEW_BERTHS = 5;

function TripCard({ trip, query }: { trip: Trip; query: string }) {
  const { id, leaves, price, berths } = trip;
  return (
    <li className="card trip">
      <h2>
        <RichText as={Link} to={`/trips/${id}`} id={`trips.${id}.name`} highlight={query} />
      </h2>
      <RichText as="p" id={`trips.${id}.about`} highlight={query} />
      <RichText as="p" className="quiet" id="search.leaves" values={{ leaves }} />
      <div className="fare">
        <RichText as="p" id="search.fare" values={{ price }} />
        {berths < FEW_BERTHS && <RichText as="p" id="search.left" values={{ berths }} />}
      </div>
    </li>
  );
}

export function SearchPage() {
  const t = useTranslations();
  const { locale } = useLocale();
  const [typed, setTyped] = useState('');
  const query = typed.trim();

  // A selector finds text as `highlight` does, so "zurich" finds Zürich.
  function matches({ id }: Trip) {
    const text = richString('', { locale }).concat(t(`trips.${id}.name`), '\n', t(`trips.${id}.about`));
    return text.select({ text: query, ignoreAccents: true }).count > 0;
  }
  const trips = query ? TRIPS.filter(matches) : TRIPS;

  return (
    <>
      <RichText as="h1" id="search.title" />
      <RichText as="p" className="lead" id="search.lead" />
      <input
        type="search"
        aria-label={t('search.label')}
        placeholder={t('search.label')}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <RichText as="output" className="quiet" id="search.found" values={{ count: trips.length }} />
      <ul className="trips">
        {trips.map((trip) => (
          <TripCard key={trip.id} trip={trip} query={query} />
        ))}
      </ul>
    </>
  );
}
